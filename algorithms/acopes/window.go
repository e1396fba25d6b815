package acopes

import (
	"math"
	"math/rand/v2"
	"slices"

	"github.com/antbench/antbench/internal/numeric/fmath"
)

// A window has T = 10 portions, as Eq. 10's margin of 0.5 implies.
const (
	halfWindow = 5
	gridPoints = 2*halfWindow + 1
)

var (
	precision = point{0.1, 0.1, 0.01, 0.6} // Δ
	domain    = point{maxAlpha, maxBeta, maxRho, maxAnts}
)

// tidy removes the error of binary arithmetic from a short decimal, so that
// grid points of different windows can be equal.
func tidy(x float64) float64 { return math.Round(x*1e9) / 1e9 }

// centreOn is Eq. 10: the nearest centre whose windows stay in the domain.
func centreOn(p point) point {
	for k := range p {
		margin := float64(halfWindow * precision[k])
		p[k] = tidy(min(max(p[k], margin), domain[k]-margin))
	}
	return p
}

// gridPoint returns the y-th value of parameter k's window.
func gridPoint(centre point, k, y int) float64 {
	return tidy(centre[k] + float64(float64(y-halfWindow)*precision[k]))
}

// heuristic is Eq. 8, with its last line read as η for M. It is the distance from
// the first window's centre for α and β, and from its right end for ρ and M.
func heuristic(first point, k int, value float64) float64 {
	const alpha, rho, ants = 0, 2, 3
	end := gridPoint(first, k, gridPoints-1)
	switch k {
	case rho:
		return math.Abs(end-value) * precision[alpha] / precision[rho]
	case ants:
		return math.Abs(end-value) * precision[ants] / precision[rho]
	}
	return math.Abs(value - first[k])
}

// A window is the grid of one parameter in one group.
type window struct {
	values, heuristic, trail [gridPoints]float64
	allowed                  [gridPoints]bool // by Eq. 5
}

func newWindow(first, centre point, k int) window {
	var w window
	for y := range gridPoints {
		w.values[y] = gridPoint(centre, k, y)
		w.allowed[y] = allows(k, w.values[y])
		w.heuristic[y], w.trail[y] = heuristic(first, k, w.values[y]), 1
	}
	return w
}

// odds is the numerator of Eq. 7, scaled so that the largest is 1. At most one
// point has η = 0 and one is not allowed, so there is always a choice.
func (w *window) odds(a, b float64) []float64 {
	odds := make([]float64, gridPoints)
	for y := range odds {
		odds[y] = math.Inf(-1)
		if w.allowed[y] {
			odds[y] = logPower(max(w.trail[y], math.SmallestNonzeroFloat64), a) + logPower(w.heuristic[y], b)
		}
	}
	largest := slices.Max(odds)
	for y := range odds {
		odds[y] = fmath.Exp(odds[y] - largest)
	}
	return odds
}

// logPower returns ln xᵖ, where 0⁰ = 1.
func logPower(x, p float64) float64 {
	if p == 0 {
		return 0
	}
	return float64(p * fmath.Log(x))
}

// update is Eq. 9.
func (w *window) update(c float64, chosen int, deposit float64) {
	for y := range w.trail {
		w.trail[y] = float64((1 - c) * w.trail[y])
	}
	w.trail[chosen] += deposit
}

// spin chooses an index in proportion to its odds.
func spin(rng *rand.Rand, odds []float64) (chosen int) {
	var total float64
	for _, o := range odds {
		total += o
	}
	left := float64(rng.Float64() * total)
	for i, o := range odds {
		if o > 0 && left >= 0 {
			chosen, left = i, left-o
		}
	}
	return chosen
}
