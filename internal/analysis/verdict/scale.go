package verdict

import (
	"math"
	"slices"

	"github.com/antbench/antbench/internal/numeric/fmath"
)

// A scale is a rising map of values to levels.
type scale interface {
	level(value float64) float64
	value(level float64) float64
}

type linear struct{}

func (linear) level(value float64) float64 { return value }
func (linear) value(level float64) float64 { return level }

// power is Box and Cox's scale for positive values, ((v/unit)^λ − 1)/λ. At λ = 0
// it is the logarithm, on which an exponential tail is a power law.
type power struct{ lambda, logUnit float64 }

func (p power) level(value float64) float64 {
	log := fmath.Log(value) - p.logUnit
	if p.lambda == 0 {
		return log
	}
	return (fmath.Exp(float64(p.lambda*log)) - 1) / p.lambda
}

func (p power) value(level float64) float64 {
	if p.lambda != 0 {
		level = fmath.Log(max(0, math.FMA(p.lambda, level, 1))) / p.lambda
	}
	return fmath.Exp(level + p.logUnit)
}

// fitPower returns the scale with the heaviest upper tail among those on which
// the values look about as normal as on any: within half a unit of log-likelihood.
func fitPower(values []float64) power {
	lambdas := []float64{0, 0.05, 0.1, 0.15, 0.2, 0.3, 0.4, 0.5, 0.75, 1}
	n := float64(len(values))
	logUnit := 0.0
	for _, v := range values {
		logUnit += fmath.Log(v) / n
	}
	likelihoods := make([]float64, len(lambdas))
	for i, lambda := range lambdas {
		var sum, squares float64
		for _, v := range values {
			level := power{lambda, logUnit}.level(v)
			sum, squares = sum+level, math.FMA(level, level, squares)
		}
		// In units of the geometric mean, the likelihood depends on the variance alone.
		if likelihoods[i] = float64(-n / 2 * fmath.Log(squares-sum*sum/n)); math.IsNaN(likelihoods[i]) {
			likelihoods[i] = math.Inf(-1)
		}
	}
	best := slices.Max(likelihoods)
	return power{lambdas[slices.IndexFunc(likelihoods, func(l float64) bool { return l >= best-0.5 })], logUnit}
}
