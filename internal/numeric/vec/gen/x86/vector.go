package x86

import (
	"math"
	"sync"

	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"

	"github.com/antbench/antbench/internal/numeric/vec/gen/isa"
)

func (t target) NewVector() isa.Vector {
	if t.avx512() {
		return isa.Vector(t.number(t.avo.ZMM()))
	}
	return isa.Vector(t.number(t.avo.YMM()))
}

// result emits an operation into a new register.
func (t target) result(op isa.Op, a, b isa.Operand) isa.Vector {
	v := t.NewVector()
	t.Do(op, v, a, b)
	return v
}

// Constant broadcasts for AVX-512. The linker aligns the constants to only 32
// bytes, so a load of 64 could span two cache lines.
func (t target) Constant(bits uint64) isa.Operand {
	c := isa.Constant(bits)
	if t.avx512() {
		return t.result(isa.Broadcast, c, nil)
	}
	t.stored(c)
	return c
}

func (t target) Store(v isa.Vector, to isa.Memory) { t.avo.VMOVUPD(t.op(v), t.op(to)) }

func (t target) PartialReader(count isa.Scalar) func(isa.Operand) []isa.Vector {
	window := t.NewScalar()
	t.avo.LEAQ(t.tailMask.Offset(lanes*valueBytes), t.op(window))
	t.avo.SHLQ(operand.Imm(3), t.op(count))
	t.Decrease(window, count)
	return func(from isa.Operand) []isa.Vector {
		values := make([]isa.Vector, lanes/t.width)
		for i := range values {
			values[i] = t.result(isa.Copy, isa.Memory{Base: window, Offset: i * t.width * valueBytes}, nil)
		}
		for _, v := range values {
			t.loadMasked(v, from)
			if memory, ok := from.(isa.Memory); ok {
				from = memory.Plus(t.width * valueBytes)
			}
		}
		return values
	}
}

// loadMasked loads the places of v whose top bit is set, and clears the others.
func (t target) loadMasked(v isa.Vector, from isa.Operand) {
	if !t.avx512() {
		t.avo.VMASKMOVPD(t.op(from), t.op(v), t.op(v))
		return
	}
	mask := t.avo.K()
	t.avo.VPMOVQ2M(t.op(v), mask)
	t.avo.VMOVUPD_Z(t.op(from), mask, t.op(v))
}

// Fold works in the low registers, since the high ones need AVX-512VL at these widths.
func (t target) Fold(op isa.Op, values []isa.Vector, to isa.Operand) {
	combine := instructions[op]
	if t.avx512() {
		t.avo.VMOVAPD(t.op(values[0]), reg.Z0)
		t.avo.VEXTRACTF64X4(operand.Imm(1), reg.Z0, reg.Y1)
		combine(t.avo, reg.Y1, reg.Y0, reg.Y0)
	} else {
		combine(t.avo, t.op(values[1]), t.op(values[0]), reg.Y0)
	}
	t.avo.VEXTRACTF128(operand.Imm(1), reg.Y0, reg.X1)
	combine(t.avo, reg.X1, reg.X0, reg.X0)
	t.avo.VPERMILPD(operand.Imm(1), reg.X0, reg.X1)
	combine(t.avo, reg.X1, reg.X0, reg.X0)
	if _, integer := to.(isa.Scalar); integer {
		t.avo.VMOVQ(reg.X0, t.op(to))
	} else {
		t.avo.VMOVSD(reg.X0, t.op(to))
	}
}

func (t target) Distance() func(isa.Vector, isa.Operand) isa.Vector {
	allButSign := t.result(isa.Copy, t.Constant(math.MaxInt64), nil)
	return func(a isa.Vector, b isa.Operand) isa.Vector {
		difference := t.result(isa.Sub, a, b)
		t.Do(isa.And, difference, difference, allButSign)
		return difference
	}
}

func (t target) RotateLeft(values []isa.Vector, bits int) {
	if t.avx512() {
		for _, v := range values {
			t.avo.VPROLQ(operand.U8(bits), t.op(v), t.op(v))
		}
		return
	}
	var wrapped []isa.Vector
	for _, v := range values {
		wrapped = append(wrapped, t.result(isa.ShiftRight, v, isa.Immediate(64-bits)))
	}
	for _, v := range values {
		t.Do(isa.ShiftLeft, v, v, isa.Immediate(bits))
	}
	for i, v := range values {
		t.Do(isa.Or, v, v, wrapped[i])
	}
}

