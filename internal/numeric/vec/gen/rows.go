package main

import (
	"fmt"

	"github.com/antbench/antbench/internal/numeric/vec/gen/isa"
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
	sum, guide, rows := m.pointer("sum"), m.pointer("guide"), m.rowList()
	c := m.walk("sum").skip("from")
	c.blocks(func(label string, block int) {
		total, center := m.load(block, c.at(sum)), m.load(block, c.at(guide))
		rows.addDistances(label, c, center, total)
		total.store(c.at(sum))
	})
}

func (m machine) replay() {
	net, added, removed, guide, rows := m.pointer("net"), m.pointer("added"), m.pointer("removed"), m.pointer("guide"), m.rowList()
	accurate := m.NewCheck()
	c := m.walk("net").skip("from")
	c.blocks(func(label string, block int) {
		came, went, center := m.load(block, c.at(added)), m.load(block, c.at(removed)), m.load(block, c.at(guide))
		rows.addDistances(label, c, center, came, went)
		came.store(c.at(added))
		went.store(c.at(removed))
		came.apply(isa.Sub, went).store(c.at(net))
		m.checkAtLeast(accurate, came.apply(isa.Mul, m.constant(1<<10)), went)
	})
	m.StoreCheck(accurate, m.result())
}

// blocks covers a padded row with the widest blocks that hide an addition's latency.
func (c cursor) blocks(body func(label string, block int)) {
	for block := max(4*c.width, 2*lanes); block >= lanes; block /= 2 {
		label := fmt.Sprint("block", block)
		c.loop(label, block, func() { body(label, block) })
	}
}

// A rowList is the argument rows, as the span of its slice headers.
type rowList struct {
	first, end isa.Scalar
	distance   func(a isa.Vector, b isa.Operand) isa.Vector
}

func (m machine) rowList() rowList {
	l := rowList{m.pointer("rows"), m.length("rows"), m.Distance()}
	m.Multiply(l.end, l.end, sliceHeaderBytes)
	m.Increase(l.end, l.first)
	return l
}

// addDistances deals the rows' distances from center to the totals in turn.
func (l rowList) addDistances(label string, c cursor, center vector, totals ...vector) {
	header := c.scalar(l.first)
	c.Jump(label + "_test")
	c.Label(label + "_row")
	for i, total := range totals {
		row := c.scalar(isa.Memory{Base: header, Offset: i * sliceHeaderBytes})
		for k := range total {
			total[k:k+1].apply(isa.Add, same{l.distance(center[k].Vector, c.at(row).part(k))})
		}
	}
	c.Increase(header, isa.Immediate(len(totals)*sliceHeaderBytes))
	c.Label(label + "_test")
	c.JumpIf(header, isa.Below, l.end, label+"_row")
}

// checkAtLeast fails a check unless a ≥ b in every place. It overwrites a.
func (m machine) checkAtLeast(check isa.Check, a, b vector) {
	for i := range a {
		m.CheckAtLeast(check, a[i].Vector, b[i].Vector)
	}
}

func (m machine) sample() {
	dst, center, noise, width := m.pointer("dst"), m.pointer("center"), m.pointer("noise"), m.pointer("width")
	low, high := m.pointer("low"), m.pointer("high")
	scale := m.broadcast("scale")
	c := m.walk("dst")
	c.loop("loop", lanes, func() {
		sigma := m.registers(lanes).set(isa.Mul, scale, c.at(width))
		m.load(lanes, c.at(center)).addProduct(sigma, c.at(noise)).
			apply(isa.Max, c.at(low)).apply(isa.Min, c.at(high)).store(c.at(dst))
	})
}
