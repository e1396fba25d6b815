package main

import (
	"fmt"
	"math"
	"slices"

	"github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"

	"github.com/antbench/antbench/internal/numeric/fmath"
)

// A column is 32 values in single precision, which take the room of 16 in double.
const (
	singleBytes = 4
	columnBytes = 32 * singleBytes
	columnSize  = columnBytes / valueBytes
	tableBytes  = 8 * singleBytes
)

func (m machine) layerKernels() {
	m.kernel("weigh", "func(sums [][32]float32, weights []float32, values [][32]float32, choices [][32]uint32)", m.weigh)
	m.kernel("sigmoid", "func(sums [][32]float32)", m.sigmoid)
	m.kernel("squaredError", "func(sums, targets [][32]float32, present *[32]float32) float64", m.squaredError)
}

// column is the memory of the i-th column from base.
func (m machine) column(base reg.Register, i int) memory {
	return m.from(base, i*columnBytes)
}

// eachColumn repeats body for each column of a slice argument, which may have none.
func (m machine) eachColumn(label, slice string, body func(memory)) {
	base, left := pointer(slice), length(slice)
	build.TESTQ(left, left)
	build.JZ(operand.LabelRef(label + "_done"))
	build.Label(label)
	body(m.column(base, 0))
	build.ADDQ(operand.U32(columnBytes), base)
	build.DECQ(left)
	build.JNZ(operand.LabelRef(label))
	build.Label(label + "_done")
}

// A tile walks along the weights of up to four neighbouring units.
type tile struct {
	units                int
	weights, stride, far reg.Register // far is three strides
}

func (t tile) at(unit int) operand.Mem {
	return []operand.Mem{
		{Base: t.weights},
		{Base: t.weights, Index: t.stride, Scale: 1},
		{Base: t.weights, Index: t.stride, Scale: 2},
		{Base: t.weights, Index: t.far, Scale: 1},
	}[unit]
}

// next broadcasts so many bytes of each unit's weights into a register of its own.
func (m machine) next(t tile, broadcast instruction, bytes uint64) vector {
	v := m.registers(t.units * m.width)
	for unit := range v {
		broadcast(t.at(unit), v[unit])
	}
	build.ADDQ(operand.Imm(bytes), t.weights)
	return v
}

// weigh takes as many units at once as the registers hold, so that an input is
// loaded once for all of them.
func (m machine) weigh() {
	sums, left := pointer("sums"), length("sums")
	t := tile{units: 3, weights: pointer("weights"), stride: length("choices"), far: build.GP64()}
	if m.avx512() {
		t.units = 4
	}
	build.IMUL3Q(operand.Imm(tableBytes), t.stride, t.stride)
	build.LEAQ(operand.Mem{Base: t.stride, Index: length("values"), Scale: singleBytes, Disp: singleBytes}, t.stride)
	build.IMUL3Q(operand.Imm(3), t.stride, t.far)
	for ; t.units > 0; t.units-- {
		label := fmt.Sprint("units", t.units)
		build.Label(label)
		build.CMPQ(left, operand.Imm(uint64(t.units)))
		build.JLT(operand.LabelRef(label + "_done"))
		for unit, total := range m.weighTile(label, t) {
			total.store(m.column(sums, unit))
		}
		build.LEAQ(t.at(t.units-1), t.weights) // the walk has passed one unit already
		build.ADDQ(operand.U32(t.units*columnBytes), sums)
		build.SUBQ(operand.Imm(uint64(t.units)), left)
		build.JMP(operand.LabelRef(label))
		build.Label(label + "_done")
	}
}

func (m machine) weighTile(label string, t tile) (totals []vector) {
	for _, bias := range m.next(t, build.VBROADCASTSS, singleBytes) {
		totals = append(totals, m.load(columnSize, vector{bias}))
	}
	m.eachColumn(label+"_value", "values", func(values memory) {
		weights := m.next(t, build.VBROADCASTSS, singleBytes)
		for i := range totals[0] {
			value := m.registers(m.width)[0]
			build.VMOVUPS(values.part(i), value)
			for unit, total := range totals {
				build.VFMADD231PS(weights[unit], value, total[i])
			}
		}
	})
	loadTable := instruction(build.VMOVUPS)
	if m.avx512() {
		loadTable = build.VBROADCASTF32X8
	}
	m.eachColumn(label+"_choice", "choices", func(indices memory) {
		for unit, table := range m.next(t, loadTable, tableBytes) {
			for i, total := range totals[unit] {
				chosen := m.registers(m.width)[0]
				build.VMOVUPS(indices.part(i), chosen)
				build.VPERMPS(table, chosen, chosen)
				build.VADDPS(chosen, total, total)
			}
		}
	})
	return totals
}

// expMinus mirrors [fmath.ExpMinus32], on a column cut off at ±limit.
func (m machine) expMinus(from memory, limit float32) vector {
	x := m.load(columnSize, from).apply(build.VMAXPS, m.single(-limit)).apply(build.VMINPS, m.single(limit))
	rounded := m.load(columnSize, m.single(fmath.Rounder32)).set(build.VFMADD231PS, x, m.single(-math.Log2E))
	r := m.binary(build.VSUBPS, rounded, m.single(fmath.Rounder32)).set(build.VFMSUB231PS, x, m.single(-math.Log2E))
	last := len(fmath.Exp2Series32) - 1
	p := m.load(columnSize, m.single(fmath.Exp2Series32[last]))
	for _, c := range slices.Backward(fmath.Exp2Series32[:last]) {
		p.set(build.VFMADD213PS, r, m.single(c))
	}
	return p.apply(build.VPADDD, rounded.apply(build.VPSLLD, immediate(23)))
}

func (m machine) sigmoid() {
	const hiddenLimit = 30
	one := m.load(m.width, m.single(1))
	m.eachColumn("loop", "sums", func(sums memory) {
		e := m.expMinus(sums, hiddenLimit)
		e.set(build.VDIVPS, one, e.apply(build.VADDPS, one)).store(sums)
	})
}

func (m machine) squaredError() {
	const outputLimit = 80
	targets, present := pointer("targets"), address("present")
	total := m.load(lanes, m.constant(0))
	m.eachColumn("loop", "sums", func(sums memory) {
		e, target := m.expMinus(sums, outputLimit), m.column(targets, 0)
		miss := m.load(columnSize, m.column(present, 0)).apply(build.VSUBPS, target).set(build.VFNMADD231PS, e, target)
		miss.apply(build.VDIVPS, e.apply(build.VADDPS, m.single(1))).store(sums)
		for i := range columnBytes / singleBytes / m.width {
			wide := m.registers(m.width)[0]
			build.VCVTPS2PD(sums.Offset(i*m.width*singleBytes), wide)
			build.VFMADD231PD(wide, wide, total.part(i))
		}
		build.ADDQ(operand.U32(columnBytes), targets)
	})
	m.returnFolded(total, build.VADDPD)
}
