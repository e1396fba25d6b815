// Package problems defines what an optimisation problem is, and keeps the
// registry through which specs name one.
//
// A problem needs only bounds and an objective. Anything more is an optional
// interface.
package problems

import (
	"fmt"
	"math"
	"slices"
)

// A Problem is an objective over a box. One value serves one run at a time, so
// it may keep scratch space.
type Problem interface {
	// Bounds is the search range. Its length is the problem's dimension.
	Bounds() Box
	// Evaluate returns the objective at x, which it must not keep or change.
	Evaluate(x []float64) float64
}

// A Maximizer is a problem on which larger values may be better.
type Maximizer interface {
	Maximize() bool
}

// An Initializer is a problem whose searches start in a part of its bounds.
type Initializer interface {
	InitBounds() Box
}

// A Solved problem knows the value that no point can beat.
type Solved interface {
	Optimum() float64
}

// A Scorer judges a run's best point by measures that the algorithm never sees,
// such as accuracy on a test set.
type Scorer interface {
	Score(best []float64) []Metric
}

// A Metric is a named measurement of one run.
type Metric struct {
	Name  string  `json:"name"`
	Value float64 `json:"value"`
}

// Maximizes reports whether larger values of p are better.
func Maximizes(p Problem) bool {
	m, ok := p.(Maximizer)
	return ok && m.Maximize()
}

// A Box gives each coordinate a lowest and a highest value.
type Box struct {
	Low, High []float64
}

// Contains reports whether x is a point of the box.
func (b Box) Contains(x []float64) bool {
	if len(x) != len(b.Low) || len(x) != len(b.High) {
		return false
	}
	for j, v := range x {
		if !(b.Low[j] <= v && v <= b.High[j]) {
			return false
		}
	}
	return true
}

// A Range is an interval that all coordinates share.
type Range struct {
	Low, High float64
}

// Box returns the range repeated dim times.
func (r Range) Box(dim int) Box {
	return Box{slices.Repeat([]float64{r.Low}, dim), slices.Repeat([]float64{r.High}, dim)}
}

func (r Range) String() string { return fmt.Sprintf("[%v, %v]", r.Low, r.High) }

func (r Range) check(name string) error {
	if !(r.Low < r.High) || math.IsInf(r.High-r.Low, 0) {
		return fmt.Errorf("%s %v must run from a lower to a higher value, a finite way apart", name, r)
	}
	return nil
}
