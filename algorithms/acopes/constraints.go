package acopes

import (
	"math"
	"math/bits"
	"slices"

	"github.com/antbench/antbench/problems"
)

// A constraintSet tracks the room that is left in a knapsack. Its constraints lie side by
// side in as few words as will take them, so one subtraction tests several.
type constraintSet []constraintWord

// A constraintWord is one word of constraints. Above each one's field is a guard bit, which
// a subtraction clears if the weight exceeds the room.
type constraintWord struct {
	guards      uint64
	empty, room uint64 // guards included
	weights     []uint64
}

func newConstraintSet(k *problems.Knapsack) constraintSet {
	var h constraintSet
	used := 64
	for i, row := range k.Weights {
		capacity, weights := wholeUnits(k.Capacities[i], row)
		width := bits.Len64(capacity+1) + 1
		if used+width > 64 {
			h = append(h, constraintWord{weights: make([]uint64, len(row))})
			used = 0
		}
		b, guard := &h[len(h)-1], uint64(1)<<(used+width-1)
		b.guards |= guard
		b.empty |= guard | capacity<<used
		for j, weight := range weights {
			b.weights[j] |= weight << used
		}
		used += width
	}
	if len(h) == 0 {
		return constraintSet{{weights: make([]uint64, len(k.Profits))}}
	}
	return h
}

// wholeUnits returns a constraint in integers, with no weight over capacity + 1.
// Fractions are rounded against the ant, at about 10⁻¹² of the capacity.
func wholeUnits(capacity float64, weights []float64) (uint64, []uint64) {
	shift := 0
	if capacity >= 1<<52 || slices.ContainsFunc(weights, func(w float64) bool { return w != math.Floor(w) }) {
		_, exponent := math.Frexp(capacity)
		shift = 40 - exponent
	}
	room, units := math.Floor(math.Ldexp(capacity, shift)), make([]uint64, len(weights))
	for j, weight := range weights {
		units[j] = uint64(min(math.Ceil(math.Ldexp(weight, shift)), room+1))
	}
	return uint64(room), units
}

// refill empties the knapsack, and adds the items that arrive before a deadline. If
// they do not fit, it says so, and the knapsack must be filled again.
func (h constraintSet) refill(arrivals []arrival, deadline arrival) (fit bool) {
	for i := range h {
		room := h[i].empty
		intact := h[i].guards
		weights := h[i].weights[:len(arrivals)]
		for j, at := range arrivals {
			room -= weights[j] & uint64((at-deadline)>>63)
			intact &= room
		}
		if intact != h[i].guards {
			return false
		}
		h[i].room = room
	}
	return true
}

func (h constraintSet) fits(item int) bool {
	return !slices.ContainsFunc(h, func(b constraintWord) bool { return b.guards&^(b.room-b.weights[item]) != 0 })
}

func (h constraintSet) add(item int) {
	for i := range h {
		h[i].room -= h[i].weights[item]
	}
}

// dropUnfit drops the waiting items that no longer fit, and returns the first arrival
// of the rest, or never.
func (h constraintSet) dropUnfit(waiting itemSet, arrivals []arrival) (first arrival) {
	for i := range h {
		first = never
		for word, members := range waiting {
			waiting[word], first = h[i].dropUnfit(word*64, members, arrivals, first)
		}
	}
	return first
}

// dropUnfit is the hot loop. It uses masks, since no processor could predict its branches.
func (b *constraintWord) dropUnfit(base int, members uint64, arrivals []arrival, first arrival) (uint64, arrival) {
	room, guards, weights := b.room, b.guards, b.weights[:len(arrivals)]
	for rest := members; rest != 0; rest &= rest - 1 {
		j := base + bits.TrailingZeros64(rest)
		overflow := guards &^ (room - weights[j])
		out := arrival(overflow|-overflow) >> 63 // all ones or all zeros
		members ^= rest & -rest & uint64(out)
		first = min(first, arrivals[j]|out&never)
	}
	return members, first
}
