package main

import (
	"math"
	"slices"

	"github.com/antbench/antbench/internal/numeric/fmath"
	"github.com/antbench/antbench/internal/numeric/vec/gen/isa"
)

const (
	mantissaBits       = 52
	singleMantissaBits = 23
	normalsBytes       = 128 * singleBytes // of the radii of one block, or of its angles
)

func (m machine) noiseKernels() {
	m.kernel("uniforms", "func(state *[4][8]uint64, dst []float64)", func() {
		m.generate(func(word vector) vector {
			return word.apply(isa.ShiftRight, immediate(64-mantissaBits)).apply(isa.Or, m.constant(1)).apply(isa.Sub, m.constant(1))
		})
	})
	m.kernel("words", "func(state *[4][8]uint64, dst []uint64)", func() { m.generate(func(word vector) vector { return word }) })
	m.kernel("boxMuller", "func(dst *[256]float64, words *[128]uint64)", m.boxMuller)
}

// generate fills dst with the generator's words, each passed through finish.
func (m machine) generate(finish func(word vector) vector) {
	state, dst := m.argument("state"), m.pointer("dst")
	word := func(i int) memory { return m.from(state, i*lanes*valueBytes) }
	a, b, c, d := m.load(lanes, word(0)), m.load(lanes, word(1)), m.load(lanes, word(2)), m.load(lanes, word(3))
	cursor := m.walk("dst")
	cursor.loop("loop", lanes, func() {
		finish(m.binary(isa.AddInt, a, d)).store(cursor.at(dst))
		shifted := m.binary(isa.ShiftLeft, b, immediate(17))
		c.apply(isa.Xor, a)
		d.apply(isa.Xor, b)
		b.apply(isa.Xor, c)
		a.apply(isa.Xor, d)
		c.apply(isa.Xor, shifted)
		m.RotateLeft(d.bare(), 45)
	})
	for i, v := range []vector{a, b, c, d} {
		v.store(word(i))
	}
}

// boxMuller works on the words in place, in passes whose chains are short enough
// to overlap, and then widens them.
func (m machine) boxMuller() {
	dst, words := m.argument("dst"), m.argument("words")
	step := m.width * m.Registers() / 8 // as many registers as there is room for
	pass := func(label string, values int, body func(cursor)) {
		c := m.count(values)
		c.loop(label, step, func() { body(c) })
	}
	const half = normalsBytes / valueBytes
	pass("radii", half, func(c cursor) { m.radii(step, c.at(words)) })
	pass("turn", half, func(c cursor) {
		m.turn(step, c.at(words), memory{c.at(words).Plus(normalsBytes), m.width * valueBytes})
	})
	pass("widen", 4*half, func(c cursor) {
		singles := memory{isa.Memory{Base: words, Index: c.index, Scale: singleBytes}, m.width * singleBytes}
		m.unary(isa.Widen, step, singles).store(c.at(dst))
	})
}

// radii mirrors radiusOf, on the room of n doubles.
func (m machine) radii(n int, words memory) {
	lowest := math.Float32bits(math.Sqrt2 / 2)
	u := m.unary(isa.FromInt32, n, m.load(n, words).apply(isa.ShiftRight32, immediate(1))).apply(isa.Add32, m.single(0.5))
	u.apply(isa.SubInt32, m.word(lowest))
	m.unary(isa.FromInt32, n, m.binary(isa.ShiftRightSigned32, u, immediate(singleMantissaBits)).apply(isa.SubInt32, m.word(31))).
		apply(isa.Mul32, m.single(-math.Ln2)).store(words)
	u.apply(isa.And32, m.word(1<<singleMantissaBits-1)).apply(isa.AddInt32, m.word(lowest))
	s := m.binary(isa.Sub32, u, m.single(1))
	s.apply(isa.Div32, u.apply(isa.Add32, m.single(1)))
	log := m.horner32(m.binary(isa.Mul32, s, s), fmath.LogSeries32[:]).apply(isa.Mul32, s)
	m.unary(isa.Sqrt32, n, m.load(n, words).apply(isa.Sub32, log)).store(words)
}

// turn mirrors the rest of boxMullerGo, and leaves a pair where its words were.
func (m machine) turn(n int, radii, words memory) {
	angle := m.unary(isa.FromInt32, n, m.load(n, words).apply(isa.ShiftLeft32, immediate(2))).apply(isa.Mul32, m.single(math.Pi/4*0x1p-31))
	square := m.binary(isa.Mul32, angle, angle)
	sine := m.horner32(square, fmath.SinSeries32[:]).apply(isa.Mul32, angle)
	cosine := m.horner32(square, fmath.CosSeries32[:])
	x := m.binary(isa.Sub32, cosine, sine).apply(isa.Mul32, radii)
	y := cosine.apply(isa.Add32, sine).apply(isa.Mul32, radii)
	signs := m.load(n, words)
	x.apply(isa.Xor32, m.binary(isa.And32, signs, m.word(1<<31))).store(radii)
	y.apply(isa.Xor32, signs.apply(isa.ShiftLeft32, immediate(1)).apply(isa.And32, m.word(1<<31))).store(words)
}

// horner32 mirrors [fmath.Horner32].
func (m machine) horner32(x vector, coefficients []float32) vector {
	last := len(coefficients) - 1
	p := m.binary(isa.Mul32, x, m.single(coefficients[last]))
	for _, c := range slices.Backward(coefficients[1:last]) {
		p.apply(isa.Add32, m.single(c)).apply(isa.Mul32, x)
	}
	return p.apply(isa.Add32, m.single(coefficients[0]))
}
