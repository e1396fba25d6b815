// Package x86 is the targets AVX2 and AVX-512. It leaves registers and printing to avo.
package x86

import (
	"fmt"
	"math"
	"strings"

	"github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/ir"
	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/pass"
	"github.com/mmcloughlin/avo/printer"
	"github.com/mmcloughlin/avo/reg"

	"github.com/antbench/antbench/internal/numeric/vec/gen/isa"
)

const (
	lanes      = 8
	valueBytes = 8
	avx2       = "AVX2"
)

// A File collects the functions of both targets, and their constants.
type File struct {
	avo       *build.Context
	registers []reg.Register // by the numbers that the targets hand out

	tailMask  operand.Mem // eight set values, then eight clear ones
	constants operand.Mem // each repeated to fill the widest register
	offsets   map[isa.Constant]int
}

// NewFile returns a file without functions.
func NewFile() *File {
	f := &File{avo: build.NewContext(), registers: []reg.Register{nil}, offsets: map[isa.Constant]int{}}
	f.tailMask = f.data("tailMask")
	f.repeat(0, math.MaxUint64)
	f.repeat(lanes*valueBytes, 0)
	f.constants = f.data("constants")
	return f
}

// Targets returns AVX2 and AVX-512.
func (f *File) Targets() []isa.Target {
	return []isa.Target{target{f, avx2, 4}, target{f, "AVX512", 8}}
}

// Assembly returns the file's text.
func (f *File) Assembly() ([]byte, error) {
	file, err := f.avo.Result()
	if err != nil {
		return nil, err
	}
	if err := pass.Compile.Execute(file); err != nil {
		return nil, err
	}
	if err := pass.FunctionPass(staysWithinAVX2).Execute(file); err != nil {
		return nil, err
	}
	return printer.NewGoAsm(printer.Config{Name: "gen"}).Print(file)
}

// staysWithinAVX2 is needed because avo also hands out the 16 registers that only AVX-512 has.
func staysWithinAVX2(function *ir.Function) error {
	if !strings.HasSuffix(function.Name, avx2) {
		return nil
	}
	for _, in := range function.Instructions() {
		for _, r := range in.Registers() {
			if r.Kind() == reg.KindVector && reg.ToPhysical(r).PhysicalIndex() >= 16 {
				return fmt.Errorf("%s: out of registers", function.Name)
			}
		}
	}
	return nil
}

func (f *File) data(name string) operand.Mem {
	symbol := f.avo.StaticGlobal(name)
	f.avo.DataAttributes(build.RODATA | build.NOPTR)
	return symbol
}

// repeat writes eight copies of bits into the data symbol declared last.
func (f *File) repeat(offset int, bits uint64) {
	for i := range lanes {
		f.avo.AddDatum(offset+i*valueBytes, operand.U64(bits))
	}
}

func (f *File) stored(c isa.Constant) operand.Mem {
	offset, ok := f.offsets[c]
	if !ok {
		offset = len(f.offsets) * lanes * valueBytes
		f.offsets[c] = offset
		f.repeat(offset, uint64(c))
	}
	return f.constants.Offset(offset)
}

func (f *File) number(r reg.Register) int {
	f.registers = append(f.registers, r)
	return len(f.registers) - 1
}

// op returns an operand in avo's form.
func (f *File) op(o isa.Operand) operand.Op {
	switch o := o.(type) {
	case isa.Vector:
		return f.registers[o]
	case isa.Scalar:
		return f.registers[o]
	case isa.Constant:
		return f.stored(o)
	case isa.Memory:
		return operand.Mem{Base: f.registers[o.Base], Index: f.registers[o.Index], Scale: uint8(o.Scale), Disp: o.Offset}
	case isa.Argument:
		return operand.NewParamAddr(o.Name, o.Offset)
	case isa.Immediate:
		switch {
		case o < 0:
			return operand.I32(o)
		case o > math.MaxInt8:
			return operand.U32(o)
		}
		return operand.U8(o)
	}
	panic(fmt.Sprintf("x86: no operand %v", o))
}

type target struct {
	*File
	name  string
	width int
}

func (t target) avx512() bool { return t.width == lanes }

func (t target) Name() string   { return t.name }
func (t target) Width() int     { return t.width }
func (t target) Registers() int { return 4 * t.width }
