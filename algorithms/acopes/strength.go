package acopes

import (
	"errors"
	"fmt"
	"math"
	"slices"

	"github.com/antbench/antbench/algorithms"
	"github.com/antbench/antbench/internal/numeric/vec"
)

const strengthSeries = "strength"

// A Curve says which packing is Rᵢ, "the solution at iteration i".
type Curve int

// The readings of Rᵢ.
const (
	BestSoFar     Curve = iota // so that no strength is negative
	IterationBest              // so that a colony that falls back loses strength
)

// tanimoto is Eq. 1: 0 between equal packings, and 1 between disjoint ones.
func tanimoto(x, y []float64) float64 {
	both := vec.WeightedSquares(x, y)
	either := vec.Sum(x) + vec.Sum(y) - both
	if either == 0 {
		return 0
	}
	return (either - both) / either
}

// A step is what one iteration did to Rᵢ.
type step struct {
	iteration int
	from, to  float64 // profits; from is −Inf at first
	distance  float64
	highest   float64 // the best profit so far
}

// relativeRange is Eq. 2: the share of the gap to the optimum that the step closed.
func (s step) relativeRange(optimum float64) float64 {
	switch {
	case math.IsInf(s.from, -1):
		return 1
	case optimum <= s.from:
		return 0
	}
	return (s.to - s.from) / (optimum - s.from)
}

// strength is Eq. 3.
func (s step) strength(optimum float64) float64 {
	if s.distance == 0 {
		return 0
	}
	return s.relativeRange(optimum) / s.distance
}

// A curve logs a run's evolutionary strength. A nil curve does nothing.
type curve struct {
	log     *algorithms.Probe
	optimum float64
	solved  bool
	reading Curve

	best    []float64
	last    step
	pending []step // without an optimum, Eq. 2 must wait for the run's best
}

func newCurve(task *algorithms.Task) *curve {
	log := task.Log(strengthSeries, "iteration", "evolutionary strength", "best so far")
	if log == nil {
		return nil
	}
	cost, solved := task.Optimum()
	return &curve{log: log, optimum: -cost, solved: solved, best: make([]float64, task.Dim()), last: step{to: math.Inf(-1), highest: math.Inf(-1)}}
}

func (c *curve) follow(reading Curve) {
	if c != nil {
		c.reading = reading
	}
}

// observe takes an iteration's best packing.
func (c *curve) observe(x []float64, profit float64) {
	if c == nil {
		return
	}
	c.last = step{iteration: c.last.iteration + 1, from: c.last.to, to: c.last.to, highest: max(c.last.highest, profit)}
	if profit > c.last.from || c.reading == IterationBest && !math.IsInf(profit, -1) {
		c.last.to, c.last.distance = profit, tanimoto(x, c.best)
		copy(c.best, x)
	}
	if !math.IsInf(c.last.to, -1) {
		c.pending = append(c.pending, c.last)
	}
	if c.solved {
		c.flush(c.optimum)
	}
}

func (c *curve) flush(optimum float64) {
	if c == nil {
		return
	}
	for _, s := range c.pending {
		c.log.Record(float64(s.iteration), s.strength(optimum), s.highest)
	}
	c.pending = c.pending[:0]
}

// strengths reads the curve back from a trial.
func strengths(trial algorithms.Result) ([]float64, error) {
	var values []float64
	for _, series := range trial.Series {
		if series.Name == strengthSeries {
			for sample := range slices.Chunk(series.Values, len(series.Columns)) {
				values = append(values, sample[1])
			}
		}
	}
	if len(values) == 0 {
		return nil, errors.New("a trial logged no evolutionary strength")
	}
	return values, nil
}

// shape is Eq. 4. A flat curve gets the least kurtosis that any can have, 1.
func shape(strengths []float64) (sum, peak, kurtosis float64) {
	sum, peak = vec.Sum(strengths), slices.Max(strengths)
	if peak == slices.Min(strengths) {
		return sum, peak, 1
	}
	n := float64(len(strengths))
	var second, fourth float64
	for _, s := range strengths {
		square := float64((s - sum/n) * (s - sum/n))
		second += square
		fourth += float64(square * square)
	}
	return sum, peak, n * fourth / (second * second)
}

// merit is F (Eq. 6).
func merit(strengths, weights []float64) float64 {
	sum, peak, kurtosis := shape(strengths)
	return float64(weights[0]*sum) + float64(weights[1]*peak) + float64(weights[2]*(1-kurtosis))
}

// An objective scores a choice of parameters. Higher is better.
type objective func(ACO) (float64, error)

// byMerit scores a choice by the F of one trial.
func byMerit(trials *algorithms.Trials, weights []float64, reading Curve) (objective, error) {
	if len(weights) != 3 || math.Abs(vec.Sum(weights)-1) > 1e-9 {
		return nil, fmt.Errorf("weights must be three numbers that add up to 1, not %v", weights)
	}
	return func(a ACO) (float64, error) {
		a.Curve = reading
		trial, err := trials.Try(a)
		if err != nil {
			return 0, err
		}
		curve, err := strengths(trial)
		if err != nil {
			return 0, err
		}
		return merit(curve, weights), nil
	}, nil
}
