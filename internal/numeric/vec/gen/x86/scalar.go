package x86

import (
	"github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/operand"

	"github.com/antbench/antbench/internal/numeric/vec/gen/isa"
)

func (t target) Function(name, signature string, body func()) {
	t.avo.Function(name)
	t.avo.Attributes(build.NOSPLIT)
	t.avo.SignatureExpr(signature)
	body()
	t.avo.VZEROUPPER()
	t.avo.RET()
}

func (t target) Label(name string) { t.avo.Label(name) }
func (t target) Jump(label string) { t.avo.JMP(operand.LabelRef(label)) }

func (t target) JumpIf(a isa.Scalar, is isa.Condition, b isa.Operand, label string) {
	if b == isa.Immediate(0) {
		t.avo.TESTQ(t.op(a), t.op(a))
	} else {
		t.avo.CMPQ(t.op(a), t.op(b))
	}
	t.jumpOnFlags(is, label)
}

func (t target) CountDown(a isa.Scalar, n int, is isa.Condition, label string) {
	if n == 1 && is == isa.NotEqual {
		t.avo.DECQ(t.op(a))
	} else {
		t.Decrease(a, isa.Immediate(n))
	}
	t.jumpOnFlags(is, label)
}

func (t target) jumpOnFlags(is isa.Condition, label string) {
	jumps := map[isa.Condition]func(operand.Op){
		isa.Less: t.avo.JLT, isa.LessOrEqual: t.avo.JLE, isa.GreaterOrEqual: t.avo.JGE,
		isa.Equal: t.avo.JZ, isa.NotEqual: t.avo.JNZ, isa.Below: t.avo.JB,
	}
	jumps[is](operand.LabelRef(label))
}

func (t target) NewScalar() isa.Scalar { return isa.Scalar(t.number(t.avo.GP64())) }

func (t target) Set(dst isa.Scalar, from isa.Operand) {
	switch n, immediate := from.(isa.Immediate); {
	case immediate && n == 0:
		t.avo.XORQ(t.op(dst), t.op(dst))
	case immediate && n > 0:
		t.avo.MOVQ(operand.U32(n), t.op(dst))
	default:
		t.avo.MOVQ(t.op(from), t.op(dst))
	}
}

func (t target) Increase(dst isa.Scalar, by isa.Operand)  { t.avo.ADDQ(t.op(by), t.op(dst)) }
func (t target) Decrease(dst isa.Scalar, by isa.Operand)  { t.avo.SUBQ(t.op(by), t.op(dst)) }
func (t target) SetAddress(dst isa.Scalar, of isa.Memory) { t.avo.LEAQ(t.op(of), t.op(dst)) }

func (t target) Multiply(dst, a isa.Scalar, factor int) {
	t.avo.IMUL3Q(t.op(isa.Immediate(factor)), t.op(a), t.op(dst))
}

func (t target) StoreScalar(s isa.Scalar, to isa.Argument) { t.avo.MOVQ(t.op(s), t.op(to)) }
