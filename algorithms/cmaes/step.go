package cmaes

import (
	"math"

	"gonum.org/v1/gonum/floats"
)

// recombinationWeights are those that gonum gives the better half of a generation.
func recombinationWeights(size int) []float64 {
	weights := make([]float64, size/2)
	for rank := range weights {
		weights[rank] = math.Log((float64(len(weights)) + 0.5) / float64(rank+1))
	}
	floats.Scale(1/floats.Sum(weights), weights)
	return weights
}

// A path is the fading sum of the mean's steps, in the units of the covariance.
// Cumulative step-size adaptation keeps it as long as a random walk's.
type path struct {
	sum            []float64
	rate, gain     float64
	damping        float64
	expectedLength float64
}

func newPath(dim int, weights []float64) path {
	n, parents := float64(dim), 1/floats.Dot(weights, weights) // μ_eff
	rate := (parents + 2) / (n + parents + 5)
	return path{
		sum:            make([]float64, dim),
		rate:           rate,
		gain:           math.Sqrt(rate * (2 - rate) * parents),
		damping:        1 + rate + 2*max(0, math.Sqrt((parents-1)/(n+1))-1),
		expectedLength: math.Sqrt(n) * (1 - 1/(4*n) + 1/(21*n*n)),
	}
}

// extend adds a step, and returns the factor on the step size.
func (p *path) extend(step []float64) float64 {
	floats.Scale(1-p.rate, p.sum)
	floats.AddScaled(p.sum, p.gain, step)
	return math.Exp(p.rate / p.damping * (floats.Norm(p.sum, 2)/p.expectedLength - 1))
}
