package main

import (
	"github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"
)

const (
	lanes      = 8
	valueBytes = 8
)

// A machine emits code for one instruction set.
type machine struct {
	suffix string
	width  int // values in a register
	*pool
}

func (m machine) avx512() bool { return m.width == lanes }

// kernel emits a function.
func (m machine) kernel(name, signature string, body func()) {
	build.TEXT(name+m.suffix, build.NOSPLIT, signature)
	build.Pragma("noescape")
	body()
	build.VZEROUPPER()
	build.RET()
}

// pointer loads the address of a slice argument's first element.
func pointer(name string) reg.Register { return build.Load(build.Param(name).Base(), build.GP64()) }

// length loads the length of a slice argument.
func length(name string) reg.Register { return build.Load(build.Param(name).Len(), build.GP64()) }

// A cursor walks over slices of one length.
type cursor struct {
	machine
	index, left reg.Register
}

func (m machine) walk(slice string) cursor {
	c := cursor{m, build.GP64(), length(slice)}
	build.XORQ(c.index, c.index)
	return c
}

// at is the memory of a slice from the cursor on.
func (c cursor) at(base reg.Register) memory {
	return memory{operand.Mem{Base: base, Index: c.index, Scale: valueBytes}, c.width * valueBytes}
}

// loop repeats body while at least step values are left.
func (c cursor) loop(label string, step int, body func()) {
	build.Label(label)
	build.CMPQ(c.left, operand.Imm(uint64(step)))
	build.JLT(operand.LabelRef(label + "_done"))
	body()
	build.ADDQ(operand.Imm(uint64(step)), c.index)
	build.SUBQ(operand.Imm(uint64(step)), c.left)
	build.JMP(operand.LabelRef(label))
	build.Label(label + "_done")
}
