package report

import (
	"cmp"
	"fmt"
	"io"
	"maps"
	"slices"

	"github.com/antbench/antbench/internal/grid"
	"github.com/antbench/antbench/internal/spell"
	"github.com/antbench/antbench/internal/store"
)

func (p *page) settingsGrid() *grid.Grid {
	g := &grid.Grid{Header: []string{"label", "name@revision and parameters"}, Labels: 2}
	for _, c := range p.columnsRun() {
		g.Add(p.label(c), p.Study.Columns[c].Settings)
	}
	return g
}

// machinesGrid says which builds and processors made the runs.
func (p *page) machinesGrid() *grid.Grid {
	runs, seconds := map[store.Provenance]int{}, map[store.Provenance]float64{}
	p.eachRun(func(run *store.Run, _ []string) {
		runs[run.Provenance()]++
		seconds[run.Provenance()] += run.Seconds
	})
	g := &grid.Grid{Header: []string{"antbench", "built with", "processor", "kernels", "runs", "core-seconds"}, Labels: 4}
	for _, m := range slices.SortedFunc(maps.Keys(runs), func(a, b store.Provenance) int { return cmp.Compare(fmt.Sprint(a), fmt.Sprint(b)) }) {
		g.Add(m.Version, m.Go+" "+m.Platform, m.Processor, m.Kernels, spell.Grouped(runs[m]), fmt.Sprintf("%.1f", seconds[m]))
	}
	return g
}

func (p *page) writeProvenance(w io.Writer) error {
	spec := fmt.Sprintf("Spec %s, seed %d: %s.", p.Study.SpecFile, p.Study.Seed, p.extent())
	_, err := fmt.Fprintf(w, "# %s\n\n%s\n\n%s", grid.EscapeMarkdown(p.Study.Name), grid.EscapeMarkdown(spec), p.machinesGrid().Markdown())
	return err
}
