// Package planted makes up a study and its runs, with a known truth, for the
// tests of the analysis.
package planted

import (
	"fmt"

	"github.com/antbench/antbench/algorithms"
	"github.com/antbench/antbench/internal/experiment/metric"
	"github.com/antbench/antbench/internal/experiment/study"
	"github.com/antbench/antbench/internal/run/store"
	"github.com/antbench/antbench/problems"
)

// A Table is a study with its runs. It stands in for a store.
type Table struct {
	*study.Study
	runs     map[store.ID]*store.Run
	failures map[store.ID]string
}

// New returns a table of the rows p0, p1… and the columns a0, a1…, of which the
// first is the control. It asks best for the result of each run.
func New(rows, columns, runs int, best func(r, c int) float64) *Table {
	t := &Table{
		Study:    &study.Study{Name: "planted", SpecFile: "planted.yaml", Metrics: []string{metric.MeanBest}},
		runs:     map[store.ID]*store.Run{},
		failures: map[store.ID]string{},
	}
	for c := range columns {
		t.Columns = append(t.Columns, study.Column{Label: fmt.Sprint("a", c)})
	}
	for r := range rows {
		t.Rows = append(t.Rows, study.Row{Problem: fmt.Sprint("p", r)})
		t.Cells = append(t.Cells, make([]study.Cell, columns))
		for c := range columns {
			t.Cells[r][c] = study.Cell{Key: fmt.Sprint(r, "/", c), Runs: runs, Evaluations: 100}
			for number := 1; number <= runs; number++ {
				id := t.id(r, c, number)
				t.runs[id] = &store.Run{ID: id, Best: best(r, c), Evaluations: 100}
			}
		}
	}
	return t
}

func (t *Table) id(r, c, number int) store.ID {
	return store.ID{Cell: t.Cells[r][c].Key, Number: number}
}

// Run returns a run, or nil.
func (t *Table) Run(id store.ID) *store.Run { return t.runs[id] }

// Failure returns why a run failed, or "".
func (t *Table) Failure(id store.ID) string { return t.failures[id] }

// At returns one run of a cell.
func (t *Table) At(r, c, number int) *store.Run { return t.runs[t.id(r, c, number)] }

// Skip leaves a cell out, as a small scale does.
func (t *Table) Skip(r, c int) { t.Cells[r][c] = study.Cell{Skipped: "outside the scale"} }

// Lose removes a run, as if the command had been interrupted.
func (t *Table) Lose(r, c, number int) { delete(t.runs, t.id(r, c, number)) }

// Fail turns a run into a failure.
func (t *Table) Fail(r, c, number int) {
	t.Lose(r, c, number)
	t.failures[t.id(r, c, number)] = "it broke"
}

// Record gives every run a metric, if value returns one for it.
func (t *Table) Record(name string, value func(*store.Run) (float64, bool)) {
	for _, run := range t.runs {
		if v, ok := value(run); ok {
			run.Metrics = append(run.Metrics, problems.Metric{Name: name, Value: v})
		}
	}
}

// SetTarget gives every row a target. A run that reaches it takes as many
// evaluations as its best value says.
func (t *Table) SetTarget(target float64) {
	for r := range t.Rows {
		t.Rows[r].Target = &target
	}
	t.Record(algorithms.EvaluationsToTarget, func(run *store.Run) (float64, bool) { return run.Best, run.Best <= target })
}
