package bitgraph

import (
	"math"

	"github.com/antbench/antbench/algorithms"
	"github.com/antbench/antbench/internal/numeric/fmath"
)

// A rule says what each ant lays. It overwrites amounts[ant][i], for the arc that
// sets the bit of weight 2ⁱ, given each ant's cost and the least so far.
type rule func(amounts [][]float64, costs []float64, least float64)

// lay is Eq. 3.
func (b Basic) lay(amounts [][]float64, costs []float64, least float64) {
	for ant, cost := range costs {
		psi := 1 / (1 + (cost - least))
		if b.Psi == Constant && !math.IsInf(cost, 1) {
			psi = 1
		}
		for i := range amounts[ant] {
			amounts[ant][i] = psi
		}
	}
	normalize(amounts)
}

// lay is Eq. 9.
func (a Adaptive) lay(amounts [][]float64, costs []float64, least float64) {
	lowest := 2.0 // the k of the arc that sets the lowest bit
	if a.Position == Head {
		lowest = 1
	}
	// In a period far worse than the best, every increment underflows although
	// their shares are well defined. Scaling all by e^shift keeps those.
	var shift float64
	if a.Deposit == Normalized {
		shift = math.MaxFloat64
		for _, cost := range costs {
			shift = min(shift, max(0, float64(lowest*a.rate(cost, least))))
		}
	}
	one := fmath.Exp(-shift)
	for ant, cost := range costs {
		rate := a.rate(cost, least)
		power, ratio := fmath.Exp(float64(lowest*rate)-shift), fmath.Exp(rate)
		for i := range amounts[ant] {
			amounts[ant][i] = 1 / (one + power)
			power = float64(power * ratio)
		}
	}
	if a.Deposit == Normalized {
		normalize(amounts)
	}
}

// rate is the exponent of Eq. 9, divided by k.
func (a Adaptive) rate(cost, least float64) float64 {
	factor := cost
	if a.Increment == Magnitude {
		factor = math.Abs(cost)
	}
	return float64(a.Beta * (factor * (cost - least - a.Delta)))
}

// normalize divides amounts by their total, if they have one. An ant lays the same
// on each variable's graph, so one total serves all graphs.
func normalize(amounts [][]float64) {
	var total float64
	for _, path := range amounts {
		for _, amount := range path {
			total += amount
		}
	}
	if total == 0 {
		return
	}
	for _, path := range amounts {
		for i := range path {
			path[i] /= total
		}
	}
}

// logSurface records the paper's Fig. 1.
func (a Adaptive) logSurface(task *algorithms.Task) {
	const least, steps = 1, 40
	log := task.Log("increment", "f − f_min", "bit", "Δφ")
	if log == nil {
		return
	}
	a.Position, a.Deposit = Head, Summed // Eq. 9 itself, from k = 1
	increments := make([]float64, a.Bits)
	for step := range steps {
		excess := max(1, 2*a.Delta) * float64(step) / steps
		a.lay([][]float64{increments}, []float64{least + excess}, least)
		for i, increment := range increments {
			log.Record(excess, float64(i+1), increment)
		}
	}
}
