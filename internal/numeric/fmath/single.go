package fmath

import "math"

// FMA32 returns a·b + c, rounded once.
func FMA32(a, b, c float32) float32 {
	return Add32(float64(float64(a)*float64(b)), float64(c)) // the product is exact
}

// Add32 returns x + y, rounded once.
func Add32(x, y float64) float32 {
	sum := x + y
	if !MayTie32(sum) {
		return float32(sum)
	}
	// The first rounding may have made the tie. Knuth's two-sum finds what it
	// lost, and one step that way lets the second rounding see it.
	part := sum - x
	lost := (x - (sum - part)) + (y - part)
	if lost > 0 || lost < 0 {
		sum = math.Nextafter(sum, math.Copysign(math.Inf(1), lost))
	}
	return float32(sum)
}

// MayTie32 is false only if x is not halfway between two float32 values, so that
// float32(x) is also the nearest to whatever was rounded to x.
func MayTie32(x float64) bool { return math.Float64bits(x)&(1<<28-1) == 0 }

// Rounder32 rounds a small float32 that is added to it to an integer, which it
// leaves in the low bits.
const Rounder32 = 3 << 22

// Exp2Series32 is 2ʳ for |r| ≤ ½, to three units in the last place.
var Exp2Series32 = [...]float32{
	1,
	math.Ln2,
	math.Ln2 * math.Ln2 / 2,
	math.Ln2 * math.Ln2 * math.Ln2 / 6,
	math.Ln2 * math.Ln2 * math.Ln2 * math.Ln2 / 24,
	math.Ln2 * math.Ln2 * math.Ln2 * math.Ln2 * math.Ln2 / 120,
	math.Ln2 * math.Ln2 * math.Ln2 * math.Ln2 * math.Ln2 * math.Ln2 / 720,
}

// ExpMinus32 returns e⁻ˣ for |x| ≤ 87.
func ExpMinus32(x float32) float32 {
	rounded := FMA32(x, -math.Log2E, Rounder32)
	r := FMA32(x, -math.Log2E, -(rounded - Rounder32))
	p := Exp2Series32[len(Exp2Series32)-1]
	for i := len(Exp2Series32) - 2; i >= 0; i-- {
		p = FMA32(p, r, Exp2Series32[i])
	}
	return math.Float32frombits(math.Float32bits(p) + math.Float32bits(rounded)<<23)
}

// These series are cut where their terms drop below 4e-7. They are ln(m)/s in s²,
// as for [Log], and sin(x)/x and cos(x) in x², for |x| ≤ π/4.
var (
	LogSeries32 = [...]float32{2, 2. / 3, 2. / 5, 2. / 7}
	SinSeries32 = [...]float32{1, -1. / 6, 1. / 120, -1. / 5040}
	CosSeries32 = [...]float32{1, -1. / 2, 1. / 24, -1. / 720, 1. / 40320}
)

// Horner32 evaluates c[0] + c[1]·x + c[2]·x² + …. It rounds each product, since
// Go has no quick fused step in single precision.
func Horner32(x float32, c []float32) float32 {
	p := c[len(c)-1]
	for i := len(c) - 2; i >= 0; i-- {
		p = float32(p*x) + c[i]
	}
	return p
}
