package main

import (
	"math"
	"slices"

	"github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"
)

// A step gives a reduction its next eight values. Past the end of the input
// they are zeros, which must leave the accumulators as they are.
type step struct {
	read func(memory) vector
	x, y memory
}

type reduction struct {
	name    string
	pairs   bool // takes a second slice, y
	product bool
	fold    func(total vector, s step)
}

func (m machine) reductions() {
	for _, r := range []reduction{
		{name: "sum", fold: func(total vector, s step) { total.apply(build.VADDPD, s.read(s.x)) }},
		{name: "sumSquares", fold: func(total vector, s step) {
			x := s.read(s.x)
			total.addProduct(x, x)
		}},
		{name: "dot", pairs: true, fold: func(total vector, s step) { total.addProduct(s.read(s.x), s.read(s.y)) }},
		{name: "weightedSquares", pairs: true, fold: func(total vector, s step) {
			x := s.read(s.x)
			total.addProduct(m.mul(x, x), s.read(s.y))
		}},
		{name: "sumSinPiSquared", fold: func(total vector, s step) { total.apply(build.VADDPD, m.sinPiSquared(s.read(s.x))) }},
		{name: "cosineProduct", pairs: true, product: true, fold: m.cosineProduct},
		{name: "rosenbrock", pairs: true, fold: m.rosenbrock},
		{name: "schaffer", pairs: true, fold: m.schaffer},
		{name: "weierstrass", fold: m.weierstrass},
	} {
		signature := "func(x []float64) float64"
		if r.pairs {
			signature = "func(x, y []float64) float64"
		}
		m.kernel(r.name, signature, func() { m.reduce(r) })
	}
}

func (m machine) cosineProduct(total vector, s step) {
	sine := m.sinPiSquared(m.mul(s.read(s.x), s.read(s.y)))
	total.apply(build.VMULPD, m.splat(sine, 1).addProduct(sine, m.constant(-2)))
}

func (m machine) rosenbrock(total vector, s step) {
	x := s.read(s.x)
	valley := s.read(s.y).set(build.VFMSUB231PD, x, x)
	offset := m.sub(x, s.read(m.stored(math.Float64bits(1)))) // read, so that it too is zero past the end
	total.apply(build.VADDPD, m.mul(offset, offset).addProduct(m.mul(valley, valley), m.constant(100)))
}

func (m machine) schaffer(total vector, s step) {
	x, y := s.read(s.x), s.read(s.y)
	r := m.mul(x, x).addProduct(y, y)
	damping := m.splat(r, 1).addProduct(r, m.constant(0.001))
	wave := m.sub(m.sinPiSquared(m.mul(m.sqrt(r), m.constant(1/math.Pi))), m.constant(0.5))
	total.apply(build.VADDPD, m.add(m.div(wave, m.mul(damping, damping)), m.constant(0.5)))
}

func (m machine) weierstrass(total vector, s step) {
	const steps, stride = 7, 2187
	x := s.read(s.x)
	r := m.sub(x, m.round(x))
	angles := r
	for _, factor := range []float64{stride, stride * stride} {
		turns := m.round(m.mul(r, m.constant(factor)))
		angles = slices.Concat(angles, turns.set(build.VFMSUB231PD, r, m.constant(factor)))
	}
	terms := m.sinPiSquaredReduced(angles)
	for step := range steps {
		for chain, t := range slices.Collect(slices.Chunk(terms, len(x))) {
			total.addProduct(t, m.constant(math.Ldexp(2, -(chain*steps+step))))
		}
		if step < steps-1 {
			u := m.splat(terms, 3).addProduct(terms, m.constant(-4))
			terms.apply(build.VMULPD, u.apply(build.VMULPD, u))
		}
	}
}

func (m machine) reduce(r reduction) {
	combine, neutral := instruction(build.VADDPD), 0.0
	if r.product {
		combine, neutral = build.VMULPD, 1
	}
	c := m.walk("x")
	s := step{read: func(from memory) vector { return m.load(lanes, from) }, x: c.at(pointer("x"))}
	if r.pairs {
		s.y = c.at(pointer("y"))
	}
	total := m.load(lanes, m.constant(neutral))
	c.loop("loop", lanes, func() { r.fold(total, s) })

	build.TESTQ(c.left, c.left)
	build.JZ(operand.LabelRef("fold"))
	s.read = m.partialReader(c.left)
	r.fold(total, s)

	build.Label("fold")
	m.returnFolded(total, combine)
}

// partialReader reads count values, fewer than eight, and touches no others.
func (m machine) partialReader(count reg.Register) func(memory) vector {
	window := build.GP64()
	build.LEAQ(m.tailMask.Offset(lanes*valueBytes), window)
	build.SHLQ(operand.Imm(3), count)
	build.SUBQ(count, window)
	return func(from memory) vector {
		v := m.load(lanes, m.from(window, 0))
		if !m.avx512() {
			return v.apply(fixed(build.VMASKMOVPD), from)
		}
		mask := build.K()
		build.VPMOVQ2M(v[0], mask)
		build.VMOVUPD_Z(from.part(0), mask, v[0])
		return v
	}
}

// returnFolded combines the eight accumulators by halving three times. It works
// in the low registers, since the high ones need AVX-512VL at these widths.
func (m machine) returnFolded(total vector, combine instruction) {
	if m.avx512() {
		build.VMOVAPD(total[0], reg.Z0)
		build.VEXTRACTF64X4(operand.Imm(1), reg.Z0, reg.Y1)
		total = vector{reg.Y0, reg.Y1}
	}
	combine(total[1], total[0], reg.Y0)
	build.VEXTRACTF128(operand.Imm(1), reg.Y0, reg.X1)
	combine(reg.X1, reg.X0, reg.X0)
	build.VPERMILPD(operand.Imm(1), reg.X0, reg.X1)
	combine(reg.X1, reg.X0, reg.X0)
	result, err := build.ReturnIndex(0).Resolve()
	if err != nil {
		panic(err)
	}
	build.VMOVSD(reg.X0, result.Addr)
}
