// Package metric defines the numbers that sum up a cell's runs, and names those
// that sum up a column.
package metric

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/antbench/antbench/algorithms"
	"github.com/antbench/antbench/internal/store"
	"github.com/antbench/antbench/internal/study"
	"github.com/antbench/antbench/internal/suggest"
	"github.com/antbench/antbench/internal/verdict"
	"github.com/antbench/antbench/stats"
)

// MeanBest is the default metric.
const MeanBest = "mean_best"

const successesPrefix = "successes_of_"

// A Metric reduces the runs of a cell to one number.
type Metric struct {
	Name  string
	Title string // for headings and axes
	kind  kind
	// reduce takes the runs' values, and whether higher ones are better.
	reduce func(values []float64, maximize bool) float64
}

type kind int

const (
	level     kind = iota // on the objective's own scale
	spread                // of the objective
	successes             // a count of runs that reached the target
)

var fixed = []Metric{
	{MeanBest, "mean best value", level, func(v []float64, _ bool) float64 { return mean(v) }},
	{"median_best", "median best value", level, func(v []float64, _ bool) float64 { return describe(v).Median }},
	{"best", "best value of all runs", level, extreme},
	{"worst", "worst value of all runs", level, func(v []float64, maximize bool) float64 { return extreme(v, !maximize) }},
	{"std_dev", "standard deviation of the best value", spread, func(v []float64, _ bool) float64 { return describe(v).StdDev }},
}

// Lookup returns the named metric, or an error with the nearest known name.
func Lookup(name string) (Metric, error) {
	if digits, ok := strings.CutPrefix(name, successesPrefix); ok {
		if n, err := strconv.Atoi(digits); err == nil && n > 0 {
			count := func(v []float64, _ bool) float64 { return sum(v) * float64(n) / float64(len(v)) }
			return Metric{name, fmt.Sprintf("successes in %d runs", n), successes, count}, nil
		}
	}
	var names []string
	for _, m := range fixed {
		if m.Name == name {
			return m, nil
		}
		names = append(names, m.Name)
	}
	return Metric{}, suggest.Unknown("metric", name, append(names, successesPrefix+"10"))
}

// Check returns an error if the metric cannot be measured on a row.
func (m Metric) Check(row study.Row) error {
	if m.kind == successes && row.Target == nil {
		return fmt.Errorf("%s needs a target on every problem, and %s has none", m.Name, row.Problem)
	}
	return nil
}

// Sample takes the metric's value of each run.
func (m Metric) Sample(row study.Row, runs []*store.Run) verdict.Sample {
	s := verdict.Sample{Values: make([]float64, len(runs)), Bound: row.Optimum, Binary: m.kind == successes}
	var starts []float64
	for i, run := range runs {
		if !s.Binary {
			s.Values[i] = run.Best
		} else if run.Best == *row.Target || run.Best > *row.Target == row.Maximize {
			s.Values[i] = 1
		}
		if start, ok := run.Metric(algorithms.InitialBest); ok {
			starts = append(starts, start)
		}
	}
	if len(starts) > 0 {
		s.Start = new(extreme(starts, !row.Maximize))
	}
	return s
}

// Reduce returns the function that turns a sample's values into the metric.
func (m Metric) Reduce(row study.Row) func([]float64) float64 {
	return func(values []float64) float64 { return m.reduce(values, row.Maximize) }
}

// Rule returns how the metric's printed values on a row are judged.
func (m Metric) Rule(row study.Row, tolerance study.Tolerance) verdict.Rule {
	switch m.kind {
	case spread:
		return verdict.Rule{Tolerance: tolerance, Bound: new(0.0)}
	case successes:
		return verdict.Rule{Tolerance: tolerance, HigherIsBetter: true}
	default:
		return verdict.Rule{Tolerance: tolerance, HigherIsBetter: row.Maximize, Bound: row.Optimum}
	}
}

func sum(values []float64) (total float64) {
	for _, v := range values {
		total += v
	}
	return total
}

// mean is called millions of times in a forecast, so it takes the careful way
// only when the sum overflows.
func mean(values []float64) float64 {
	if total := sum(values); math.Abs(total) <= math.MaxFloat64 {
		return total / float64(len(values))
	}
	return describe(values).Mean
}

func extreme(values []float64, highest bool) float64 {
	if highest {
		return slices.Max(values)
	}
	return slices.Min(values)
}

// describe cannot fail on a sample, which is finite and not empty.
func describe(values []float64) stats.Summary {
	summary, _ := stats.Describe(values)
	return summary
}
