package metric

import (
	"github.com/antbench/antbench/algorithms"
	"github.com/antbench/antbench/problems"
)

// A Run is the values of one run. Every metric is worked out from these.
type Run struct {
	Number      int
	Best        float64
	Evaluations int
	Metrics     []problems.Metric
	Optimum     *float64 // of the problem that it ran on, if known

	parts []Run // of a run of a mean row
}

// Mean joins one run of each of several problems into a run of their mean row.
// Whatever is measured of it is the mean of what is measured of them.
func Mean(parts []Run) Run {
	run := Run{Number: parts[0].Number, parts: parts}
	run.Best, _ = bestValue.take(run)
	return run
}

// Recorded returns what the run recorded under a name.
func (r Run) Recorded(name string) (value float64, ok bool) {
	return problems.MetricValue(r.Metrics, name)
}

// Succeeded reports whether the run reached its target, as the harness saw it.
func (r Run) Succeeded() bool {
	_, reached := r.Recorded(algorithms.EvaluationsToTarget)
	return reached
}

// Tuning returns the evaluations that were spent on choosing the run's parameters.
func (r Run) Tuning() float64 {
	evaluations, _ := r.Recorded(algorithms.TuningEvaluations)
	return evaluations
}

// A Sample is one value of each run of a cell.
type Sample struct {
	Values []float64
	// Bound, if known, is a value that no run passes. Runs are then modelled by
	// their distance from it, which may span many decades.
	Bound *float64
	// Start, if known, is the worst value at which a run can end.
	Start *float64
	// Binary says that each value is 1 for a success or 0 for a failure.
	Binary bool
}
