package report

import (
	"cmp"
	"fmt"
	"io"
	"maps"
	"slices"
	"strings"

	"github.com/antbench/antbench/internal/experiment/study"
	"github.com/antbench/antbench/internal/output/format"
	"github.com/antbench/antbench/internal/output/table"
	"github.com/antbench/antbench/internal/run/store"
)

func (p *page) settingsTable() *table.Table {
	t := &table.Table{Header: []string{"label", "name@revision and parameters"}, Labels: 2}
	for _, c := range p.ColumnsRun() {
		t.Add(p.Label(c), p.Study.Columns[c].Settings)
	}
	return t
}

// machinesTable says which builds and processors made the runs.
func (p *page) machinesTable() *table.Table {
	runs, seconds := map[store.Provenance]int{}, map[store.Provenance]float64{}
	p.eachRun(func(run *store.Run, _ study.Row, _ []string) {
		runs[run.Provenance()]++
		seconds[run.Provenance()] += run.Seconds
	})
	t := &table.Table{Header: []string{"antbench", "built with", "processor", "kernels", "runs", "core-seconds"}, Labels: 4}
	for _, m := range slices.SortedFunc(maps.Keys(runs), func(a, b store.Provenance) int { return cmp.Compare(fmt.Sprint(a), fmt.Sprint(b)) }) {
		t.Add(m.Version, m.Go+" "+m.Platform, m.Processor, m.Kernels, format.Grouped(runs[m]), fmt.Sprintf("%.1f", seconds[m]))
	}
	return t
}

func (p *page) writeProvenance(w io.Writer) error {
	sentences := []string{fmt.Sprintf("Spec %s, seed %d: %s.", p.Study.SpecFile, p.Study.Seed, p.extent())}
	for _, file := range p.Study.FilesRead() {
		sentences = append(sentences, "Read from "+file+".")
	}
	spec := strings.Join(sentences, " ")
	_, err := fmt.Fprintf(w, "# %s\n\n%s\n\n%s", table.EscapeMarkdown(p.Study.Name), table.EscapeMarkdown(spec), p.machinesTable().Markdown())
	return err
}
