package metric

import (
	"fmt"
	"math"
	"strconv"
	"strings"

	"github.com/antbench/antbench/algorithms"
	"github.com/antbench/antbench/internal/experiment/study"
	"github.com/antbench/antbench/internal/run/store"
)

// The metrics that other packages treat specially.
const (
	MeanBest      = "mean_best"
	MedianBest    = "median_best"
	Best          = "best"
	Worst         = "worst"
	StdDev        = "std_dev"
	Variance      = "variance"
	RelativeError = "relative_error"
	Accuracy      = "accuracy"
	// MeanOverFunctions is what MeanBest is called in a row that averages others.
	MeanOverFunctions = "mean_over_functions"
)

const successesPrefix = "successes_of_"

func lowerFrom(bound *float64) func(study.Row) (bool, *float64) {
	return func(study.Row) (bool, *float64) { return false, bound }
}

func higher(study.Row) (bool, *float64) { return true, nil }

func recorded(name string) func(study.Row, *store.Run) (float64, bool) {
	return func(_ study.Row, run *store.Run) (float64, bool) { return run.Metric(name) }
}

var (
	bestValue = measure{
		of:        func(_ study.Row, run *store.Run) (float64, bool) { return run.Best, true },
		scale:     func(row study.Row) (bool, *float64) { return row.Maximize, row.Optimum },
		objective: true,
	}
	success = measure{of: reached, scale: higher, binary: true, needs: target}
	// deviation is the relative percentage deviation from the optimum.
	deviation = measure{
		of: func(row study.Row, run *store.Run) (float64, bool) {
			return math.Abs((*row.Optimum-run.Best) / *row.Optimum) * 100, true
		},
		scale: lowerFrom(new(0.0)),
		needs: optimum,
	}
	iterations = measure{of: recorded(algorithms.IterationsToTarget), scale: lowerFrom(nil), needs: target}
	effort     = measure{of: evaluations, scale: lowerFrom(nil), undirected: true}
)

func reached(row study.Row, run *store.Run) (float64, bool) {
	if run.Best == *row.Target || run.Best > *row.Target == row.Maximize {
		return 1, true
	}
	return 0, true
}

func evaluations(_ study.Row, run *store.Run) (float64, bool) {
	tuning, _ := run.Metric(algorithms.TuningEvaluations)
	return float64(run.Evaluations) + tuning, true
}

func builtIn(population bool) []Metric {
	return []Metric{
		{MeanBest, "mean best value", bestValue, average},
		{MedianBest, "median best value", bestValue, median},
		{Best, "best value of all runs", bestValue, statistic{reduce: extreme}},
		{Worst, "worst value of all runs", bestValue, worst},
		{StdDev, "standard deviation", bestValue, standardDeviation(population)},
		{Variance, "variance", bestValue, variance(population)},
		{RelativeError, "relative error", bestValue, relativeError},
		{Accuracy, "test accuracy (%)", measure{of: recorded(Accuracy), scale: higher, most: 100}, average},
		{"mean_rpd", "mean RPD (%)", deviation, average},
		{"std_dev_rpd", "standard deviation of RPD", deviation, standardDeviation(population)},
		{"mean_iterations_to_optimum", "mean iterations to success", iterations, average},
		{"mean_evaluations", "evaluations, tuning included", effort, average},
	}
}

// Names lists the built-in metrics.
func Names() []string {
	names := []string{successesPrefix + "10"}
	for _, m := range builtIn(false) {
		names = append(names, m.Name)
	}
	return names
}

// Named returns a built-in metric or, for any other name, the mean of what the
// runs recorded under it.
func Named(name string, s *study.Study) (m Metric, isBuiltIn bool) {
	digits, counts := strings.CutPrefix(name, successesPrefix)
	if n, err := strconv.Atoi(digits); counts && err == nil && n > 0 {
		counted := success
		counted.most = float64(n)
		return Metric{name, fmt.Sprintf("successes in %d runs", n), counted, outOf(n)}, true
	}
	for _, m := range builtIn(s.PopulationSpread) {
		if m.Name == name {
			return m, true
		}
	}
	return Metric{name, name, measure{of: recorded(name), scale: lowerFrom(nil), undirected: true}, average}, false
}
