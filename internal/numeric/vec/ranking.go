package vec

import (
	"math"
	"slices"
)

// rankingBlock is the number of entries that a kernel takes at a time.
const rankingBlock = 32

// A Ranking orders entries by rising cost, and of equal ones the older first.
// Each entry keeps a seat, numbered from 0, so only the seats' numbers move.
type Ranking struct {
	costs          []float64 // by seat; −Inf where it is empty
	seats          []int32   // by rank; twice as long, so that every shift can have one length
	size, capacity int

	// The last entry is kept apart, so that the next decision need not wait for a shift.
	lastSeat int32
	lastCost float64
}

// NewRanking returns an empty ranking with room for so many entries.
func NewRanking(capacity int) Ranking {
	n := roundUp(capacity, rankingBlock)
	return Ranking{costs: slices.Repeat(Row{math.Inf(-1)}, n), seats: make([]int32, 2*n), capacity: capacity}
}

// Len returns the number of entries.
func (r *Ranking) Len() int { return r.size }

// Seat returns the seat of the entry at a rank, counted from 0.
func (r *Ranking) Seat(rank int) int { return int(r.seats[rank]) }

// Cost returns the cost of the entry at a rank.
func (r *Ranking) Cost(rank int) float64 { return r.costs[r.seats[rank]] }

// Admits reports whether there is an empty seat, or a cost is below the last entry's.
func (r *Ranking) Admits(cost float64) bool { return r.size < r.capacity || cost < r.lastCost }

// Insert adds an entry that the ranking admits, and whose cost is not NaN. It
// returns its seat, which in a full ranking is that of the last entry.
func (r *Ranking) Insert(cost float64) int {
	seat, ranked := r.lastSeat, r.size
	if ranked < r.capacity {
		seat = int32(ranked)
		r.size++
	}
	r.lastSeat, r.lastCost = seat, cost
	if r.size > 1 {
		if other := r.seats[r.size-2]; cost < r.costs[other] {
			r.lastSeat, r.lastCost = other, r.costs[other]
		}
	}
	// The entry that leaves is still counted: a load just after a store to its seat would stall.
	rank := active.makeRoom(r.costs, r.seats, cost, ranked)
	r.costs[seat], r.seats[rank] = cost, seat
	return int(seat)
}

// Clear empties the ranking.
func (r *Ranking) Clear() {
	for i := range r.costs {
		r.costs[i] = math.Inf(-1)
	}
	r.size = 0
}

// makeRoomGo returns the rank of a cost among so many entries, and moves the
// seats from that rank on one place up. Seats past the entries may change too.
func makeRoomGo(costs []float64, seats []int32, cost float64, size int) (rank int) {
	for end := size; rank < end; {
		if middle := (rank + end) / 2; cost < costs[seats[middle]] {
			end = middle
		} else {
			rank = middle + 1
		}
	}
	copy(seats[rank+1:], seats[rank:size])
	return rank
}
