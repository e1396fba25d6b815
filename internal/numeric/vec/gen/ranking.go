package main

import (
	"math"

	"github.com/antbench/antbench/internal/numeric/vec/gen/isa"
)

// insert shifts without a branch: a place takes the entry before it if that
// costs more than the new one, or else the new one if its own does. The entries
// before come from registers, since loading across two fresh stores would stall.
func (m machine) insert() {
	costs, ids := m.pointer("costs"), m.pointer("ids")
	cost, id := m.broadcast("cost"), m.broadcast("id")
	lastIDs, lastCosts := m.load(m.width, id), m.load(m.width, m.constant(math.Inf(-1)))
	c := m.walk("costs")
	c.blocks(func(_ string, block int) {
		previousCosts, previousIDs := lastCosts, lastIDs
		for i := range block / m.width {
			costsAt, idsAt := c.at(costs).after(i), c.at(ids).after(i)
			ownCosts, ownIDs := m.load(m.width, costsAt), m.load(m.width, idsAt)
			costsBefore, idsBefore := m.shiftIn(previousCosts, ownCosts), m.shiftIn(previousIDs, ownIDs)
			moves, enters := m.compare(cost, isa.Less, costsBefore), m.compare(cost, isa.Less, ownCosts)
			m.choose(enters, m.choose(moves, costsBefore, cost), ownCosts).store(costsAt)
			m.choose(enters, m.choose(moves, idsBefore, id), ownIDs).store(idsAt)
			previousCosts, previousIDs = ownCosts, ownIDs
		}
		lastCosts.assign(previousCosts)
		lastIDs.assign(previousIDs)
	})
}

// shiftIn returns the last value of previous, and then all but the last of v.
func (m machine) shiftIn(previous, v vector) vector {
	return m.vectorOf(m.ShiftIn(previous[0].Vector, v[0].Vector))
}
