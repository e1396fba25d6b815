package fmath

import "math"

// QuickExp and QuickLog have no branch on their argument, so that a vector
// kernel can follow them step by step. These are their constants.
const (
	ExpLowest  = -709
	ExpHighest = 710
	// ExpShifter rounds what is added to it, and leaves that integer in its low bits as a biased exponent.
	ExpShifter = 0x1.8p52 + exponentBias
	// LogOrigin is the bits of √½, where the range of a reduced argument starts.
	LogOrigin = 0x3fe6a09e667f3bcd
	// LogShifter turns a biased exponent in its low bits into a number.
	LogShifter = 0x1p52

	exponentBias = 1023
	mantissaBits = 52
)

// QuickExp returns eˣ, as [Exp] does. But it is 0 from about 1.6e-308 down, and
// +Inf from about 1.3e308 up.
func QuickExp(x float64) float64 {
	x = min(max(x, ExpLowest), ExpHighest)
	shifted := math.FMA(x, math.Log2E, ExpShifter)
	k := shifted - ExpShifter
	r := math.FMA(k, -Ln2Low, math.FMA(k, -Ln2High, x))
	return float64(horner(r, ExpSeries) * math.Float64frombits(math.Float64bits(shifted)<<mantissaBits))
}

// SmallExp returns eˣ for |x| ≤ 0.1.
func SmallExp(x float64) float64 { return horner(x, SmallExpSeries) }

// SmallExpSeries is eˣ for |x| ≤ 0.1.
var SmallExpSeries = ExpSeries[:10]

// QuickLog returns ln |x|. It is about −709 for zero and for subnormal numbers,
// and NaN for infinities.
func QuickLog(x float64) float64 {
	bits := math.Float64bits(math.Abs(x)) + (exponentBias<<mantissaBits - LogOrigin)
	exponent := math.Float64frombits(bits>>mantissaBits|math.Float64bits(LogShifter)) - (LogShifter + exponentBias)
	m := math.Float64frombits(bits&(1<<mantissaBits-1) + LogOrigin)
	s := (m - 1) / (m + 1)
	log := math.FMA(exponent, math.Ln2, s*horner(s*s, LogSeries))
	return math.FMA(x, 0, log) // NaN unless x is finite
}
