// Package metric defines the numbers that sum up a cell's runs, and names those
// that sum up a column.
package metric

import (
	"fmt"
	"math"

	"github.com/antbench/antbench/algorithms"
	"github.com/antbench/antbench/internal/analysis/verdict"
	"github.com/antbench/antbench/internal/experiment/study"
	"github.com/antbench/antbench/internal/run/store"
)

// A Metric measures each run of a cell, and reduces the measurements to one number.
type Metric struct {
	Name  string
	Title string // for headings and axes
	measure
	statistic
}

// A measure takes one value from a run.
type measure struct {
	of func(study.Row, *store.Run) (value float64, ok bool)
	// scale tells which way is better, and the best value possible, if known.
	scale func(study.Row) (higherIsBetter bool, bound *float64)

	most       float64 // if not 0, the metric lies between 0 and this
	objective  bool    // the values are the objective's own
	binary     bool
	undirected bool // no way is better
	needs      requirement
}

type requirement int

const (
	nothing requirement = iota
	target
	optimum
)

// A statistic reduces values, given whether higher ones are better.
type statistic struct {
	reduce   func(values []float64, higherIsBetter bool) float64
	spread   bool
	averages bool // the values or, for a spread, their squared distances from the mean
}

// Check returns an error if the metric cannot be measured on a row.
func (m Metric) Check(row study.Row) error {
	switch {
	case m.needs == target && row.Target == nil:
		return fmt.Errorf("%s needs a target on every problem, and %s has none", m.Name, row.Problem)
	case m.needs == optimum && (row.Optimum == nil || *row.Optimum == 0):
		return fmt.Errorf("%s needs a known optimum other than 0, and %s has none", m.Name, row.Problem)
	}
	return nil
}

// Sample measures the runs, leaving out those to which the metric does not apply.
func (m Metric) Sample(row study.Row, runs []*store.Run) verdict.Sample {
	if m.Check(row) != nil {
		return verdict.Sample{}
	}
	s := verdict.Sample{Binary: m.binary}
	_, s.Bound = m.scale(row)
	var starts []float64
	for _, run := range runs {
		if value, ok := m.of(row, run); ok {
			s.Values = append(s.Values, value)
		}
		if start, ok := run.Metric(algorithms.InitialBest); ok && m.objective {
			starts = append(starts, start)
		}
	}
	if len(starts) > 0 {
		s.Start = new(extreme(starts, !row.Maximize))
	}
	return s
}

// Value returns the metric of a sample, or why there is none.
func (m Metric) Value(row study.Row, s verdict.Sample) (value float64, undefined string) {
	if len(s.Values) == 0 {
		return 0, "no run has this measurement"
	}
	if value = m.Reduce(row)(s.Values); m.Name == RelativeError && value == math.MaxFloat64 {
		return 0, "undefined, as the best run is 0"
	}
	return value, ""
}

// Reduce returns the function that turns a sample's values into the metric.
func (m Metric) Reduce(row study.Row) func([]float64) float64 {
	higher, _ := m.scale(row)
	return func(values []float64) float64 { return m.reduce(values, higher) }
}

// Rule returns how the metric's printed values on a row are judged.
func (m Metric) Rule(row study.Row, tolerance study.Tolerance) verdict.Rule {
	rule := verdict.Rule{Tolerance: tolerance, Undirected: m.undirected}
	if m.spread {
		rule.Bound = new(0.0)
	} else {
		rule.HigherIsBetter, rule.Bound = m.scale(row)
	}
	return rule
}

// Sign is what turns the metric's values on a row into scores, of which lower is better.
func (m Metric) Sign(row study.Row) float64 {
	if m.Rule(row, study.Tolerance{}).HigherIsBetter {
		return -1
	}
	return 1
}

// IsObjective reports whether the metric is a value of the objective, as a mean is.
func (m Metric) IsObjective() bool { return m.objective && !m.spread }

// Range returns the ends, where known, of any other metric.
func (m Metric) Range() (low, high *float64) {
	switch {
	case m.most > 0:
		return new(0.0), &m.most
	case m.spread || m.needs != nothing:
		return new(0.0), nil
	}
	return nil, nil
}

// IsSpread reports whether the metric says how much runs differ, not how good they are.
func (m Metric) IsSpread() bool { return m.spread }

// IsAverage reports whether the metric is a mean, or rises with one as a variance does.
func (m Metric) IsAverage() bool { return m.averages }

// IsCount reports whether the metric counts successes.
func (m Metric) IsCount() bool { return m.binary }

// IsRanked reports whether some values are better than others.
func (m Metric) IsRanked() bool { return !m.undirected }
