package knapsack

import (
	"cmp"
	"math"
	"slices"
	"sort"
)

// solve brackets the optimum by depth-first branch and bound. The two ends are
// equal if the search finished within so many nodes.
func solve(in *instance, nodes int) (low, high float64) {
	s := search{instance: in, surrogate: tightSurrogate(in), room: slices.Clone(in.capacities), nodes: nodes}
	s.branch(0, 0, s.capacity)
	if s.nodes >= 0 {
		return s.best, s.best
	}
	return s.best, s.ceiling(0, 0, s.capacity)
}

type search struct {
	*instance
	surrogate
	room  []float64
	best  float64
	nodes int // still allowed; negative once the search is cut short
}

// branch decides the items from a place in the surrogate's order onwards.
func (s *search) branch(place int, profit, spare float64) {
	s.best = max(s.best, profit)
	for ; place < len(s.order) && s.ceiling(place, profit, spare) > s.best; place++ {
		if s.nodes--; s.nodes < 0 {
			return
		}
		if item := s.order[place]; s.fits(item, s.room) {
			s.shift(item, s.room, -1)
			s.branch(place+1, profit+s.profits[item], max(0, spare-s.size[item]))
			s.shift(item, s.room, +1)
		}
	}
}

// ceiling is the most that a partial packing can come to. Profits are whole, so
// it rounds down, after a margin for the rounding errors of the bound.
func (s *search) ceiling(place int, profit, spare float64) float64 {
	bound, _ := s.bound(place, spare)
	return math.Floor(profit + bound + float64(1e-10*s.profitBefore[len(s.order)]))
}

// A surrogate is one constraint, a weighted sum of all, which every feasible
// packing meets.
type surrogate struct {
	capacity float64
	size     []float64 // by item
	yield    []float64 // profit for each unit of size
	order    []int     // the items worth packing, by falling yield

	sizeBefore, profitBefore []float64 // running sums along order
}

func newSurrogate(in *instance, multipliers []float64) surrogate {
	n := len(in.profits)
	s := surrogate{size: make([]float64, n), yield: make([]float64, n), sizeBefore: []float64{0}, profitBefore: []float64{0}}
	for i, multiplier := range multipliers {
		s.capacity += float64(multiplier * in.capacities[i])
		for j, weight := range in.weights[i] {
			s.size[j] += float64(multiplier * weight)
		}
	}
	for j, profit := range in.profits {
		if profit > 0 && in.fits(j, in.capacities) {
			s.order = append(s.order, j)
			s.yield[j] = profit / s.size[j]
		}
	}
	slices.SortFunc(s.order, func(a, b int) int { return cmp.Or(cmp.Compare(s.yield[b], s.yield[a]), a-b) })
	for place, j := range s.order {
		s.sizeBefore = append(s.sizeBefore, s.sizeBefore[place]+s.size[j])
		s.profitBefore = append(s.profitBefore, s.profitBefore[place]+in.profits[j])
	}
	return s
}

// bound is Dantzig's: it fills the spare size with the items from a place
// onwards, and with a fraction of the one at the place where it stops.
func (s *surrogate) bound(place int, spare float64) (profit float64, stop int) {
	reach := s.sizeBefore[place] + spare
	stop = place + sort.Search(len(s.order)-place, func(k int) bool { return s.sizeBefore[place+k+1] > reach })
	profit = s.profitBefore[stop] - s.profitBefore[place]
	if stop < len(s.order) {
		profit += float64((reach - s.sizeBefore[stop]) * s.yield[s.order[stop]])
	}
	return profit, stop
}

// tightSurrogate looks for the multipliers with the lowest bound, by raising
// those of the constraints that the bound's packing overfills. Any multipliers
// keep the search exact; good ones make it short.
func tightSurrogate(in *instance) (tightest surrogate) {
	const rounds = 100
	multipliers := make([]float64, len(in.capacities))
	for i, capacity := range in.capacities {
		multipliers[i] = 1 / max(1, capacity)
	}
	lowest := math.Inf(1)
	for round := range rounds {
		s := newSurrogate(in, multipliers)
		bound, stop := s.bound(0, s.capacity)
		if bound < lowest {
			lowest, tightest = bound, s
		}
		if stop == len(s.order) {
			break
		}
		split := s.order[stop]
		fraction := (s.capacity - s.sizeBefore[stop]) / s.size[split]
		for i, weights := range in.weights {
			load := float64(fraction * weights[split])
			for _, j := range s.order[:stop] {
				load += weights[j]
			}
			excess := min(1, load/max(1, in.capacities[i])-1)
			multipliers[i] *= 1 + 20*excess/float64(22+round)
		}
	}
	return tightest
}
