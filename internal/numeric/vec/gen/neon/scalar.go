package neon

import (
	"fmt"
	"maps"
	"math/bits"
	"strings"

	"github.com/antbench/antbench/internal/numeric/vec/gen/isa"
)

func (t *target) emit(in instruction) {
	t.code = append(t.code, in)
	stale := func(m isa.Memory, _ register) bool {
		return in.d != 0 && (register(m.Base) == in.d || register(m.Index) == in.d)
	}
	maps.DeleteFunc(t.known.addresses, stale)
}

func (t *target) Label(name string) {
	t.emit(instruction{label: name})
	t.forget()
}

func (t *target) Jump(label string) {
	t.emit(instruction{form: form{text: "B " + label}, jump: label, ends: true})
}

func (t *target) JumpIf(a isa.Scalar, is isa.Condition, b isa.Operand, label string) {
	t.integer("CMP %s, R{n}", 0, a, b)
	t.jumpOnFlags(is, label)
}

func (t *target) CountDown(a isa.Scalar, n int, is isa.Condition, label string) {
	t.integer("SUBS %s, R{n}, R{d}", a, a, isa.Immediate(n))
	t.jumpOnFlags(is, label)
}

var jumps = map[isa.Condition]string{
	isa.Less: "BLT", isa.LessOrEqual: "BLE", isa.GreaterOrEqual: "BGE", isa.Equal: "BEQ", isa.NotEqual: "BNE", isa.Below: "BLO",
}

func (t *target) jumpOnFlags(is isa.Condition, label string) {
	t.emit(instruction{form: form{text: jumps[is] + " " + label}, jump: label})
}

// integer emits an instruction whose operand b, at the %s of its text, is a Scalar or an Immediate.
func (t *target) integer(text string, dst, a isa.Scalar, b isa.Operand) {
	in := instruction{d: register(dst), n: register(a)}
	if n, ok := b.(isa.Immediate); ok {
		in.text, in.i = fmt.Sprintf(text, "${i}"), int(n)
	} else {
		in.text, in.m = fmt.Sprintf(text, "R{m}"), register(b.(isa.Scalar))
	}
	t.emit(in)
}

func (t *target) NewScalar() isa.Scalar { return isa.Scalar(t.newRegister(scalars)) }

func (t *target) Set(dst isa.Scalar, from isa.Operand) {
	switch from := from.(type) {
	case isa.Scalar:
		t.emit(instruction{form: copyScalar, d: register(dst), n: register(from)})
	case isa.Memory, isa.Argument:
		t.access(instruction{form: form{text: "MOVD {i}(R{n}), R{d}"}, d: register(dst)}, from)
	default:
		t.integer("MOVD %s, R{d}", dst, 0, from)
	}
}

func (t *target) Increase(dst isa.Scalar, by isa.Operand) {
	t.integer("ADD %s, R{n}, R{d}", dst, dst, by)
}

func (t *target) Decrease(dst isa.Scalar, by isa.Operand) {
	t.integer("SUB %s, R{n}, R{d}", dst, dst, by)
}

func (t *target) Multiply(dst, a isa.Scalar, factor int) {
	b := t.NewScalar()
	t.Set(b, isa.Immediate(factor))
	t.integer("MUL %s, R{n}, R{d}", dst, a, b)
}

func (t *target) SetAddress(dst isa.Scalar, of isa.Memory) {
	base := isa.Scalar(t.base(of))
	if of.Offset == 0 {
		t.Set(dst, base)
	} else {
		t.integer("ADD %s, R{n}, R{d}", dst, base, isa.Immediate(of.Offset))
	}
}

func (t *target) StoreScalar(s isa.Scalar, to isa.Argument) {
	t.access(instruction{form: form{text: "MOVD R{m}, {i}(R{n})"}, m: register(s)}, to)
}

// base returns a register with an address less its offset, since an instruction
// can take an index or an offset, but not both.
func (t *target) base(m isa.Memory) register {
	if m.Index == 0 {
		return register(m.Base)
	}
	m.Offset = 0
	sum, ok := t.known.addresses[m]
	if !ok {
		sum = t.newRegister(scalars)
		t.emit(instruction{
			form: form{text: "ADD R{m}<<{i}, R{n}, R{d}"},
			d:    sum, n: register(m.Base), m: register(m.Index), i: bits.TrailingZeros(uint(m.Scale)),
		})
		t.known.addresses[m] = sum
	}
	return sum
}

// access emits a load or a store, at Memory, a Constant or an Argument.
func (t *target) access(in instruction, at isa.Operand) {
	switch at := at.(type) {
	case isa.Constant:
		in.n, in.i = t.pool, t.file.offsetOf(at)
	case isa.Memory:
		in.n, in.i = t.base(at), at.Offset
	case isa.Argument:
		in.text = strings.Replace(in.text, "{i}(R{n})", fmt.Sprintf("%s+%d(FP)", at.Name, at.Offset), 1)
	default:
		panic(fmt.Sprintf("neon: %T has no address", at))
	}
	t.emit(in)
}
