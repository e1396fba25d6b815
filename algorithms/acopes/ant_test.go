package acopes

import (
	"cmp"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/antbench/antbench/internal/numeric/vec"
	"github.com/antbench/antbench/problems"
)

func near(got, want float64) bool { return math.Abs(got-want) <= 1e-12*max(1, math.Abs(want)) }

// likely reports whether a count is within 4.5 standard deviations of its mean.
func likely(count, draws int, p float64) bool {
	n := float64(draws)
	return math.Abs(float64(count)-n*p) <= 4.5*math.Sqrt(max(0, n*p*(1-p)))+1e-6
}

func setOf(x []float64) (set int) {
	for j, v := range x {
		set |= int(v) << j
	}
	return set
}

func holds(k *problems.Knapsack, set int) bool {
	for i, weights := range k.Weights {
		var load float64
		for j, w := range weights {
			load += w * float64(set>>j&1)
		}
		if load > k.Capacities[i] {
			return false
		}
	}
	return true
}

func stillFitting(k *problems.Knapsack, set int) (items []int) {
	for j := range k.Profits {
		if set>>j&1 == 0 && holds(k, set|1<<j) {
			items = append(items, j)
		}
	}
	return items
}

// roulette adds up the probability of each packing, a step at a time.
func roulette(k *problems.Knapsack, logWeights []float64, set int, p float64, packings map[int]float64) {
	items := stillFitting(k, set)
	if len(items) == 0 {
		packings[set] += p
	}
	for _, j := range items {
		var against float64
		for _, rival := range items {
			against += math.Exp(logWeights[rival] - logWeights[j])
		}
		roulette(k, logWeights, set|1<<j, p/against, packings)
	}
}

func sixItems() *problems.Knapsack {
	return &problems.Knapsack{
		Profits:    []float64{6, 5, 8, 9, 6, 7},
		Weights:    [][]float64{{2, 3, 6, 7, 5, 0}, {5, 1, 2, 3, 4, 6}},
		Capacities: []float64{12, 10},
	}
}

func TestTheRaceIsARoulette(t *testing.T) {
	const draws = 50_000
	for _, logWeights := range [][]float64{
		{0, 0, 0, 0, 0, 0},
		{0.3, -1, 2, 0.9, -0.2, 1.4},
		{5, 4, 5.5, 0, 1, 0.5},
		{50, 51, 0, 0, 52, 1},                     // settles
		{0, -5000, -5001, -5000.5, -4999, -90000}, // all but the first underflow
	} {
		k, want, counts := sixItems(), map[int]float64{}, map[int]int{}
		roulette(k, logWeights, 0, 1, want)
		a := newAnt(k, rand.New(rand.NewPCG(1, 2)))
		last, repeats, wantRepeats := 0, 0, 0.0
		for range draws {
			a.weigh(logWeights)
			set := setOf(a.pack())
			if counts[set]++; set == last {
				repeats++
			}
			last = set
		}
		for set := range 1 << len(logWeights) {
			wantRepeats += want[set] * want[set]
			if !likely(counts[set], draws, want[set]) {
				t.Errorf("%v: packing %06b came %d times, want %.0f", logWeights, set, counts[set], draws*want[set])
			}
		}
		if got := float64(repeats) / draws; math.Abs(got-wantRepeats) > 0.01 {
			t.Errorf("%v: %v of the packings repeat the last, but %v of independent ones do", logWeights, got, wantRepeats)
		}
	}
}

func TestPackingsAreFeasibleAndFull(t *testing.T) {
	rng := rand.New(rand.NewPCG(3, 4))
	for range 500 {
		n := 1 + rng.IntN(20)
		k := &problems.Knapsack{Profits: make([]float64, n)}
		for range rng.IntN(12) {
			unit, most := []float64{1, 1, 0.125, 0x1p70}[rng.IntN(4)], []int{2, 8, 1000, 1 << 30}[rng.IntN(4)]
			row := make([]float64, n)
			for j := range row {
				row[j] = unit * float64(rng.IntN(most))
			}
			k.Weights, k.Capacities = append(k.Weights, row), append(k.Capacities, unit*float64(rng.Int64N(int64(n)*int64(most))))
		}
		a, logWeights := newAnt(k, rng), make([]float64, n)
		for range 10 {
			for j := range n {
				logWeights[j] = []float64{0, 1, -3, 1e9, -1e9}[rng.IntN(5)]
			}
			a.weigh(logWeights)
			if set := setOf(a.pack()); !holds(k, set) || stillFitting(k, set) != nil {
				t.Fatalf("%v: packing %b is infeasible, or has room", k, set)
			}
		}
	}
}

func TestFractionsRoundAgainstTheAnt(t *testing.T) {
	k := &problems.Knapsack{Profits: []float64{1, 1}, Weights: [][]float64{{0.1, 0.2}}, Capacities: []float64{0.3}}
	a := newAnt(k, rand.New(rand.NewPCG(1, 2)))
	a.weigh([]float64{100, 0})
	if x := a.pack(); !slices.Equal(x, []float64{1, 0}) {
		t.Errorf("packed %v, though 0.1 + 0.2 > 0.3 in binary", x)
	}
}

func TestShortcutsKeepToTheOrderOfArrival(t *testing.T) {
	const n = 150 // several words of an itemSet
	rng := rand.New(rand.NewPCG(5, 6))
	k := &problems.Knapsack{Profits: make([]float64, n), Weights: vec.NewRows(9, n), Capacities: slices.Repeat([]float64{3000}, 9)}
	logWeights, order := make([]float64, n), rng.Perm(n)
	for i := range k.Weights {
		k.Weights[i] = k.Weights[i][:n]
		for j := range n {
			k.Weights[i][j], logWeights[j] = float64(rng.IntN(100)), 8*rng.Float64()
		}
	}
	a := newAnt(k, rng)
	a.weigh(logWeights)
	for range 300 {
		got, want := a.pack(), make([]float64, n)
		slices.SortFunc(order, func(i, j int) int { return cmp.Compare(a.arrivals[i], a.arrivals[j]) })
		for _, j := range order {
			want[j] = 1
			if slices.ContainsFunc(k.Weights, func(row []float64) bool { return vec.WeightedSquares(want, row) > 3000 }) {
				want[j] = 0
			}
		}
		if !slices.Equal(got, want) {
			t.Fatalf("packed %v, want %v", got, want)
		}
	}
}

func TestSortingAndSiftingGiveOnePacking(t *testing.T) {
	const items, constraints = 300, 12
	rng := rand.New(rand.NewPCG(1, 2))
	k := &problems.Knapsack{Profits: make([]float64, items)}
	for range constraints {
		weights := make([]float64, items)
		for j := range weights {
			weights[j] = float64(rng.IntN(1000))
		}
		k.Weights, k.Capacities = append(k.Weights, weights), append(k.Capacities, vec.Sum(weights)/4)
	}
	a := newAnt(k, rng)
	a.weigh(make([]float64, items))
	for range 20 {
		a.race()
		early := slices.Sorted(slices.Values(a.arrivals))[5]
		finish := func(pack func()) []float64 {
			a.refill(a.arrivals, early)
			a.admitBefore(early)
			pack()
			return slices.Clone(a.x)
		}
		if sorted, sifted := finish(a.packBySorting), finish(a.packBySifting); !slices.Equal(sorted, sifted) || vec.Sum(sorted) < 50 {
			t.Fatalf("sorting packs %v, and sifting %v", sorted, sifted)
		}
	}
}
