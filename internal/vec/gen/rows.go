package main

import (
	"fmt"

	"github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"
)

const sliceHeaderBytes = 24

func (m machine) rowKernels() {
	m.kernel("addDistances", "func(sum, guide []float64, rows [][]float64)", m.addDistances)
	m.kernel("difference", "func(dst, a, b []float64) bool", m.difference)
	m.kernel("sample", "func(dst, center, noise, width, low, high []float64, scale float64)", m.sample)
}

// addDistances keeps a block of sums in registers while it goes down the rows,
// of which there is at least one.
func (m machine) addDistances() {
	sum, guide, rows, count := pointer("sum"), pointer("guide"), pointer("rows"), length("rows")
	magnitude := m.load(m.width, m.pattern(signBit-1))
	c := m.walk("sum")
	for block := 4 * m.width; block >= lanes; block /= 2 {
		label := fmt.Sprint("block", block)
		c.loop(label, block, func() {
			total, center := m.load(block, c.at(sum)), m.load(block, c.at(guide))
			eachRow(label+"_row", rows, count, func(row reg.Register) {
				total.apply(build.VADDPD, m.sub(center, c.at(row)).apply(build.VANDPD, magnitude))
			})
			total.store(c.at(sum))
		})
	}
}

func eachRow(label string, rows, count reg.Register, body func(row reg.Register)) {
	header, left, row := build.GP64(), build.GP64(), build.GP64()
	build.MOVQ(rows, header)
	build.MOVQ(count, left)
	build.Label(label)
	build.MOVQ(operand.Mem{Base: header}, row)
	body(row)
	build.ADDQ(operand.Imm(sliceHeaderBytes), header)
	build.DECQ(left)
	build.JNZ(operand.LabelRef(label))
}

func (m machine) difference() {
	const notGreaterOrEqual = 0x19 // true for NaN
	dst, a, b := pointer("dst"), pointer("a"), pointer("b")
	failures := build.GP32()
	build.XORL(failures, failures)
	c := m.walk("dst")
	c.loop("loop", lanes, func() {
		subtrahend := m.load(lanes, c.at(b))
		result := m.sub(m.load(lanes, c.at(a)), subtrahend)
		result.store(c.at(dst))
		for i, limit := range m.mul(result, m.constant(1<<10)) {
			failed := build.GP32()
			if m.avx512() {
				mask := build.K()
				build.VCMPPD(operand.U8(notGreaterOrEqual), subtrahend[i], limit, mask)
				build.KMOVB(mask, failed)
			} else {
				build.VCMPPD(operand.U8(notGreaterOrEqual), subtrahend[i], limit, limit)
				build.VMOVMSKPD(limit, failed)
			}
			build.ORL(failed, failures)
		}
	})
	accurate := build.GP8()
	build.TESTL(failures, failures)
	build.SETEQ(accurate)
	build.Store(accurate, build.ReturnIndex(0))
}

func (m machine) sample() {
	dst, center, noise, width := pointer("dst"), pointer("center"), pointer("noise"), pointer("width")
	low, high := pointer("low"), pointer("high")
	scale := m.broadcast("scale")
	c := m.walk("dst")
	c.loop("loop", lanes, func() {
		sigma := m.registers(lanes).set(build.VMULPD, scale, c.at(width))
		m.load(lanes, c.at(center)).addProduct(sigma, c.at(noise)).
			apply(build.VMAXPD, c.at(low)).apply(build.VMINPD, c.at(high)).store(c.at(dst))
	})
}

// broadcast fills one register with a float64 argument.
func (m machine) broadcast(name string) vector {
	argument, err := build.Param(name).Resolve()
	if err != nil {
		panic(err)
	}
	v := m.registers(m.width)
	build.VBROADCASTSD(argument.Addr, v[0])
	return v
}
