package main

import (
	"fmt"
	"math"
	"slices"

	"github.com/antbench/antbench/internal/numeric/fmath"
	"github.com/antbench/antbench/internal/numeric/vec/gen/isa"
)

// A column is 32 values in single precision, which take the room of 16 in double.
const (
	singleBytes = 4
	columnBytes = 32 * singleBytes
	columnSize  = columnBytes / valueBytes
)

func (m machine) layerKernels() {
	m.kernel("weigh", "func(sums [][32]float32, weights []float32, stride int, values [][32]float32, choices [][32]uint32, tables []int)", m.weigh)
	m.kernel("sigmoid", "func(sums [][32]float32)", m.sigmoid)
	m.kernel("squaredError", "func(sums, targets [][32]float32, present *[32]float32) float64", m.squaredError)
}

// column is the memory of the i-th column from base.
func (m machine) column(base isa.Scalar, i int) memory {
	return m.from(base, i*columnBytes)
}

// eachColumn repeats body for each column of a slice argument, which may have none.
func (m machine) eachColumn(label, slice string, body func(memory)) {
	base, left := m.pointer(slice), m.length(slice)
	m.JumpIf(left, isa.Equal, isa.Immediate(0), label+"_done")
	m.Label(label)
	body(m.column(base, 0))
	m.Increase(base, isa.Immediate(columnBytes))
	m.CountDown(left, 1, isa.NotEqual, label)
	m.Label(label + "_done")
}

// inGroups moves base over the columns that are left, in groups of the largest size that fits.
func (m machine) inGroups(name string, largest int, base, left isa.Scalar, body func(label string, size int)) {
	for size := largest; size > 0; size-- {
		label := fmt.Sprint(name, size)
		m.Label(label)
		m.JumpIf(left, isa.Less, isa.Immediate(size), label+"_done")
		body(label, size)
		m.Increase(base, isa.Immediate(size*columnBytes))
		m.Decrease(left, isa.Immediate(size))
		m.Jump(label)
		m.Label(label + "_done")
	}
}

// A tile walks along the weights of up to four neighbouring units.
type tile struct {
	units          int
	first, weights isa.Scalar // the first unit's start, and how far the walk has come
	stride, far    isa.Scalar // far is three strides
}

func (t tile) at(unit int) isa.Memory {
	return []isa.Memory{
		{Base: t.weights},
		{Base: t.weights, Index: t.stride, Scale: 1},
		{Base: t.weights, Index: t.stride, Scale: 2},
		{Base: t.weights, Index: t.far, Scale: 1},
	}[unit]
}

// nextWeights broadcasts the next weight of each unit into a register of its own.
func (m machine) nextWeights(t tile) vector {
	v := m.registers(t.units * m.width)
	for unit, r := range v {
		m.Do(isa.Broadcast32, r.Vector, t.at(unit), nil)
	}
	m.Increase(t.weights, isa.Immediate(singleBytes))
	return v
}

// unitsAtOnce is how many units' sums the registers hold, by their width.
var unitsAtOnce = map[int]int{2: 2, 4: 3, 8: 4}

// weigh takes several units at once, so that an input is loaded once for all of them.
func (m machine) weigh() {
	sums, left := m.pointer("sums"), m.length("sums")
	t := tile{first: m.pointer("weights"), weights: m.NewScalar(), stride: m.argument("stride"), far: m.NewScalar()}
	m.Multiply(t.stride, t.stride, singleBytes)
	m.Multiply(t.far, t.stride, 3)
	m.inGroups("units", unitsAtOnce[m.width], sums, left, func(label string, units int) {
		t.units = units
		for unit, total := range m.weighTile(label, t) {
			total.store(m.column(sums, unit))
			m.Increase(t.first, t.stride)
		}
	})
}

