package acor

import (
	"math"
	"math/rand/v2"

	"github.com/antbench/antbench/internal/numeric/fmath"
	"github.com/antbench/antbench/internal/numeric/vec"
)

// weighRanks is Eqs. 2-3, less the factor that Eq. 1 cancels.
func weighRanks(weights []float64, q float64) {
	clear(weights)
	weights[0] = 1
	for rank := 1; rank < len(weights) && weights[rank-1] > 0; rank++ {
		z := float64(rank) / (q * float64(len(weights)))
		weights[rank] = fmath.Exp(-z * z / 2)
	}
}

// weighCosts is [ByFitness] for sorted costs, scaled so that the best weighs 1.
func weighCosts(weights, costs []float64, optimum float64) {
	floor := min(optimum, costs[0])
	top := 1 + (costs[0] - floor)
	for rank, cost := range costs {
		weights[rank] = 1
		if !math.IsInf(top, 1) {
			weights[rank] = top / (1 + (cost - floor))
		}
	}
}

// weighFirstSuccess turns each weight into the chance that its rank's coin is
// the first to succeed in one scan of [Bernoulli]. Scanning until one succeeds
// is a roulette on these chances, which takes one random number.
func weighFirstSuccess(weights []float64) {
	total, reached := vec.Sum(weights), 1.0
	for rank, weight := range weights {
		p := weight / total
		weights[rank] = float64(reached * p)
		reached *= 1 - p
	}
}

// sectors is the number of equal parts of a wheel at which a search can start.
const sectors = 64

// A wheel picks ranks in proportion to their weights (Eq. 1).
type wheel struct {
	totals []float64    // running totals of the weights
	starts [sectors]int // the rank at the start of each sector
}

// build overwrites weights with their totals. It leaves off the last ranks if
// they add nothing.
func (w *wheel) build(weights []float64) {
	last := 0
	for rank := 1; rank < len(weights); rank++ {
		if weights[rank] += weights[rank-1]; weights[rank] > weights[rank-1] {
			last = rank
		}
	}
	w.totals = weights[:last+1]
	w.comb(w.starts[:], 0)
}

func rankWheel(size int, q float64) *wheel {
	w, weights := new(wheel), make([]float64, size)
	weighRanks(weights, q)
	w.build(weights)
	return w
}

// at returns the rank at a share u < 1 of the wheel. Few sectors span more than
// two ranks, so the scan seldom goes past its first step, which needs no branch.
func (w *wheel) at(u float64) int {
	rank, pointer := w.starts[int(u*sectors)], u*w.totals[len(w.totals)-1]
	step := 0
	if pointer >= w.totals[rank] {
		step = 1
	}
	for rank += step; pointer >= w.totals[rank]; {
		rank++
	}
	return rank
}

// comb fills ranks from evenly spaced pointers, given an offset in [0, 1).
func (w *wheel) comb(ranks []int, offset float64) {
	rank, last := 0, len(w.totals)-1
	spacing := w.totals[last] / float64(len(ranks))
	for i := range ranks {
		for pointer := (offset + float64(i)) * spacing; rank < last && pointer >= w.totals[rank]; {
			rank++
		}
		ranks[i] = rank
	}
}

// A selector draws ranks in batches, by any [Selection].
type selector struct {
	selection Selection
	weights   []float64 // to be filled before a call of build
	wheel     wheel
	uniforms  *vec.Noise
}

func newSelector(rng *rand.Rand, selection Selection, size, batch int) *selector {
	return &selector{selection: selection, weights: make([]float64, size), uniforms: vec.NewUniform(rng, batch)}
}

// build uses up the weights.
func (s *selector) build() {
	switch s.selection {
	case Bernoulli:
		weighFirstSuccess(s.weights)
	case Best:
		clear(s.weights[1:])
	}
	s.wheel.build(s.weights)
}

// onlyBest reports whether no rank but the first can be drawn.
func (s *selector) onlyBest() bool { return len(s.wheel.totals) == 1 }

func (s *selector) draw(ranks []int) {
	switch {
	case s.onlyBest():
		clear(ranks)
	case s.selection == StochasticUniversal:
		s.wheel.comb(ranks, s.uniforms.Next(1)[0])
	default:
		for i, u := range s.uniforms.Next(len(ranks))[:len(ranks)] {
			ranks[i] = s.wheel.at(u)
		}
	}
}
