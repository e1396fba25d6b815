package vec

import (
	"math"

	"github.com/antbench/antbench/internal/numeric/fmath"
)

var termsGo = terms{
	termAddScaled:      addScaledGo,
	termMultiply:       multiplyGo,
	termExcess:         each(func(x, _, c float64) float64 { return greater(0, math.Abs(x)-c) }),
	termShortfall:      each(func(x, y, c float64) float64 { return greater(0, c-float64(x*y)) }),
	termStretch:        each(func(x, y, c float64) float64 { return ifLess(0, x*y, x*c, x) }),
	termSteps:          each(stepsTerm),
	termExp:            each(func(x, _, c float64) float64 { return fmath.QuickExp(x * c) }),
	termPower:          each(powerTerm),
	termOscillate:      each(oscillateTerm),
	termAsymmetric:     each(asymmetricTerm),
	termSinSquared:     each(func(x, _, c float64) float64 { return fmath.SinPiSquared(x * c) }),
	termCosine:         each(func(x, y, _ float64) float64 { return math.FMA(fmath.SinPiSquared(x*y), -2, 1) }),
	termRastrigin:      each(func(x, _, _ float64) float64 { return math.FMA(fmath.SinPiSquared(x), 20, x*x) }),
	termRosenbrock:     each(rosenbrockTerm),
	termSchaffer6:      each(schaffer6Term),
	termSchaffer7:      each(schaffer7Term),
	termSchwefel:       each(func(x, _, c float64) float64 { return math.FMA(x, minusSinRoot(math.Abs(x)), c) }),
	termFoldedSchwefel: each(foldedSchwefelTerm),
	termWeierstrass21:  each(func(x, _, _ float64) float64 { return weierstrassTerm(x, 3, 7, 2187) }),
	termWeierstrass12:  each(func(x, _, _ float64) float64 { return weierstrassTerm(x, 2, 6, 729) }),
	termKatsuura:       each(katsuuraTerm),
}

func each(term func(x, y, c float64) float64) termKernel {
	return func(dst, x, y []float64, c float64) {
		x, y = x[:len(dst)], y[:len(dst)]
		for i := range dst {
			dst[i] = term(x[i], y[i], c)
		}
	}
}

func addScaledGo(dst, x, y []float64, c float64) {
	x, y = x[:len(dst)], y[:len(dst)]
	for i := range dst {
		dst[i] = math.FMA(x[i], c, y[i])
	}
}

func multiplyGo(dst, x, y []float64, _ float64) {
	x, y = x[:len(dst)], y[:len(dst)]
	for i := range dst {
		dst[i] = x[i] * y[i]
	}
}

// ifLess returns yes if a < b, and otherwise no.
func ifLess(a, b, yes, no float64) float64 {
	if a < b {
		return yes
	}
	return no
}

// greater is the maximum of x86, which is b if either is NaN.
func greater(a, b float64) float64 { return ifLess(b, a, a, b) }

func stepsTerm(x, _, _ float64) float64 {
	scale := ifLess(0.5, math.Abs(x), 1, 10)
	return math.RoundToEven(x*scale) / scale
}

func powerTerm(x, y, _ float64) float64 {
	const smallestNormal = 0x1p-1022
	return ifLess(math.Abs(x), smallestNormal, 0, fmath.QuickExp(fmath.QuickLog(x)*y))
}

// oscillateTerm uses sin θ = 1 − 2 sin²(θ/2 − π/4), which needs no care for signs.
func oscillateTerm(x, _, _ float64) float64 {
	const turn = 2 * math.Pi
	h := fmath.QuickLog(x)
	first := fmath.SinPiSquared(math.FMA(h, ifLess(0, x, 10/turn, 5.5/turn), -0.25))
	second := fmath.SinPiSquared(math.FMA(h, ifLess(0, x, 7.9/turn, 3.1/turn), -0.25))
	return x * fmath.SmallExp(math.FMA(first+second, -0.098, 0.098))
}

func asymmetricTerm(x, y, _ float64) float64 {
	if x > 0 {
		return x * fmath.QuickExp(fmath.QuickLog(x)*(math.Sqrt(x)*y))
	}
	return x
}

func rosenbrockTerm(x, next, _ float64) float64 {
	valley := math.FMA(x, x, -next)
	return math.FMA(valley*valley, 100, (x-1)*(x-1))
}

func schaffer6Term(x, next, _ float64) float64 {
	r := math.FMA(next, next, x*x)
	damping := math.FMA(r, 0.001, 1)
	return (fmath.SinPiSquared(math.Sqrt(r)*(1/math.Pi))-0.5)/(damping*damping) + 0.5
}

func schaffer7Term(x, next, _ float64) float64 {
	r := math.FMA(next, next, x*x)
	wave := fmath.SinPiSquared(fmath.QuickExp(fmath.QuickLog(r)*0.1) * (50 / math.Pi))
	root := math.Sqrt(math.Sqrt(r))
	return math.FMA(wave, root, root)
}

// minusSinRoot returns −sin √a.
func minusSinRoot(a float64) float64 {
	return math.FMA(fmath.SinPiSquared(math.FMA(math.Sqrt(a), 0.5/math.Pi, -0.25)), 2, -1)
}

func foldedSchwefelTerm(x, _, penalty float64) float64 {
	// Up to 1000, this is the size itself or its mirror image in 500.
	size := math.Abs(x)
	short := math.FMA(math.RoundToEven(size*(1./500)), 500, -size)
	folded := ifLess(500, size, ifLess(0, short, short, short+500), size)
	excess := greater(0, size-500)
	return math.FMA(math.Copysign(folded, x), minusSinRoot(folded), math.FMA(excess*excess, penalty, schwefelHeight))
}

// weierstrassTerm works as [weierstrassGo] does. stride is 3 to the power of steps.
func weierstrassTerm(x float64, chains, steps int, stride float64) float64 {
	r := x - math.RoundToEven(x)
	var terms [3]float64
	for chain, factor := 0, 1.0; chain < chains; chain, factor = chain+1, factor*stride {
		terms[chain] = fmath.SinPiSquaredReduced(math.FMA(r, factor, -math.RoundToEven(r*factor)))
	}
	// The chains' terms of one step are joined first, from the smallest.
	shrink, weight, total := 1/float64(int(1)<<steps), 2.0, 0.0
	for range steps {
		joined := terms[chains-1]
		for chain := chains - 2; chain >= 0; chain-- {
			joined = math.FMA(joined, shrink, terms[chain])
		}
		total = math.FMA(joined, weight, total)
		weight /= 2
		for chain, t := range terms[:chains] {
			u := math.FMA(t, -4, 3)
			terms[chain] = t * (u * u)
		}
	}
	return total
}

// katsuuraTerm gets each distance from the one before, without rounding.
func katsuuraTerm(x, weight, _ float64) float64 {
	distance, total := math.Abs(x-math.RoundToEven(x)), 0.0
	for spacing := 0.5; spacing >= 0x1p-32; spacing /= 2 {
		distance = min(distance, spacing-distance)
		total += distance
	}
	return fmath.QuickLog(math.FMA(total, weight, 1))
}
