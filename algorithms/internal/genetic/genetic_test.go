package genetic

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/antbench/antbench/algorithms/internal/swarm"
)

func costing(costs ...float64) []swarm.Member {
	individuals := swarm.Blank(len(costs), 1)
	for i, cost := range costs {
		individuals[i].X[0], individuals[i].Cost = cost, cost
	}
	return individuals
}

func TestTheBestSurvives(t *testing.T) {
	for _, c := range []struct{ children, want []float64 }{
		{[]float64{3, 9, 4}, []float64{3, 2, 4}},
		{[]float64{2, 9, 4}, []float64{2, 9, 4}},
	} {
		p := Population{members: costing(5, 2, 7), children: costing(c.children...)}
		p.keepBest()
		if !slices.EqualFunc(p.children, c.want, func(i swarm.Member, want float64) bool { return i.Cost == want && i.X[0] == want }) {
			t.Errorf("children are %v, want %v", p.children, c.want)
		}
	}
}

func TestSummaries(t *testing.T) {
	p := Population{members: costing(5, math.Inf(1), 1)}
	if mean := p.MeanCost(); mean != 3 {
		t.Errorf("the mean is %v", mean)
	}
	if best := p.Best(2); len(best) != 2 || best[0].X[0] != 1 || best[1].X[0] != 5 || len(p.Best(9)) != 3 {
		t.Errorf("the best are %v", best)
	}
}

func TestCrossoverSwapsTailsAtAUniformCut(t *testing.T) {
	const draws = 100_000
	p, counts := Population{settings: Settings{Crossover: 0.9}, rng: rand.New(rand.NewPCG(1, 2))}, map[[8]float64]float64{}
	for range draws {
		pair := [8]float64{1, 2, 3, 4, 5, 6, 7, 8}
		p.cross(pair[:4], pair[4:])
		counts[pair]++
	}
	for pair, share := range map[[8]float64]float64{
		{1, 6, 7, 8, 5, 2, 3, 4}: 0.3,
		{1, 2, 7, 8, 5, 6, 3, 4}: 0.3,
		{1, 2, 3, 8, 5, 6, 7, 4}: 0.3,
		{1, 2, 3, 4, 5, 6, 7, 8}: 0.1,
	} {
		if len(counts) != 4 || math.Abs(counts[pair]/draws-share) > 0.006 {
			t.Fatalf("counts are %v", counts)
		}
	}
}
