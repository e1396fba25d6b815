package vec

import (
	"cmp"
	"math"
	"math/rand/v2"
	"slices"
	"testing"
)

type entry struct {
	cost float64
	seat int
}

func entriesOf(r *Ranking) []entry {
	entries := make([]entry, r.Len())
	for rank := range entries {
		entries[rank] = entry{r.Cost(rank), r.Seat(rank)}
	}
	return entries
}

// sortedIn is what Insert does, by a stable sort.
func sortedIn(entries []entry, capacity int, cost float64) []entry {
	if len(entries) < capacity {
		entries = append(entries, entry{seat: len(entries)})
	}
	entries[len(entries)-1].cost = cost
	slices.SortStableFunc(entries, func(a, b entry) int { return cmp.Compare(a.cost, b.cost) })
	return entries
}

// randomCost often ties with earlier ones.
func randomCost(rng *rand.Rand, capacity int) float64 {
	if rng.IntN(3) == 0 {
		return []float64{math.Inf(1), math.Inf(1), math.Inf(-1), 0, math.Copysign(0, -1)}[rng.IntN(5)]
	}
	return float64(rng.IntN(capacity+3) - 2)
}

func admits(t *testing.T, r *Ranking, entries []entry, cost float64) bool {
	t.Helper()
	want := len(entries) < r.capacity || cost < entries[len(entries)-1].cost
	if r.Admits(cost) != want {
		t.Fatalf("%s: the ranking %v admits %v: %v", active.name, entries, cost, !want)
	}
	return want
}

func TestRankingAndItsTwinSortStably(t *testing.T) {
	defer func(p path) { active = p }(active)
	rng := seeded()
	same := func(a, b entry) bool { return a.seat == b.seat && sameBits(a.cost, b.cost) }
	for _, active = range supported {
		for _, capacity := range []int{1, 2, 7, 31, 32, 33, 90} {
			r := NewRanking(capacity)
			for range 3 {
				var want []entry
				for range 3 * capacity {
					cost := randomCost(rng, capacity)
					if !admits(t, &r, want, cost) {
						continue
					}
					seat := r.Insert(cost)
					want = sortedIn(want, capacity, cost)
					if got := entriesOf(&r); !slices.EqualFunc(got, want, same) || !slices.Contains(want, entry{cost, seat}) {
						t.Fatalf("%s: the ranking is %v with %v in seat %d, want %v", active.name, got, cost, seat, want)
					}
				}
				r.Clear()
			}
		}
	}
}
