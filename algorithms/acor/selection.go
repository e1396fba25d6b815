package acor

import (
	"math/rand/v2"

	"github.com/antbench/antbench/internal/fmath"
)

// A wheel holds the running totals of the ranks' weights.
type wheel []float64

// rankWheel weighs the ranks by Eqs. 2-3, less the factor that Eq. 1 cancels.
func rankWheel(size int, q float64) wheel {
	w, total := make(wheel, size), 0.0
	for rank := range w {
		z := float64(rank) / (q * float64(size))
		total += fmath.Exp(-z * z / 2)
		w[rank] = total
	}
	return w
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
