package report

import (
	"io"
	"maps"
	"slices"
	"strconv"

	"github.com/antbench/antbench/internal/experiment/study"
	"github.com/antbench/antbench/internal/output/format"
	"github.com/antbench/antbench/internal/run/store"
)

// eachRun visits the stored runs in the order of their cells.
func (p *page) eachRun(visit func(run *store.Run, row study.Row, key []string)) {
	p.eachCell(func(r, c int, key []string) {
		if row := p.Study.Rows[r]; row.MeanOf == nil {
			for _, run := range p.Runs[r][c].Records {
				visit(run, row, key)
			}
		}
	})
}

func (p *page) writeRuns(w io.Writer) error {
	own := []string{"dim", "algorithm", "run", "seed", "evaluations", "best"}
	byError := slices.ContainsFunc(p.Study.Rows, func(row study.Row) bool { return row.ByError() || len(row.Instances) > 1 })
	if byError {
		own = append(own, "error", "instance")
	}
	metrics := p.recordedNames()
	further := make([]string, len(metrics))
	for i, name := range metrics {
		if further[i] = format.Guarded(name); name == "problem" || slices.Contains(own, name) {
			further[i] = "reported_" + name // so that no reader takes it for the harness's column
		}
	}
	s := newSheet(w, "problem", slices.Concat(own, further)...)
	p.eachRun(func(run *store.Run, row study.Row, key []string) {
		values := []string{strconv.Itoa(run.Number), strconv.FormatUint(run.Seed, 10), strconv.Itoa(run.Evaluations), format.Exact(run.Best)}
		if byError {
			values = append(values, errorAndInstance(run, row)...)
		}
		clear(further)
		for _, m := range run.Metrics {
			further[slices.Index(metrics, m.Name)] = format.Exact(m.Value)
		}
		s.add(key, values, further)
	})
	return s.close()
}

// recordedNames lists the metrics that any run recorded, sorted.
func (p *page) recordedNames() []string {
	seen := map[string]bool{}
	p.eachRun(func(run *store.Run, _ study.Row, _ []string) {
		for _, m := range run.Metrics {
			seen[m.Name] = true
		}
	})
	return slices.Sorted(maps.Keys(seen))
}

// errorAndInstance leaves empty what the run does not have.
func errorAndInstance(run *store.Run, row study.Row) []string {
	texts := make([]string, 2)
	if distance, known := run.Values(row).ErrorOf(run.Best); known {
		texts[0] = format.Exact(distance)
	}
	if own := row.OfRun(run.Number).Instances; own != nil {
		texts[1] = strconv.Itoa(own[0].Number)
	}
	return texts
}
