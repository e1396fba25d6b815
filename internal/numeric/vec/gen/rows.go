package main

import (
	"fmt"

	"github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"
)

const sliceHeaderBytes = 24

func (m machine) rowKernels() {
	m.kernel("addDistances", "func(sum, guide []float64, rows [][]float64, from int)", m.addDistances)
	m.kernel("replay", "func(net, added, removed, guide []float64, rows [][]float64, from int) bool", m.replay)
	m.kernel("sample", "func(dst, center, noise, width, low, high []float64, scale float64)", m.sample)
	m.kernel("insert", "func(costs []float64, ids []int64, cost float64, id int64)", m.insert)
}

// addDistances keeps a block of sums in registers while it goes down the rows.
func (m machine) addDistances() {
	sum, guide, rows := pointer("sum"), pointer("guide"), m.rowList()
	c := m.walk("sum").skip("from")
	c.blocks(func(label string, block int) {
		total, center := m.load(block, c.at(sum)), m.load(block, c.at(guide))
		rows.addDistances(label, c, center, total)
		total.store(c.at(sum))
	})
}

func (m machine) replay() {
	net, added, removed, guide, rows := pointer("net"), pointer("added"), pointer("removed"), pointer("guide"), m.rowList()
	failures := build.GP32()
	build.XORL(failures, failures)
	c := m.walk("net").skip("from")
	c.blocks(func(label string, block int) {
		came, went, center := m.load(block, c.at(added)), m.load(block, c.at(removed)), m.load(block, c.at(guide))
		rows.addDistances(label, c, center, came, went)
		came.store(c.at(added))
		went.store(c.at(removed))
		came.apply(build.VSUBPD, went).store(c.at(net))
		m.flagUnless(came.apply(build.VMULPD, m.constant(1<<10)), went, failures)
	})
	accurate := build.GP8()
	build.TESTL(failures, failures)
	build.SETEQ(accurate)
	build.Store(accurate, build.ReturnIndex(0))
}

// blocks covers a padded row with the widest blocks that hide an addition's latency.
func (c cursor) blocks(body func(label string, block int)) {
	for block := 4 * c.width; block >= lanes; block /= 2 {
		label := fmt.Sprint("block", block)
		c.loop(label, block, func() { body(label, block) })
	}
}

// A rowList is the argument rows, as the span of its slice headers.
type rowList struct {
	first, end reg.Register
	magnitude  vector
}

func (m machine) rowList() rowList {
	l := rowList{pointer("rows"), length("rows"), m.load(m.width, m.pattern(signBit-1))}
	build.IMUL3Q(operand.Imm(sliceHeaderBytes), l.end, l.end)
	build.ADDQ(l.first, l.end)
	return l
}

// addDistances deals the rows' distances from center to the totals in turn.
func (l rowList) addDistances(label string, c cursor, center vector, totals ...vector) {
	header := build.GP64()
	build.MOVQ(l.first, header)
	build.JMP(operand.LabelRef(label + "_test"))
	build.Label(label + "_row")
	for i, total := range totals {
		row := build.GP64()
		build.MOVQ(operand.Mem{Base: header, Disp: i * sliceHeaderBytes}, row)
		for k := range total {
			distance := c.sub(center[k:k+1], vector{c.at(row).part(k)}).apply(build.VANDPD, l.magnitude)
			total[k:k+1].apply(build.VADDPD, distance)
		}
	}
	build.ADDQ(operand.Imm(uint64(len(totals)*sliceHeaderBytes)), header)
	build.Label(label + "_test")
	build.CMPQ(header, l.end)
	build.JB(operand.LabelRef(label + "_row"))
}

// flagUnless sets bits in flags wherever a ≥ b is not true. It overwrites a.
func (m machine) flagUnless(a, b vector, flags reg.Register) {
	const notGreaterOrEqual = operand.U8(0x19) // true for NaN
	for i := range a {
		failed := build.GP32()
		if m.avx512() {
			mask := build.K()
			build.VCMPPD(notGreaterOrEqual, b[i], a[i], mask)
			build.KMOVB(mask, failed)
		} else {
			build.VCMPPD(notGreaterOrEqual, b[i], a[i], a[i])
			build.VMOVMSKPD(a[i], failed)
		}
		build.ORL(failed, flags)
	}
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

// broadcast fills one register with an argument of eight bytes.
func (m machine) broadcast(name string) vector {
	argument, err := build.Param(name).Resolve()
	if err != nil {
		panic(err)
	}
	v := m.registers(m.width)
	build.VBROADCASTSD(argument.Addr, v[0])
	return v
}
