package main

import (
	"github.com/mmcloughlin/avo/gotypes"

	"github.com/antbench/antbench/internal/numeric/vec/gen/isa"
)

const (
	lanes      = 8
	valueBytes = 8
)

// A machine emits kernels for one target.
type machine struct {
	isa.Target
	width   int       // values in a register
	kernels *[]kernel // the last is being emitted
}

type kernel struct {
	table, name string
	signature   *gotypes.Signature
}

func newMachine(t isa.Target) machine { return machine{t, t.Width(), new([]kernel)} }

// kernel emits a function. Its name is that of a field of vec's type path.
func (m machine) kernel(name, signature string, body func()) { m.kernelIn("", name, signature, body) }

// kernelIn emits a function for an array of kernels. table names both the
// array's field and its type, and name is the constant for the function's index.
func (m machine) kernelIn(table, name, signature string, body func()) {
	parsed, err := gotypes.ParseSignature(signature)
	if err != nil {
		panic(err)
	}
	*m.kernels = append(*m.kernels, kernel{table, name, parsed})
	m.Function(name+m.Name(), signature, body)
}

func (m machine) signature() *gotypes.Signature { return (*m.kernels)[len(*m.kernels)-1].signature }

func (m machine) parameter(name string) gotypes.Component { return m.signature().Params().Lookup(name) }

// result is the place of the kernel's result.
func (m machine) result() isa.Argument { return placeOf(m.signature().Results().At(0)) }

func placeOf(c gotypes.Component) isa.Argument {
	resolved, err := c.Resolve()
	if err != nil {
		panic(err)
	}
	return isa.Argument{Name: resolved.Addr.Symbol.Name, Offset: resolved.Addr.Disp}
}

// scalar returns a new register with a value.
func (m machine) scalar(value isa.Operand) isa.Scalar {
	s := m.NewScalar()
	m.Set(s, value)
	return s
}

// pointer loads the address of a slice argument's first element.
func (m machine) pointer(name string) isa.Scalar { return m.scalar(placeOf(m.parameter(name).Base())) }

// length loads the length of a slice argument.
func (m machine) length(name string) isa.Scalar { return m.scalar(placeOf(m.parameter(name).Len())) }

// argument loads an integer or a pointer.
func (m machine) argument(name string) isa.Scalar { return m.scalar(placeOf(m.parameter(name))) }

// broadcast fills one register with an argument of eight bytes.
func (m machine) broadcast(name string) vector { return m.broadcastFrom(placeOf(m.parameter(name))) }

// broadcastFrom fills one register with the eight bytes at a place.
func (m machine) broadcastFrom(place isa.Operand) vector {
	return m.unary(isa.Broadcast, m.width, same{place})
}

// from is the memory that starts so many bytes after base.
func (m machine) from(base isa.Scalar, bytes int) memory {
	return memory{isa.Memory{Base: base, Offset: bytes}, m.width * valueBytes}
}

// A cursor walks over slices of one length.
type cursor struct {
	machine
	index, left isa.Scalar
}

func (m machine) walk(slice string) cursor { return m.cursorOver(m.length(slice)) }

// count walks over so many values.
func (m machine) count(values int) cursor { return m.cursorOver(m.scalar(isa.Immediate(values))) }

func (m machine) cursorOver(left isa.Scalar) cursor {
	return cursor{m, m.scalar(isa.Immediate(0)), left}
}

// skip moves past as many values as an argument says.
func (c cursor) skip(name string) cursor {
	c.Set(c.index, placeOf(c.parameter(name)))
	c.Decrease(c.left, c.index)
	return c
}

// at is the memory of a slice from the cursor on.
func (c cursor) at(base isa.Scalar) memory {
	return memory{isa.Memory{Base: base, Index: c.index, Scale: valueBytes}, c.width * valueBytes}
}

// loop repeats body while at least step values are left.
func (c cursor) loop(label string, step int, body func()) {
	c.CountDown(c.left, step, isa.Less, label+"_done")
	c.Label(label)
	body()
	c.Increase(c.index, isa.Immediate(step))
	c.CountDown(c.left, step, isa.GreaterOrEqual, label)
	c.Label(label + "_done")
	c.Increase(c.left, isa.Immediate(step))
}
