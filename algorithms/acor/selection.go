package acor

import (
	"math"
	"math/rand/v2"

	"github.com/antbench/antbench/internal/fmath"
	"github.com/antbench/antbench/internal/vec"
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

// A wheel holds the running totals of the ranks' weights.
type wheel []float64

// wheelOf overwrites weights with their wheel. It leaves off the last ranks if
// they add nothing to the total.
func wheelOf(weights []float64) wheel {
	last := 0
	for rank := 1; rank < len(weights); rank++ {
		if weights[rank] += weights[rank-1]; weights[rank] > weights[rank-1] {
			last = rank
		}
	}
	return weights[:last+1]
}

func rankWheel(size int, q float64) wheel {
	weights := make([]float64, size)
	weighRanks(weights, q)
	return wheelOf(weights)
}

// spin picks a rank (Eq. 1). The weight sits at the top, so a scan beats bisection.
func (w wheel) spin(rng *rand.Rand) int {
	pointer := rng.Float64() * w[len(w)-1]
	for rank, total := range w {
		if pointer < total {
			return rank
		}
	}
	return len(w) - 1
}

// comb fills ranks from evenly spaced pointers, given an offset in [0, 1).
func (w wheel) comb(ranks []int, offset float64) {
	rank, spacing := 0, w[len(w)-1]/float64(len(ranks))
	for i := range ranks {
		for pointer := (offset + float64(i)) * spacing; rank < len(w)-1 && pointer >= w[rank]; {
			rank++
		}
		ranks[i] = rank
	}
}

// sectors is the number of equal parts of a wheel at which a spin can start.
const sectors = 64

// A selector draws ranks in batches, by any [Selection].
type selector struct {
	selection Selection
	weights   []float64 // to be filled before a call of build
	wheel     wheel
	starts    [sectors]int // the rank at the start of each sector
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
	s.wheel = wheelOf(s.weights)
	s.wheel.comb(s.starts[:], 0)
}

// onlyBest reports whether no rank but the first can be drawn.
func (s *selector) onlyBest() bool { return len(s.wheel) == 1 }

func (s *selector) draw(ranks []int) {
	switch {
	case s.onlyBest():
		clear(ranks)
	case s.selection == StochasticUniversal:
		s.wheel.comb(ranks, s.uniforms.Next(1)[0])
	default:
		s.spin(ranks)
	}
}

// spin is a roulette for each of ranks. Most sectors lie within one rank, so the
// scan seldom takes a step, however flat the weights.
func (s *selector) spin(ranks []int) {
	w, total := s.wheel, s.wheel[len(s.wheel)-1]
	for i, u := range s.uniforms.Next(len(ranks))[:len(ranks)] {
		rank := s.starts[int(u*sectors)]
		for pointer := u * total; pointer >= w[rank]; {
			rank++
		}
		ranks[i] = rank
	}
}
