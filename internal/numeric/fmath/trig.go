package fmath

import "math"

const (
	piSquared = math.Pi * math.Pi

	sin1  = math.Pi
	sin3  = -sin1 * piSquared / (2 * 3)
	sin5  = -sin3 * piSquared / (4 * 5)
	sin7  = -sin5 * piSquared / (6 * 7)
	sin9  = -sin7 * piSquared / (8 * 9)
	sin11 = -sin9 * piSquared / (10 * 11)
	sin13 = -sin11 * piSquared / (12 * 13)
	sin15 = -sin13 * piSquared / (14 * 15)
	sin17 = -sin15 * piSquared / (16 * 17)
	sin19 = -sin17 * piSquared / (18 * 19)
	sin21 = -sin19 * piSquared / (20 * 21)
)

// SinSeries is sin(πr)/r as a polynomial in r², for |r| ≤ ½.
var SinSeries = []float64{sin1, sin3, sin5, sin7, sin9, sin11, sin13, sin15, sin17, sin19, sin21}

// SinPi returns sin(πx). Angles in half turns reduce without error at any size.
func SinPi(x float64) float64 {
	r := withinTurn(x)
	size := math.Abs(r)
	return math.Copysign(sinReduced(min(size, 1-size)), r)
}

// CosPi returns cos(πx).
func CosPi(x float64) float64 {
	return sinReduced(0.5 - math.Abs(withinTurn(x)))
}

// SinPiSquared returns sin²(πx), with full relative precision near its zeros.
func SinPiSquared(x float64) float64 { return SinPiSquaredReduced(float64(x) - math.RoundToEven(x)) }

// SinPiSquaredReduced is [SinPiSquared] for an |r| of at most about ½.
func SinPiSquaredReduced(r float64) float64 {
	square := r * r
	p := horner(square, SinSeries)
	return float64(square * p * p)
}

// withinTurn maps x to the same angle in [-1, 1].
func withinTurn(x float64) float64 {
	return math.FMA(-2, math.RoundToEven(x/2), x)
}

func sinReduced(r float64) float64 {
	return float64(r * horner(r*r, SinSeries))
}