// Unzip takes one value of each pair from the two registers in turn, and then puts them in order.
func (t target) Unzip(from isa.Memory) (even, odd isa.Vector) {
	const swapMiddle = operand.U8(0b11_01_10_00)
	a, b := t.result(isa.Copy, from, nil), t.result(isa.Copy, from.Plus(t.Width()*valueBytes), nil)
	even, odd = t.NewVector(), t.NewVector()
	t.avo.VUNPCKLPD(t.op(b), t.op(a), t.op(even))
	t.avo.VUNPCKHPD(t.op(b), t.op(a), t.op(odd))
	for _, v := range []isa.Vector{even, odd} {
		if t.avo.VPERMPD(swapMiddle, t.op(v), t.op(v)); t.avx512() {
			t.avo.VSHUFF64X2(swapMiddle, t.op(v), t.op(v), t.op(v))
		}
	}
	return even, odd
}

// predicates are the comparisons that are false for NaN, and raise no exception.
var predicates = map[isa.Condition]operand.U8{isa.Equal: 0x00, isa.Less: 0x11, isa.LessOrEqual: 0x12}

func (t target) Compare(a isa.Vector, is isa.Condition, b isa.Operand) isa.Mask {
	predicate, ok := predicates[is]
	if !ok {
		panic("x86: vectors do not take this condition")
	}
	var mask reg.Register = t.avo.K()
	if !t.avx512() {
		mask = t.avo.YMM()
	}
	t.avo.VCMPPD(predicate, t.op(b), t.op(a), mask)
	return isa.Mask(t.number(mask))
}

func (t target) Choose(mask isa.Mask, v, other isa.Vector) {
	if t.avx512() {
		t.avo.VBLENDMPD(t.op(v), t.op(other), t.registers[mask], t.op(v))
	} else {
		t.avo.VBLENDVPD(t.registers[mask], t.op(v), t.op(other), t.op(v))
	}
}

// Tally subtracts −1, which is what AVX2 has in each place of a mask that is set.
func (t target) Tally(counts isa.Vector, mask isa.Mask) {
	if t.avx512() {
		t.avo.VPSUBQ_BCST(t.stored(math.MaxUint64), t.op(counts), t.registers[mask], t.op(counts))
	} else {
		t.Do(isa.SubInt, counts, counts, isa.Vector(mask))
	}
}

func (t target) LoadTable(from isa.Memory) isa.Table {
	if !t.avx512() {
		return isa.Table(t.result(isa.Copy32, from, nil))
	}
	table := t.NewVector()
	t.avo.VBROADCASTF32X8(t.op(from), t.op(table))
	return isa.Table(table)
}

// Indices loads again for each table under AVX2, which has no register to spare.
func (t target) Indices(at isa.Memory) func(isa.Table) isa.Vector {
	load := func() isa.Vector { return t.result(isa.Copy32, at, nil) }
	if t.avx512() {
		load = sync.OnceValue(load)
	}
	return func(table isa.Table) isa.Vector {
		indices, v := load(), t.NewVector()
		t.avo.VPERMPS(t.registers[table], t.op(indices), t.op(v))
		return v
	}
}

// NewCheck returns a register in which each failure sets a bit.
func (t target) NewCheck() isa.Check {
	failures := t.avo.GP32()
	t.avo.XORL(failures, failures)
	return isa.Check(t.number(failures))
}

func (t target) CheckAtLeast(check isa.Check, a, b isa.Vector) {
	const notGreaterOrEqual = operand.U8(0x19) // true for NaN
	failed := t.avo.GP32()
	if t.avx512() {
		mask := t.avo.K()
		t.avo.VCMPPD(notGreaterOrEqual, t.op(b), t.op(a), mask)
		t.avo.KMOVB(mask, failed)
	} else {
		t.avo.VCMPPD(notGreaterOrEqual, t.op(b), t.op(a), t.op(a))
		t.avo.VMOVMSKPD(t.op(a), failed)
	}
	t.avo.ORL(failed, t.registers[check])
}

func (t target) JumpIfPassed(check isa.Check, label string) {
	t.avo.TESTL(t.registers[check], t.registers[check])
	t.jumpOnFlags(isa.Equal, label)
}

func (t target) StoreCheck(check isa.Check, to isa.Argument) {
	passed := t.avo.GP8()
	t.avo.TESTL(t.registers[check], t.registers[check])
	t.avo.SETEQ(passed)
	t.avo.MOVB(passed, t.op(to))
}
