package main

import "github.com/antbench/antbench/internal/numeric/vec/gen/isa"

func (m machine) crossoverKernel() {
	m.kernel("cross", "func(dst, x, best, a, b, coins, low, high []float64, pull, weight, rate float64)", m.cross)
}

func (m machine) cross() {
	dst, x, best, a, b := m.pointer("dst"), m.pointer("x"), m.pointer("best"), m.pointer("a"), m.pointer("b")
	coins, lows, highs := m.pointer("coins"), m.pointer("low"), m.pointer("high")
	pull, weight, rate := m.broadcast("pull"), m.broadcast("weight"), m.broadcast("rate")
	half := m.load(m.width, m.constant(0.5))
	c := m.walk("dst")
	step := max(m.width, 4) // on NEON, two registers share the work on addresses
	c.loop("loop", step, func() {
		load := func(row isa.Scalar) vector { return m.load(step, c.at(row)) }
		parent := load(x)
		mutant := load(best).apply(isa.Sub, parent).mulAdd(pull, parent)
		mutant.addProduct(load(a).apply(isa.Sub, c.at(b)), weight)

		low, high, halfParent := load(lows), load(highs), m.mul(parent, half)
		m.choose(m.less(low, mutant), mutant, low.mulAdd(half, halfParent))
		m.choose(m.less(mutant, high), mutant, high.mulAdd(half, halfParent))
		m.choose(m.less(load(coins), rate), mutant, parent).store(c.at(dst))
	})
}
