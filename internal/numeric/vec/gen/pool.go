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

// stored is a constant in memory, given by its bits.
func (p *pool) stored(bits uint64) memory {
	offset, ok := p.offsets[bits]
	if !ok {
		offset = len(p.offsets) * lanes * valueBytes
		p.offsets[bits] = offset
		repeat(offset, bits)
	}
	return memory{Mem: p.constants.Offset(offset)}
}

// pattern is a constant for the next instruction. The linker aligns the pool to
// only 32 bytes, so a load of 64 could span two cache lines; AVX-512 broadcasts.
func (m machine) pattern(bits uint64) source {
	if !m.avx512() {
		return m.stored(bits)
	}
	v := m.registers(m.width)
	build.VBROADCASTSD(m.stored(bits).Mem, v[0])
	return v
}

func (m machine) constant(x float64) source { return m.pattern(math.Float64bits(x)) }
func (m machine) word(bits uint32) source   { return m.pattern(uint64(bits)<<32 | uint64(bits)) }
func (m machine) single(x float32) source   { return m.word(math.Float32bits(x)) }
