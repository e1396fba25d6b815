package vec

import (
	"math"
	"slices"
)

// A Ranking lists numbered entries by rising cost, and of equal ones the older first.
type Ranking struct {
	// Both are padded, with entries that were dropped or that cost +Inf.
	costs          Row
	ids            []int64
	size, capacity int
}

// NewRanking returns an empty ranking with room for so many entries.
func NewRanking(capacity int) Ranking {
	return Ranking{costs: slices.Repeat(Row{math.Inf(1)}, padded(capacity)), ids: make([]int64, padded(capacity)), capacity: capacity}
}

// Len returns the number of entries.
func (r *Ranking) Len() int { return r.size }

// Costs returns the entries' costs, which the caller must not change.
func (r *Ranking) Costs() []float64 { return r.costs[:r.size] }

// ID returns the number of the entry at a rank, counted from 0.
func (r *Ranking) ID(rank int) int { return int(r.ids[rank]) }

// Insert adds an entry, whose cost is not NaN. A full ranking then drops its last.
func (r *Ranking) Insert(cost float64, id int) {
	if r.size < r.capacity {
		r.ids[r.size] = int64(id) // stays if the cost is +Inf
		r.size++
	}
	active.insert(r.costs, r.ids, cost, int64(id))
}

// Clear empties the ranking.
func (r *Ranking) Clear() {
	for i := range r.costs {
		r.costs[i] = math.Inf(1)
	}
	r.size = 0
}

// insertGo puts an entry before the first that costs more. The last falls off the end.
func insertGo(costs Row, ids []int64, cost float64, id int64) {
	rank, _ := slices.BinarySearchFunc(costs, cost, func(other, cost float64) int {
		if other <= cost {
			return -1
		}
		return 1
	})
	if rank < len(costs) {
		copy(costs[rank+1:], costs[rank:])
		copy(ids[rank+1:len(costs)], ids[rank:])
		costs[rank], ids[rank] = cost, id
	}
}
