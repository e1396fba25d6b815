package algorithms

import (
	"fmt"
	"slices"
)

// A Series is something that an algorithm observed about itself over a run.
type Series struct {
	Name        string   `json:"name"`
	Columns     []string `json:"columns"`
	Evaluations []int    `json:"evaluations"`
	// Values holds one value for each column, for one sample after another.
	Values []float64 `json:"values"`
}

// A Probe records a [Series].
type Probe struct {
	task   *Task
	series Series
	due    int
	every  bool // keeps every sample
}

// Probe starts a series with the named columns.
func (t *Task) Probe(name string, columns ...string) *Probe {
	const room = 2 * traceSteps
	p := &Probe{task: t, series: Series{
		Name:        name,
		Columns:     columns,
		Evaluations: make([]int, 0, room),
		Values:      make([]float64, 0, room*len(columns)),
	}}
	t.probes = append(t.probes, p)
	return p
}

// Log starts a series that keeps every sample. It is for pictures of a single
// run, so it is nil unless the run was started [WithLogs].
func (t *Task) Log(name string, columns ...string) *Probe {
	if t.logs == 0 {
		return nil
	}
	p := t.Probe(name, columns...)
	p.every = true
	return p
}

// Record offers a finite value for each column. Call it in every iteration: a
// probe keeps the first sample in each [TraceStep]. A nil probe does nothing.
func (p *Probe) Record(values ...float64) {
	if p == nil || !p.wantsSample() {
		return
	}
	now, step := p.task.evaluations, p.task.trace.step
	if len(values) != len(p.series.Columns) || slices.ContainsFunc(values, func(v float64) bool { return !finite(v) }) {
		panic(fmt.Sprintf("series %q needs %d finite values, not %v", p.series.Name, len(p.series.Columns), slices.Clone(values)))
	}
	p.due = now + step - now%step
	p.series.Evaluations = append(p.series.Evaluations, now)
	p.series.Values = append(p.series.Values, values...)
}

func (p *Probe) wantsSample() bool {
	if p.every {
		return len(p.series.Evaluations) < p.task.logs
	}
	return p.task.evaluations >= p.due
}
