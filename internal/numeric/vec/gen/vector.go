package main

import (
	"github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/operand"

	"github.com/antbench/antbench/internal/numeric/fmath"
)

const signBit = 1 << 63

// A source supplies one operand for each register of a vector.
type source interface{ part(i int) operand.Op }

// A vector is a list of registers. An operation on it is emitted once for each,
// which interleaves their dependency chains.
type vector []operand.Op

func (v vector) part(i int) operand.Op { return v[i%len(v)] }

// memory is consecutive values, or with a stride of zero one constant.
type memory struct {
	operand.Mem
	stride int
}

func (m memory) part(i int) operand.Op { return m.Offset(i * m.stride) }

// An instruction takes its operands in Go's order: b, a, destination.
type instruction func(...operand.Op)

// fixed adapts an instruction that avo declares with exactly three operands.
func fixed(emit func(b, a, dst operand.Op)) instruction {
	return func(ops ...operand.Op) { emit(ops[0], ops[1], ops[2]) }
}

// registers allocates a vector of n values.
func (m machine) registers(n int) vector {
	v := make(vector, n/m.width)
	for i := range v {
		if m.avx512() {
			v[i] = build.ZMM()
		} else {
			v[i] = build.YMM()
		}
	}
	return v
}

func (m machine) like(v vector) vector { return m.registers(len(v) * m.width) }

func (m machine) load(n int, from source) vector { return m.unary(build.VMOVUPD, n, from) }

func (v vector) store(to source) {
	for i := range v {
		build.VMOVUPD(v[i], to.part(i))
	}
}

// set emits v = a op b.
func (v vector) set(op instruction, a, b source) vector {
	for i := range v {
		op(b.part(i), a.part(i), v[i])
	}
	return v
}

// apply emits v = v op b.
func (v vector) apply(op instruction, b source) vector { return v.set(op, v, b) }

// mulAdd emits v = v·a + b, fused.
func (v vector) mulAdd(a vector, b source) vector { return v.set(build.VFMADD213PD, a, b) }

// addProduct emits v += a·b, fused.
func (v vector) addProduct(a vector, b source) vector { return v.set(build.VFMADD231PD, a, b) }

// immediate is an instruction's constant operand.
type immediate uint8

func (n immediate) part(int) operand.Op { return operand.U8(n) }

func (m machine) binary(op instruction, a vector, b source) vector { return m.like(a).set(op, a, b) }

func (m machine) add(a vector, b source) vector { return m.binary(build.VADDPD, a, b) }
func (m machine) sub(a vector, b source) vector { return m.binary(build.VSUBPD, a, b) }
func (m machine) mul(a vector, b source) vector { return m.binary(build.VMULPD, a, b) }
func (m machine) div(a vector, b source) vector { return m.binary(build.VDIVPD, a, b) }

// splat returns as many copies of x as v has values.
func (m machine) splat(v vector, x float64) vector { return m.load(len(v)*m.width, m.constant(x)) }

// unary emits an instruction of one operand, for n values.
func (m machine) unary(op instruction, n int, a source) vector {
	v := m.registers(n)
	for i := range v {
		op(a.part(i), v[i])
	}
	return v
}

func (m machine) sqrt(a vector) vector { return m.unary(build.VSQRTPD, len(a)*m.width, a) }

// round rounds to the nearest integer, ties to even.
func (m machine) round(a vector) vector {
	const nearestQuietly = immediate(8)
	if m.avx512() {
		return m.binary(build.VRNDSCALEPD, a, nearestQuietly)
	}
	return m.binary(fixed(build.VROUNDPD), a, nearestQuietly)
}

func (m machine) horner(x vector, coefficients []float64) vector {
	p := m.splat(x, coefficients[len(coefficients)-1])
	for i := len(coefficients) - 2; i >= 0; i-- {
		p.mulAdd(x, m.constant(coefficients[i]))
	}
	return p
}

// sinPiSquared mirrors [fmath.SinPiSquared].
func (m machine) sinPiSquared(x vector) vector { return m.sinPiSquaredReduced(m.sub(x, m.round(x))) }

func (m machine) sinPiSquaredReduced(r vector) vector {
	square := m.mul(r, r)
	p := m.horner(square, fmath.SinSeries)
	return m.mul(m.mul(square, p), p)
}
