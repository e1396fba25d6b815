package main

import (
	"math"

	"github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/operand"
)

// insert shifts without a branch: a place takes the entry before it if that
// costs more than the new one, or else the new one if its own does. The entries
// before come from registers, since loading across two fresh stores would stall.
func (m machine) insert() {
	costs, ids := pointer("costs"), pointer("ids")
	cost, id := m.broadcast("cost"), m.broadcast("id")
	lastIDs, lastCosts := m.load(m.width, id), m.load(m.width, m.constant(math.Inf(-1)))
	c := m.walk("costs")
	c.blocks(func(_ string, block int) {
		previousCosts, previousIDs := lastCosts, lastIDs
		for i := range block / m.width {
			costsAt, idsAt := vector{c.at(costs).part(i)}, vector{c.at(ids).part(i)}
			ownCosts, ownIDs := m.load(m.width, costsAt), m.load(m.width, idsAt)
			costsBefore, idsBefore := m.shiftIn(previousCosts, ownCosts), m.shiftIn(previousIDs, ownIDs)
			moves, enters := m.less(cost, costsBefore), m.less(cost, ownCosts)
			m.choose(enters, m.choose(moves, costsBefore, cost), ownCosts).store(costsAt)
			m.choose(enters, m.choose(moves, idsBefore, id), ownIDs).store(idsAt)
			previousCosts, previousIDs = ownCosts, ownIDs
		}
		previousCosts.store(lastCosts)
		previousIDs.store(lastIDs)
	})
}

// shiftIn returns the last value of previous, and then all but the last of v.
func (m machine) shiftIn(previous, v vector) vector {
	shifted := m.like(v)
	if m.avx512() {
		build.VALIGNQ(operand.U8(lanes-1), previous[0], v[0], shifted[0])
	} else {
		build.VPERM2F128(operand.U8(0x21), v[0], previous[0], shifted[0])
		build.VSHUFPD(operand.U8(0b0101), v[0], shifted[0], shifted[0])
	}
	return shifted
}

// less returns a mask of the places where a < b.
func (m machine) less(a, b vector) (mask operand.Op) {
	const lessThan = operand.U8(0x11)
	if mask = build.K(); !m.avx512() {
		mask = build.YMM()
	}
	build.VCMPPD(lessThan, b[0], a[0], mask)
	return mask
}

// choose keeps v where the mask is set, and overwrites the rest from other.
func (m machine) choose(mask operand.Op, v, other vector) vector {
	if m.avx512() {
		build.VBLENDMPD(v[0], other[0], mask, v[0])
	} else {
		build.VBLENDVPD(mask, v[0], other[0], v[0])
	}
	return v
}
