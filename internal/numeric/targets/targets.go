// Package targets defines the standard targets, to which running times are
// measured: five distances from the optimum in each decade, from 1e-8 up.
package targets

import (
	"math"

	"github.com/antbench/antbench/internal/numeric/fmath"
)

const (
	// PerDecade is the number of targets from one power of ten to the next.
	PerDecade = 5
	// Hardest is the power of ten of the first target.
	Hardest = -8
	// Easiest is that of the last.
	Easiest = 300
)

// Standard lists the distances in rising order. It must not be changed.
var Standard = standard()

func standard() []float64 {
	distances := make([]float64, (Easiest-Hardest)*PerDecade+1)
	for step := range distances {
		distances[step] = math.Pow10(Hardest+step/PerDecade) * fmath.Exp(math.Ln10*float64(step%PerDecade)/PerDecade)
	}
	return distances
}

// Value returns the value that is worse than an optimum by some distance. Rounding
// never puts it further away.
func Value(optimum, distance float64, maximize bool) float64 {
	value := optimum + distance
	if maximize {
		value = optimum - distance
	}
	if math.Abs(value-optimum) > distance {
		return math.Nextafter(value, optimum)
	}
	return value
}
