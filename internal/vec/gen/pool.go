package main

import (
	"math"

	"github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/operand"
)

// A pool holds constants, each repeated to fill the widest register.
type pool struct {
	tailMask  operand.Mem // eight set values, then eight clear ones
	constants operand.Mem
	offsets   map[uint64]int
}

func newPool() *pool {
	p := &pool{offsets: map[uint64]int{}}
	p.tailMask = build.GLOBL("tailMask", build.RODATA|build.NOPTR)
	repeat(0, math.MaxUint64)
	repeat(lanes*valueBytes, 0)
	p.constants = build.GLOBL("constants", build.RODATA|build.NOPTR)
	return p
}

// repeat writes eight copies of bits into the data symbol declared last.
func repeat(offset int, bits uint64) {
	for i := range lanes {
		build.DATA(offset+i*valueBytes, operand.U64(bits))
	}
}

// pattern is a constant given by its bits.
func (p *pool) pattern(bits uint64) memory {
	offset, ok := p.offsets[bits]
	if !ok {
		offset = len(p.offsets) * lanes * valueBytes
		p.offsets[bits] = offset
		repeat(offset, bits)
	}
	return memory{Mem: p.constants.Offset(offset)}
}

func (p *pool) constant(x float64) memory { return p.pattern(math.Float64bits(x)) }
