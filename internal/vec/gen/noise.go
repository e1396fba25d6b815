package main

import (
	"math"
	"slices"

	"github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/operand"

	"github.com/antbench/antbench/internal/fmath"
)

const mantissaBits = 52

func (m machine) noiseKernels() {
	m.kernel("uniforms", "func(state *[4][8]uint64, dst []float64)", m.uniforms)
	m.kernel("boxMuller", "func(u, v []float64)", func() {
		m.radii()
		m.angles()
	})
}

func (m machine) uniforms() {
	state, dst := build.Load(build.Param("state"), build.GP64()), pointer("dst")
	word := func(i int) memory {
		return memory{operand.Mem{Base: state, Disp: i * lanes * valueBytes}, m.width * valueBytes}
	}
	a, b, c, d := m.load(lanes, word(0)), m.load(lanes, word(1)), m.load(lanes, word(2)), m.load(lanes, word(3))
	cursor := m.walk("dst")
	cursor.loop("loop", lanes, func() {
		m.binary(build.VPADDQ, a, d).apply(build.VPSRLQ, immediate(64-mantissaBits)).
			apply(build.VORPD, m.constant(1)).apply(build.VSUBPD, m.constant(1)).store(cursor.at(dst))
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

// radii replaces u by √(−2 ln(1 − u)), mirroring [fmath.Log].
func (m machine) radii() {
	u := pointer("u")
	block := 4 * m.width
	lowest := math.Float64bits(math.Sqrt2 / 2)
	c := m.walk("u")
	// Adding to the bits carries into the exponent exactly when the mantissa is √2 or more.
	carried := func() vector {
		return m.load(block, m.constant(1)).apply(build.VSUBPD, c.at(u)).apply(build.VPADDQ, m.pattern(math.Float64bits(1)-lowest))
	}
	c.loop("radii", block, func() {
		mantissa := carried().apply(build.VANDPD, m.pattern(1<<mantissaBits-1)).apply(build.VPADDQ, m.pattern(lowest))
		s := m.div(m.sub(mantissa, m.constant(1)), m.add(mantissa, m.constant(1)))
		log := m.mul(s, m.horner(m.mul(s, s), fmath.LogSeries))
		// An integer placed in the mantissa of 2⁵² converts by one subtraction.
		exponent := carried().apply(build.VPSRLQ, immediate(mantissaBits)).
			apply(build.VORPD, m.constant(1<<mantissaBits)).apply(build.VSUBPD, m.constant(1<<mantissaBits+1023))
		log.addProduct(exponent, m.constant(math.Ln2))
		m.sqrt(m.mul(log, m.constant(-2))).store(c.at(u))
	})
}

// angles turns radii u and uniform v into coordinates, mirroring [fmath.CosPi]
// and [fmath.SinPi] on angles that need no reduction.
func (m machine) angles() {
	u, v := pointer("u"), pointer("v")
	block := 2 * m.width
	c := m.walk("u")
	c.loop("angles", block, func() {
		angle := m.load(block, c.at(v)).apply(build.VADDPD, c.at(v)).apply(build.VSUBPD, m.constant(1))
		size := m.abs(angle)
		r := slices.Concat(
			m.splat(size, 0.5).apply(build.VSUBPD, size),
			m.splat(size, 1).apply(build.VSUBPD, size).apply(build.VMINPD, size))
		both := m.mul(r, m.horner(m.mul(r, r), fmath.SinSeries))
		cosine, sine := both[:len(size)], both[len(size):]
		sine.apply(build.VORPD, angle.apply(build.VANDPD, m.pattern(signBit)))
		m.mul(sine, c.at(u)).store(c.at(v))
		m.mul(cosine, c.at(u)).store(c.at(u))
	})
}
