package main

import (
	"math"
	"slices"

	"github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/operand"

	"github.com/antbench/antbench/internal/numeric/fmath"
)

const (
	mantissaBits       = 52
	singleMantissaBits = 23
	normalsBytes       = 128 * singleBytes // of the radii of one block, or of its angles
)

func (m machine) noiseKernels() {
	m.kernel("uniforms", "func(state *[4][8]uint64, dst []float64)", func() {
		m.generate(func(word vector) vector {
			return word.apply(build.VPSRLQ, immediate(64-mantissaBits)).apply(build.VORPD, m.constant(1)).apply(build.VSUBPD, m.constant(1))
		})
	})
	m.kernel("words", "func(state *[4][8]uint64, dst []uint64)", func() { m.generate(func(word vector) vector { return word }) })
	m.kernel("boxMuller", "func(dst *[256]float64, words *[128]uint64)", m.boxMuller)
}

// generate fills dst with the generator's words, each passed through finish.
func (m machine) generate(finish func(word vector) vector) {
	state, dst := address("state"), pointer("dst")
	word := func(i int) memory { return m.from(state, i*lanes*valueBytes) }
	a, b, c, d := m.load(lanes, word(0)), m.load(lanes, word(1)), m.load(lanes, word(2)), m.load(lanes, word(3))
	cursor := m.walk("dst")
	cursor.loop("loop", lanes, func() {
		finish(m.binary(build.VPADDQ, a, d)).store(cursor.at(dst))
		shifted := m.binary(build.VPSLLQ, b, immediate(17))
		c.apply(build.VXORPD, a)
		d.apply(build.VXORPD, b)
		b.apply(build.VXORPD, c)
		a.apply(build.VXORPD, d)
		c.apply(build.VXORPD, shifted)
		m.rotateLeft(d, 45)
	})
	for i, v := range []vector{a, b, c, d} {
		v.store(word(i))
	}
}

func (m machine) rotateLeft(v vector, n immediate) {
	if m.avx512() {
		v.apply(build.VPROLQ, n)
		return
	}
	wrapped := m.binary(build.VPSRLQ, v, 64-n)
	v.apply(build.VPSLLQ, n).apply(build.VORPD, wrapped)
}

// boxMuller works on the words in place, in passes whose chains are short enough
// to overlap, and then widens them.
func (m machine) boxMuller() {
	dst, words := address("dst"), address("words")
	step := m.width * m.width / 2 // as many registers as there is room for
	pass := func(label string, values int, body func(cursor)) {
		c := m.count(values)
		c.loop(label, step, func() { body(c) })
	}
	const half = normalsBytes / valueBytes
	pass("radii", half, func(c cursor) { m.radii(step, c.at(words)) })
	pass("turn", half, func(c cursor) {
		m.turn(step, c.at(words), memory{c.at(words).Offset(normalsBytes), m.width * valueBytes})
	})
	pass("widen", 4*half, func(c cursor) {
		singles := memory{operand.Mem{Base: words, Index: c.index, Scale: singleBytes}, m.width * singleBytes}
		m.unary(build.VCVTPS2PD, step, singles).store(c.at(dst))
	})
}

// radii mirrors radiusOf, on the room of n doubles.
func (m machine) radii(n int, words memory) {
	lowest := math.Float32bits(math.Sqrt2 / 2)
	u := m.unary(build.VCVTDQ2PS, n, m.load(n, words).apply(build.VPSRLD, immediate(1))).apply(build.VADDPS, m.single(0.5))
	u.apply(build.VPSUBD, m.word(lowest))
	m.unary(build.VCVTDQ2PS, n, m.binary(build.VPSRAD, u, immediate(singleMantissaBits)).apply(build.VPSUBD, m.word(31))).
		apply(build.VMULPS, m.single(-math.Ln2)).store(words)
	u.apply(build.VANDPS, m.word(1<<singleMantissaBits-1)).apply(build.VPADDD, m.word(lowest))
	s := m.binary(build.VSUBPS, u, m.single(1))
	s.apply(build.VDIVPS, u.apply(build.VADDPS, m.single(1)))
	log := m.horner32(m.binary(build.VMULPS, s, s), fmath.LogSeries32[:]).apply(build.VMULPS, s)
	m.unary(build.VSQRTPS, n, m.load(n, words).apply(build.VSUBPS, log)).store(words)
}

// turn mirrors the rest of boxMullerGo, and leaves a pair where its words were.
func (m machine) turn(n int, radii, words memory) {
	angle := m.unary(build.VCVTDQ2PS, n, m.load(n, words).apply(build.VPSLLD, immediate(2))).apply(build.VMULPS, m.single(math.Pi/4*0x1p-31))
	square := m.binary(build.VMULPS, angle, angle)
	sine := m.horner32(square, fmath.SinSeries32[:]).apply(build.VMULPS, angle)
	cosine := m.horner32(square, fmath.CosSeries32[:])
	x := m.binary(build.VSUBPS, cosine, sine).apply(build.VMULPS, radii)
	y := cosine.apply(build.VADDPS, sine).apply(build.VMULPS, radii)
	signs := m.load(n, words)
	x.apply(build.VXORPS, m.binary(build.VANDPS, signs, m.word(1<<31))).store(radii)
	y.apply(build.VXORPS, signs.apply(build.VPSLLD, immediate(1)).apply(build.VANDPS, m.word(1<<31))).store(words)
}

// horner32 mirrors [fmath.Horner32].
func (m machine) horner32(x vector, coefficients []float32) vector {
	last := len(coefficients) - 1
	p := m.binary(build.VMULPS, x, m.single(coefficients[last]))
	for _, c := range slices.Backward(coefficients[1:last]) {
		p.apply(build.VADDPS, m.single(c)).apply(build.VMULPS, x)
	}
	return p.apply(build.VADDPS, m.single(coefficients[0]))
}
