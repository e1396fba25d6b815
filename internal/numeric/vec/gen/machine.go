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

// address loads a pointer argument.
func address(name string) reg.Register { return build.Load(build.Param(name), build.GP64()) }

// from is the memory that starts so many bytes after base.
func (m machine) from(base reg.Register, bytes int) memory {
	return memory{operand.Mem{Base: base, Disp: bytes}, m.width * valueBytes}
}

// length loads the length of a slice argument.
func length(name string) reg.Register { return build.Load(build.Param(name).Len(), build.GP64()) }

// A cursor walks over slices of one length.
type cursor struct {
	machine
	index, left reg.Register
}

func (m machine) walk(slice string) cursor { return m.cursorOver(length(slice)) }

// count walks over so many values.
func (m machine) count(values int) cursor {
	left := build.GP64()
	build.MOVQ(operand.U32(values), left)
	return m.cursorOver(left)
}

func (m machine) cursorOver(left reg.Register) cursor {
	c := cursor{m, build.GP64(), left}
	build.XORQ(c.index, c.index)
	return c
}

// skip moves past as many values as an argument says.
func (c cursor) skip(name string) cursor {
	build.Load(build.Param(name), c.index)
	build.SUBQ(c.index, c.left)
	return c
}

// at is the memory of a slice from the cursor on.
func (c cursor) at(base reg.Register) memory {
	return memory{operand.Mem{Base: base, Index: c.index, Scale: valueBytes}, c.width * valueBytes}
}

// loop repeats body while at least step values are left.
func (c cursor) loop(label string, step int, body func()) {
	size := operand.Imm(uint64(step))
	build.SUBQ(size, c.left)
	build.JLT(operand.LabelRef(label + "_done"))
	build.Label(label)
	body()
	build.ADDQ(size, c.index)
	build.SUBQ(size, c.left)
	build.JGE(operand.LabelRef(label))
	build.Label(label + "_done")
	build.ADDQ(size, c.left)
}
