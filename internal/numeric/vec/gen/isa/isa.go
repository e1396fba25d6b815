// Package isa is what the description of a kernel knows of a processor: a
// [Target] that takes portable operations on as many registers as it asks for.
package isa

// An Operand is a [Vector], [Scalar], [Memory], [Constant], [Immediate] or [Argument].
type Operand interface{ operand() }

type (
	// A Vector is a vector register.
	Vector int
	// A Scalar is a register for an integer or an address. The zero value is no register.
	Scalar int
	// A Constant is 64 bits, repeated to fill a vector.
	Constant uint64
	// An Immediate is a small integer inside an instruction.
	Immediate int

	// Memory is the address Base + Index·Scale + Offset, in bytes. Scale is 1, 2, 4 or 8.
	Memory struct {
		Base, Index   Scalar
		Scale, Offset int
	}
	// An Argument is the place of a parameter or a result, in Go's frame.
	Argument struct {
		Name   string
		Offset int
	}

	// A Mask holds the result of a comparison, for each value of a vector.
	Mask int
	// A Table holds eight values in single precision.
	Table int
	// A Check remembers whether every comparison so far was true.
	Check int
)

func (Vector) operand()    {}
func (Scalar) operand()    {}
func (Constant) operand()  {}
func (Immediate) operand() {}
func (Memory) operand()    {}
func (Argument) operand()  {}

// Plus returns the address so many bytes further on.
func (m Memory) Plus(bytes int) Memory {
	m.Offset += bytes
	return m
}

// A Condition compares two values. It is false if one is NaN.
type Condition int

// The conditions. Vectors take the first three.
const (
	Less Condition = iota
	LessOrEqual
	Equal
	NotEqual
	GreaterOrEqual
	Below // less, for addresses
)

// A Target emits functions for one instruction set.
type Target interface {
	Flow
	Integers
	Vectors

	// Name ends the names of the target's functions.
	Name() string
	// Width is the number of doubles in a register.
	Width() int
	// Registers is the number of vector registers. A kernel that needs more is an error.
	Registers() int
}

// Flow is the functions and the jumps within them.
type Flow interface {
	// Function emits a function with a Go signature, around what body emits.
	Function(name, signature string, body func())
	Label(name string)
	Jump(label string)
	// JumpIf compares a with b, which is a Scalar or an Immediate.
	JumpIf(a Scalar, is Condition, b Operand, label string)
	// CountDown subtracts n from a, and jumps if the result compares so with zero.
	CountDown(a Scalar, n int, is Condition, label string)
}

// Integers is the work on addresses and counts.
type Integers interface {
	NewScalar() Scalar
	// Set copies a Scalar, an Immediate, an Argument or eight bytes of Memory.
	Set(dst Scalar, from Operand)
	// Increase and Decrease change dst by a Scalar or an Immediate.
	Increase(dst Scalar, by Operand)
	Decrease(dst Scalar, by Operand)
	Multiply(dst, a Scalar, factor int)
	SetAddress(dst Scalar, of Memory)
	StoreScalar(s Scalar, to Argument)
}

// Vectors is the work on values. It has methods for the steps that each
// processor does in its own way, and an [Op] for every other.
type Vectors interface {
	NewVector() Vector
	// Constant returns the best form of a constant for the next few operations.
	Constant(bits uint64) Operand
	// Do emits an operation. Of two operands, only b may be other than a Vector.
	// An operation with one operand takes it as a, and nil as b.
	Do(op Op, dst Vector, a, b Operand)
	Store(v Vector, to Memory)

	// PartialReader returns a function that loads the first count of eight values,
	// where 0 < count < 8. It reads no others, and gives zeros for them. The
	// caller must not use count again.
	PartialReader(count Scalar) func(from Operand) []Vector
	// Fold stores ((0∘4) ∘ (2∘6)) ∘ ((1∘5) ∘ (3∘7)) of eight values in Memory, an Argument or a Scalar.
	Fold(op Op, values []Vector, to Operand)
	// Distance returns a function that computes |a − b|.
	Distance() func(a Vector, b Operand) Vector
	// RotateLeft rotates each 64 bits in place.
	RotateLeft(v []Vector, bits int)
	// Unzip loads the values of two registers, and parts those at even places from those at odd ones.
	Unzip(from Memory) (even, odd Vector)

	Compare(a Vector, is Condition, b Operand) Mask
	// Choose keeps v where the mask is set, and overwrites the rest from other.
	Choose(mask Mask, v, other Vector)
	// Tally adds 1 to each integer of counts where the mask is set.
	Tally(counts Vector, mask Mask)

	LoadTable(from Memory) Table
	// Indices returns a function that looks up a table's entries at indices of 32 bits, each below 8.
	Indices(at Memory) func(Table) Vector

	NewCheck() Check
	// CheckAtLeast fails the check unless a ≥ b in every place. It overwrites a.
	CheckAtLeast(check Check, a, b Vector)
	JumpIfPassed(check Check, label string)
	// StoreCheck stores true if the check has not failed.
	StoreCheck(check Check, to Argument)
}
