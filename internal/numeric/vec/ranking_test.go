package vec

import (
	"cmp"
	"math"
	"slices"
	"testing"
)

func TestRankingAndItsTwinSortStably(t *testing.T) {
	type entry struct {
		cost float64
		id   int
	}
	defer func(p path) { active = p }(active)
	rng := seeded()
	for _, active = range supported {
		for _, capacity := range []int{1, 2, 7, 8, 9, 16, 90} {
			r := NewRanking(capacity)
			for range 3 {
				var want []entry
				for id := range 3 * capacity {
					e := entry{float64(rng.IntN(capacity+3) - 2), id}
					if rng.IntN(4) == 0 {
						e.cost = math.Inf(1)
					}
					r.Insert(e.cost, e.id)
					want = slices.SortedStableFunc(slices.Values(append(want, e)), func(a, b entry) int { return cmp.Compare(a.cost, b.cost) })
					want = want[:min(capacity, len(want))]
					got := make([]entry, r.Len())
					for rank, cost := range r.Costs() {
						got[rank] = entry{cost, r.ID(rank)}
					}
					if !slices.Equal(got, want) {
						t.Fatalf("%s: the ranking is %v, want %v", active.name, got, want)
					}
				}
				r.Clear()
			}
		}
	}
}
