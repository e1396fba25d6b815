package main

import (
	"fmt"

	"github.com/antbench/antbench/internal/numeric/vec/gen/isa"
)

const maxShort = 2 * lanes

const sampleShortSignature = `func(
	orders []struct{Point []float64; Scale float64; Seat, Behind int},
	rows, swaps []*float64, totals []struct{added, removed *float64}, noise, low, high []float64, n int)`

// The offsets of an order's fields, and its size.
const (
	orderPoint  = 0
	orderScale  = orderPoint + 3*addressBytes
	orderSeat   = orderScale + valueBytes
	orderBehind = orderSeat + valueBytes
	orderBytes  = orderBehind + valueBytes
)

// shortStep holds the arguments of sampleShort.
type shortStep struct {
	machine
	order, left, noise isa.Scalar
	rows, swaps        rowList
}

// sampleShort has a loop for each number of registers that a row can take, so
// that it does no work on registers of padding alone.
func (m machine) sampleShort() {
	s := shortStep{machine: m, order: m.pointer("orders"), left: m.length("orders"), noise: m.pointer("noise"), rows: m.rowList("rows")}
	s.swaps = s.rows.over("swaps")
	m.JumpIf(s.left, isa.Equal, isa.Immediate(0), "done")
	for n := m.width; n <= maxShort; n += m.width {
		label := fmt.Sprint("values", n)
		if n < maxShort {
			m.JumpIf(m.argument("n"), isa.GreaterOrEqual, isa.Immediate(n+1), label+"_longer")
		}
		m.Label(label)
		s.fill(label, n)
		m.SetAddress(s.noise, isa.Memory{Base: s.noise, Index: m.argument("n"), Scale: valueBytes})
		m.Increase(s.order, isa.Immediate(orderBytes))
		m.CountDown(s.left, 1, isa.NotEqual, label)
		m.Jump("done")
		m.Label(label + "_longer")
	}
	m.Label("done")
}

func (s shortStep) field(offset int) isa.Memory { return isa.Memory{Base: s.order, Offset: offset} }

// start is the memory from an address on.
func (s shortStep) start(address isa.Scalar) memory { return s.from(address, 0) }

// fill does one order, on n values.
func (s shortStep) fill(label string, n int) {
	seat := s.scalar(s.field(orderSeat))
	center := s.load(n, s.start(s.scalar(isa.Memory{Base: s.rows.first, Index: seat, Scale: addressBytes})))
	s.Increase(seat, seat) // each has two totals
	widths := s.distances(label, center, isa.Memory{Base: s.pointer("totals"), Index: seat, Scale: addressBytes})
	widths.apply(isa.Mul, s.broadcastFrom(s.field(orderScale)))
	center.addProduct(widths, s.start(s.noise)).
		apply(isa.Max, s.start(s.pointer("low"))).apply(isa.Min, s.start(s.pointer("high"))).
		store(s.start(s.scalar(s.field(orderPoint))))
}

// distances brings the guide's sums up to date, by the swaps if it can, and returns their difference.
func (s shortStep) distances(label string, center vector, sums isa.Memory) vector {
	n, afresh := len(center)*s.width, label+"_afresh"
	added, removed := s.start(s.scalar(sums)), s.start(s.scalar(sums.Plus(addressBytes)))

	behind, recorded := s.scalar(s.field(orderBehind)), s.length("swaps")
	s.JumpIf(recorded, isa.Below, behind, afresh) // now doubling cannot overflow
	s.Increase(behind, behind)
	s.JumpIf(recorded, isa.Below, behind, afresh)
	lacking := s.swaps
	lacking.first = s.NewScalar()
	s.Multiply(lacking.first, behind, -addressBytes)
	s.Increase(lacking.first, lacking.end)

	came, went := s.load(n, added), s.load(n, removed)
	lacking.addDistances(label+"_swap", s.start, center, came, went)
	came.store(added)
	went.store(removed)
	came.apply(isa.Sub, went)
	accurate := s.NewCheck()
	for i := range came {
		s.checkAtLeast(accurate, s.mul(came[i:i+1], s.constant(maxCancellation)), went[i:i+1])
	}
	s.JumpIfPassed(accurate, label+"_summed")

	s.Label(afresh)
	came.assign(s.pattern(0)).store(removed)
	s.rows.addDistances(afresh, s.start, center, came)
	came.store(added)
	s.Label(label + "_summed")
	return came
}
