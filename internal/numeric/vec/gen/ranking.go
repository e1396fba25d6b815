package main

import "github.com/antbench/antbench/internal/numeric/vec/gen/isa"

const (
	rankingBlock = 32
	seatBytes    = 4
)

// makeRoom has no branch that depends on the costs. It counts those that are
// higher, and then moves as many seats as there are costs, the last first.
func (m machine) makeRoom() {
	costs, cost := m.pointer("costs"), m.broadcast("cost")
	counts := m.load(lanes, m.pattern(0))
	c := m.walk("costs")
	c.loop("count", rankingBlock, func() {
		for i := range rankingBlock / m.width {
			m.Tally(counts[i%len(counts)].Vector, m.Compare(cost[0].Vector, isa.Less, c.at(costs).part(i)))
		}
	})
	higher, rank := m.NewScalar(), m.argument("size")
	m.Fold(isa.AddInt, counts.bare(), higher)
	m.Decrease(rank, higher)
	m.StoreScalar(rank, m.result())

	first, left := m.pointer("seats"), m.length("costs")
	m.SetAddress(first, isa.Memory{Base: first, Index: rank, Scale: seatBytes})
	block := func(places int) memory {
		return memory{isa.Memory{Base: first, Index: left, Scale: seatBytes, Offset: (places - rankingBlock) * seatBytes}, m.width * valueBytes}
	}
	m.Label("shift")
	m.load(rankingBlock*seatBytes/valueBytes, block(0)).store(block(1))
	m.CountDown(left, rankingBlock, isa.NotEqual, "shift")
}
