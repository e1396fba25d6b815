package neon

import (
	"fmt"

	"github.com/antbench/antbench/internal/numeric/vec/gen/isa"
)

func (t *target) NewVector() isa.Vector            { return isa.Vector(t.newRegister(vectors)) }
func (t *target) Constant(bits uint64) isa.Operand { return isa.Constant(bits) }

func (t *target) Store(v isa.Vector, to isa.Memory) {
	t.access(instruction{form: storeVector, m: register(v)}, to)
}

// PartialReader jumps past the loads that are not wanted, as NEON has no masked
// load. The count seldom changes from call to call, so the jumps are predicted.
func (t *target) PartialReader(count isa.Scalar) func(isa.Operand) []isa.Vector {
	return func(from isa.Operand) []isa.Vector {
		t.labels++
		done := fmt.Sprint("partial", t.labels)
		values := make([]isa.Vector, lanes/width)
		for i := range values {
			values[i] = isa.Vector(t.result(form{text: "VMOVI $0, V{d}.B16"}, 0, 0))
		}
		for i, v := range values {
			t.JumpIf(count, isa.Less, isa.Immediate(i*width+1), done)
			t.access(instruction{form: loadDouble, d: register(v)}, from)
			if i < len(values)-1 {
				t.jumpOnFlags(isa.Equal, done)
				t.copy(register(v), from)
			}
			if memory, ok := from.(isa.Memory); ok {
				from = memory.Plus(registerBytes)
			}
		}
		t.Label(done)
		return values
	}
}

func (t *target) Fold(op isa.Op, values []isa.Vector, to isa.Operand) {
	combine := func(a, b isa.Vector) isa.Vector {
		v := t.NewVector()
		t.Do(op, v, a, b)
		return v
	}
	pair := combine(combine(values[0], values[2]), combine(values[1], values[3]))
	swapped := t.result(native("VEXT $8,", "B16"), register(pair), register(pair))
	total := combine(pair, isa.Vector(swapped))
	if s, integer := to.(isa.Scalar); integer {
		t.emit(instruction{form: form{text: "FMOVD F{n}, R{d}"}, d: register(s), n: register(total)})
	} else {
		t.access(instruction{form: form{text: "FMOVD F{m}, {i}(R{n})"}, m: register(total)}, to)
	}
}

func (t *target) Distance() func(isa.Vector, isa.Operand) isa.Vector {
	return func(a isa.Vector, b isa.Operand) isa.Vector {
		return isa.Vector(t.result(binary("fabd", "2d", 0x6ee0d400), register(a), t.read(b)))
	}
}

func (t *target) RotateLeft(values []isa.Vector, bits int) {
	insertRight := shift("VSRI", "D2")
	insertRight.updates = true
	for _, v := range values {
		rotated := t.NewVector()
		t.Do(isa.ShiftLeft, rotated, v, isa.Immediate(bits))
		t.emit(instruction{form: insertRight, d: register(rotated), n: register(v), i: 64 - bits})
		t.copy(register(v), rotated)
	}
}

func (t *target) Unzip(from isa.Memory) (even, odd isa.Vector) {
	a, b := t.read(from), t.read(from.Plus(registerBytes))
	return isa.Vector(t.result(native("VZIP1", "D2"), a, b)), isa.Vector(t.result(native("VZIP2", "D2"), a, b))
}

// mirrored holds the comparison of b with a, for each condition of a and b.
var mirrored = map[isa.Condition]form{isa.Less: greater, isa.LessOrEqual: greaterOrEqual, isa.Equal: equal}

func (t *target) Compare(a isa.Vector, is isa.Condition, b isa.Operand) isa.Mask {
	f, ok := mirrored[is]
	if !ok {
		panic("neon: vectors do not take this condition")
	}
	return isa.Mask(t.result(f, t.read(b), register(a)))
}

func (t *target) Choose(mask isa.Mask, v, other isa.Vector) {
	t.emit(instruction{form: inPlace("VBIF", "B16"), d: register(v), n: register(other), m: register(mask)})
}

// Tally subtracts the mask, which is −1 where it is set.
func (t *target) Tally(counts isa.Vector, mask isa.Mask) {
	t.Do(isa.SubInt, counts, counts, isa.Vector(mask))
}

// LoadTable fixes the places of a table's two registers, which must be neighbours.
func (t *target) LoadTable(from isa.Memory) isa.Table {
	t.known.tables++
	first := len(vectors.places) - 2*t.known.tables
	low := t.newRegister(kind{true, vectors.places[first:][:1]})
	high := t.newRegister(kind{true, vectors.places[first+1:][:1]})
	t.copy(low, from)
	t.copy(high, from.Plus(registerBytes))
	return isa.Table(low)
}

// Indices turns each index i into the four bytes 4i to 4i + 3.
func (t *target) Indices(at isa.Memory) func(isa.Table) isa.Vector {
	multiplyAdd := binary("mla", "4s", 0x4ea09400)
	multiplyAdd.updates = true
	bytes := t.copyOf(isa.Constant(0x03020100_03020100))
	t.emit(instruction{form: multiplyAdd, d: bytes, n: t.read(at), m: t.read(isa.Constant(0x04040404_04040404))})
	return func(table isa.Table) isa.Vector {
		v, low := t.NewVector(), register(table)
		t.emit(instruction{form: form{text: "VTBL V{m}.B16, [V{n}.B16, V{a}.B16], V{d}.B16"}, d: register(v), n: low, a: low + 1, m: bytes})
		return v
	}
}

// NewCheck returns a register in which each failure clears a place.
func (t *target) NewCheck() isa.Check {
	return isa.Check(t.result(form{text: "VMOVI $255, V{d}.B16"}, 0, 0))
}

func (t *target) CheckAtLeast(check isa.Check, a, b isa.Vector) {
	t.Do(isa.And, isa.Vector(check), isa.Vector(check), isa.Vector(t.Compare(b, isa.LessOrEqual, a)))
}

func (t *target) JumpIfPassed(check isa.Check, label string) {
	t.JumpIf(t.passed(check), isa.NotEqual, isa.Immediate(0), label)
}

func (t *target) StoreCheck(check isa.Check, to isa.Argument) {
	t.access(instruction{form: form{text: "MOVB R{m}, {i}(R{n})"}, m: register(t.passed(check))}, to)
}

// passed returns 1 if a check has not failed, and else 0.
func (t *target) passed(check isa.Check) isa.Scalar {
	low, high := t.NewScalar(), t.NewScalar()
	for i, half := range []isa.Scalar{low, high} {
		t.emit(instruction{form: form{text: "VMOV V{n}.D[{i}], R{d}"}, d: register(half), n: register(check), i: i})
	}
	t.integer("AND %s>>63, R{n}, R{d}", low, low, high)
	return low
}
