package vec

import "math"

// A term is a function that is applied to each value of a block on its own.
type term int

const (
	termAddScaled term = iota
	termMultiply
	termExcess
	termShortfall
	termStretch
	termSteps
	termExp
	termPower
	termOscillate
	termAsymmetric
	termSinSquared
	termCosine
	termRastrigin
	termRosenbrock
	termSchaffer6
	termSchaffer7
	termSchwefel
	termFoldedSchwefel
	termWeierstrass21
	termWeierstrass12
	termKatsuura
	termCount
)

// A termKernel sets dst[i] from x[i], y[i] and c. In assembly, it rounds the
// length up to whole vectors.
type termKernel func(dst, x, y []float64, c float64)

type terms [termCount]termKernel

func (b Block) apply(t term, other Block, c float64) Block {
	b.mustMatch(other)
	return b.step(b.Len(), func(dst []float64) func() {
		kernel, x, y := &active.terms[t], b.values, other.values
		return func() { (*kernel)(dst, x, y, c) }
	})
}

// AddScaled returns x + c·y, where x is a value of the block.
func (b Block) AddScaled(c float64, y Block) Block {
	if len(b.values) == 1 { // a kernel would have to wait for the scalar store of the step before
		b.mustMatch(y)
		return b.step(1, func(dst []float64) func() {
			sum, x, y := &dst[0], &b.values[0], &y.values[0]
			return func() { *sum = math.FMA(*y, c, *x) }
		})
	}
	return y.apply(termAddScaled, b, c)
}

// Multiply returns x·y.
func (b Block) Multiply(y Block) Block { return b.apply(termMultiply, y, 0) }

// Excess returns max(0, |x| − limit).
func (b Block) Excess(limit float64) Block { return b.apply(termExcess, b, limit) }

// Shortfall returns max(0, goal − x·y).
func (b Block) Shortfall(y Block, goal float64) Block { return b.apply(termShortfall, y, goal) }

// Stretch returns factor·x where x·side is positive, and elsewhere x.
func (b Block) Stretch(side Block, factor float64) Block { return b.apply(termStretch, side, factor) }

// Steps rounds x to an integer or, where |x| ≤ ½, to a tenth. Ties go to even.
func (b Block) Steps() Block { return b.apply(termSteps, b, 0) }

// Exp returns exp(c·x), as [fmath.QuickExp] gives it.
func (b Block) Exp(c float64) Block { return b.apply(termExp, b, c) }

// Power returns |x|ʸ, for a positive y.
func (b Block) Power(y Block) Block { return b.apply(termPower, y, 0) }

// Oscillate is BBOB's T_osz: x·exp(0.049 (sin c₁h + sin c₂h)), where h = ln |x|,
// and (c₁, c₂) is (10, 7.9) for a positive x, or else (5.5, 3.1).
func (b Block) Oscillate() Block { return b.apply(termOscillate, b, 0) }

// Asymmetric is BBOB's T_asy: it raises a positive x to the power 1 + y√x.
func (b Block) Asymmetric(y Block) Block { return b.apply(termAsymmetric, y, 0) }

// SinSquared returns sin²(πc·x).
func (b Block) SinSquared(c float64) Block { return b.apply(termSinSquared, b, c) }

// Cosine returns cos(2π·frequency·x).
func (b Block) Cosine(frequency Block) Block { return b.apply(termCosine, frequency, 0) }

// Rastrigin returns x² + 10 − 10 cos 2πx.
func (b Block) Rastrigin() Block { return b.apply(termRastrigin, b, 0) }

// Rosenbrock returns the terms of [Rosenbrock].
func (b Block) Rosenbrock(next Block) Block { return b.apply(termRosenbrock, next, 0) }

// Schaffer6 returns the terms of [Schaffer].
func (b Block) Schaffer6(next Block) Block { return b.apply(termSchaffer6, next, 0) }

// Schaffer7 returns √s (1 + sin²(50 s^0.2)), where s² = x² + next².
func (b Block) Schaffer7(next Block) Block { return b.apply(termSchaffer7, next, 0) }

// Schwefel returns height − x sin √|x|.
func (b Block) Schwefel(height float64) Block { return b.apply(termSchwefel, b, height) }

// schwefelHeight is the largest x sin √|x| in [-500, 500], as the CEC programs give it.
const schwefelHeight = 418.9828872724338

// FoldedSchwefel is the CEC suites' form of [Block.Schwefel]. Where |x| > 500, it
// takes 500 − (|x| mod 500) for |x|, and adds penalty·(|x| − 500)².
func (b Block) FoldedSchwefel(penalty float64) Block { return b.apply(termFoldedSchwefel, b, penalty) }

// Weierstrass21 returns Σₖ 2¹⁻ᵏ sin²(3ᵏπx), for k from 0 to 20.
func (b Block) Weierstrass21() Block { return b.apply(termWeierstrass21, b, 0) }

// Weierstrass12 is [Block.Weierstrass21] with k up to 11.
func (b Block) Weierstrass12() Block { return b.apply(termWeierstrass12, b, 0) }

// Katsuura returns ln(1 + weight·Σⱼ dⱼ), for j from 1 to 32, where dⱼ is the
// distance from x to the nearest multiple of 2⁻ʲ.
func (b Block) Katsuura(weight Block) Block { return b.apply(termKatsuura, weight, 0) }
