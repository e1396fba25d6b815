package vec

import (
	"math"

	"github.com/antbench/antbench/internal/numeric/fmath"
)

// accumulators holds the partial sums of a reduction.
type accumulators [lanes]float64

// addProduct adds a·b, as term i, with one rounding.
func (s *accumulators) addProduct(i int, a, b float64) {
	s[uint(i)%lanes] = math.FMA(a, b, s[uint(i)%lanes])
}

func (s *accumulators) add(i int, term float64) { s[uint(i)%lanes] += term }

func (s *accumulators) total() float64 {
	return ((s[0] + s[4]) + (s[2] + s[6])) + ((s[1] + s[5]) + (s[3] + s[7]))
}

// Sum returns Σ xᵢ.
func Sum(x []float64) float64 { return active.sum(x) }

func sumGo(x []float64) float64 {
	var s accumulators
	for i, v := range x {
		s.add(i, v)
	}
	return s.total()
}

// SumSquares returns Σ xᵢ².
func SumSquares(x []float64) float64 { return active.sumSquares(x) }

func sumSquaresGo(x []float64) float64 {
	var s accumulators
	for i, v := range x {
		s.addProduct(i, v, v)
	}
	return s.total()
}

// Dot returns Σ xᵢyᵢ.
func Dot(x, y []float64) float64 { return active.dot(x, y[:len(x)]) }

func dotGo(x, y []float64) float64 {
	var s accumulators
	for i, v := range x {
		s.addProduct(i, v, y[i])
	}
	return s.total()
}

// WeightedSquares returns Σ wᵢxᵢ².
func WeightedSquares(x, weights []float64) float64 {
	return active.weightedSquares(x, weights[:len(x)])
}

func weightedSquaresGo(x, weights []float64) float64 {
	var s accumulators
	for i, v := range x {
		s.addProduct(i, v*v, weights[i])
	}
	return s.total()
}

// SumSinPiSquared returns Σ sin²(πxᵢ).
func SumSinPiSquared(x []float64) float64 { return active.sumSinPiSquared(x) }

func sumSinPiSquaredGo(x []float64) float64 {
	var s accumulators
	for i, v := range x {
		s.add(i, fmath.SinPiSquared(v))
	}
	return s.total()
}

// CosineProduct returns Π cos(2π fᵢxᵢ).
func CosineProduct(x, frequencies []float64) float64 {
	return active.cosineProduct(x, frequencies[:len(x)])
}

func cosineProductGo(x, frequencies []float64) float64 {
	p := [lanes]float64{1, 1, 1, 1, 1, 1, 1, 1}
	for i, v := range x {
		p[uint(i)%lanes] *= math.FMA(fmath.SinPiSquared(v*frequencies[i]), -2, 1)
	}
	return float64(((p[0] * p[4]) * (p[2] * p[6])) * ((p[1] * p[5]) * (p[3] * p[7])))
}

// Rosenbrock returns Σ 100(nextᵢ − xᵢ²)² + (xᵢ − 1)².
func Rosenbrock(x, next []float64) float64 { return active.rosenbrock(x, next[:len(x)]) }

func rosenbrockGo(x, next []float64) float64 {
	var s accumulators
	for i, v := range x {
		s.add(i, rosenbrockTerm(v, next[i], 0))
	}
	return s.total()
}

// Schaffer returns Σ ½ + (sin²√r − ½)/(1 + r/1000)², where r = xᵢ² + nextᵢ².
func Schaffer(x, next []float64) float64 { return active.schaffer(x, next[:len(x)]) }

func schafferGo(x, next []float64) float64 {
	var s accumulators
	for i, v := range x {
		s.add(i, schaffer6Term(v, next[i], 0))
	}
	return s.total()
}

// Weierstrass returns Σᵢ Σₖ 2¹⁻ᵏ sin²(3ᵏπxᵢ), for k from 0 to 20.
func Weierstrass(x []float64) float64 { return active.weierstrass(x) }

// weierstrassGo steps through k with sin²3θ = sin²θ (3 − 4 sin²θ)². A step can
// multiply an error by nine, so the terms form three chains of seven, and each
// chain starts from an exactly reduced angle.
func weierstrassGo(x []float64) float64 {
	const steps, stride = 7, 2187 // 3⁷
	var s accumulators
	for i, v := range x {
		r := v - math.RoundToEven(v)
		var terms [3]float64
		for chain, factor := range [3]float64{1, stride, stride * stride} {
			terms[chain] = fmath.SinPiSquaredReduced(math.FMA(r, factor, -math.RoundToEven(r*factor)))
		}
		for step := range steps {
			for chain, t := range terms {
				s.addProduct(i, t, 2/float64(int(1)<<(chain*steps+step)))
				u := math.FMA(t, -4, 3)
				terms[chain] = t * (u * u)
			}
		}
	}
	return s.total()
}
