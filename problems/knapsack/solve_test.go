package knapsack

import (
	"math/rand/v2"
	"testing"

	"github.com/antbench/antbench/problems"
)

// enumerate returns the best profit of all 2ⁿ packings.
func enumerate(k problems.Knapsack) (best float64) {
	sum := func(set int, values []float64) (sum float64) {
		for j, v := range values {
			if set>>j&1 == 1 {
				sum += v
			}
		}
		return sum
	}
	for set := range 1 << len(k.Profits) {
		fits := true
		for i, weights := range k.Weights {
			fits = fits && sum(set, weights) <= k.Capacities[i]
		}
		if fits {
			best = max(best, sum(set, k.Profits))
		}
	}
	return best
}

// awkward draws a small knapsack with zeros, ties and numbers of any size.
func awkward(rng *rand.Rand) problems.Knapsack {
	items := 1 + rng.IntN(11)
	row := func() (values []float64, sum int64) {
		most := []int64{2, 5, 100, 1e12}[rng.IntN(4)]
		for range items {
			v := rng.Int64N(most) >> (rng.IntN(8) / 7 * 30)
			values, sum = append(values, float64(v)), sum+v
		}
		return values, sum
	}
	var k problems.Knapsack
	k.Profits, _ = row()
	for range 1 + rng.IntN(5) {
		weights, sum := row()
		k.Weights, k.Capacities = append(k.Weights, weights), append(k.Capacities, float64(rng.Int64N(sum+2)))
	}
	return k
}

func TestSolverAgreesWithEnumeration(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 2))
	for range 1500 {
		k := awkward(rng)
		in, err := newInstance(k, 0)
		want := enumerate(k)
		if err != nil || !in.solved || in.optimum != want {
			t.Fatalf("%v: got %+v, %v; want the optimum %v", k, in, err, want)
		}
		if low, high := solve(in, rng.IntN(6)); low > want || high < want {
			t.Fatalf("%v: a search cut short gave [%v, %v], without %v", k, low, high, want)
		}
	}
}

func TestSolverConfirmsThePapersOptima(t *testing.T) {
	for name, want := range map[string]float64{
		"weish01": 4554, "weish02": 4536, "weish03": 4115, "weing1": 141278, "weing2": 130883, "weing3": 95677,
	} {
		in := mustFind(t, problems.Source{Name: name, Dir: dataDir(t)})
		if low, high := solve(in, solvingNodes); low != want || high != want || in.optimum != want {
			t.Errorf("%s: the search gave [%v, %v] and the file %v, want %v", name, low, high, in.optimum, want)
		}
	}
}

func BenchmarkStandIn(b *testing.B) {
	for b.Loop() {
		mustFind(b, problems.Source{Name: "stand-in-30x5-1"})
	}
}