func (m machine) weighTile(label string, t tile) (totals []vector) {
	m.Set(t.weights, t.first)
	for _, bias := range m.nextWeights(t) {
		totals = append(totals, m.load(columnSize, vector{bias}))
	}
	m.eachColumn(label+"_value", "values", func(values memory) {
		weights := m.nextWeights(t)
		for i := range totals[0] {
			value := m.unary(isa.Copy32, m.width, values.after(i))
			for unit, total := range totals {
				total[i:i+1].set(isa.AddProduct32, value, weights[unit:unit+1])
			}
		}
	})
	offsets := m.pointer("tables")
	m.eachColumn(label+"_choice", "choices", func(indices memory) {
		tables := m.nextTables(t, offsets)
		for i := range totals[0] {
			lookUp := m.Indices(indices.after(i).Memory)
			for unit, total := range totals {
				total[i:i+1].apply(isa.Add32, same{lookUp(tables[unit])})
			}
		}
	})
	return totals
}

// nextTables loads each unit's table at the next of the offsets.
func (m machine) nextTables(t tile, offsets isa.Scalar) (tables []isa.Table) {
	m.Set(t.weights, isa.Memory{Base: offsets})
	m.Increase(offsets, isa.Immediate(valueBytes))
	m.SetAddress(t.weights, isa.Memory{Base: t.first, Index: t.weights, Scale: singleBytes})
	for unit := range t.units {
		tables = append(tables, m.LoadTable(t.at(unit)))
	}
	return tables
}

// expMinus mirrors [fmath.ExpMinus32], on some columns cut off at ±limit.
func (m machine) expMinus(from memory, columns int, limit float32) vector {
	size := columns * columnSize
	x := m.load(size, from).apply(isa.Max32, m.single(-limit)).apply(isa.Min32, m.single(limit))
	rounded := m.load(size, m.single(fmath.Rounder32)).set(isa.AddProduct32, x, m.single(-math.Log2E))
	r := m.binary(isa.Sub32, rounded, m.single(fmath.Rounder32)).set(isa.ProductSub32, x, m.single(-math.Log2E))
	last := len(fmath.Exp2Series32) - 1
	p := m.load(size, m.single(fmath.Exp2Series32[last]))
	for _, c := range slices.Backward(fmath.Exp2Series32[:last]) {
		p.set(isa.MulAdd32, r, m.single(c))
	}
	return p.apply(isa.AddInt32, rounded.apply(isa.ShiftLeft32, immediate(23)))
}

// columnsAtOnce is how many columns hide the latency of an exponential, by the registers' width.
var columnsAtOnce = map[int]int{2: 1, 4: 1, 8: 3}

func (m machine) sigmoid() {
	const hiddenLimit = 30
	one := m.load(m.width, m.single(1))
	sums, left := m.pointer("sums"), m.length("sums")
	m.inGroups("columns", columnsAtOnce[m.width], sums, left, func(_ string, columns int) {
		e := m.expMinus(m.column(sums, 0), columns, hiddenLimit)
		e.set(isa.Div32, one, e.apply(isa.Add32, one)).store(m.column(sums, 0))
	})
}

func (m machine) squaredError() {
	const outputLimit = 80
	targets, present := m.pointer("targets"), m.argument("present")
	total := m.load(lanes, m.constant(0))
	m.eachColumn("loop", "sums", func(sums memory) {
		e, target := m.expMinus(sums, 1, outputLimit), m.column(targets, 0)
		miss := m.load(columnSize, m.column(present, 0)).apply(isa.Sub32, target).set(isa.SubProduct32, e, target)
		miss.apply(isa.Div32, e.apply(isa.Add32, m.single(1))).store(sums)
		for i := range columnBytes / singleBytes / m.width {
			wide := m.unary(isa.Widen, m.width, same{sums.Plus(i * m.width * singleBytes)})
			vector{total[i%len(total)]}.addProduct(wide, wide)
		}
		m.Increase(targets, isa.Immediate(columnBytes))
	})
	m.Fold(isa.Add, total.bare(), m.result())
}
