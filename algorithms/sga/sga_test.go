package sga

import (
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/antbench/antbench/algorithms"
	"github.com/antbench/antbench/algorithms/algotest"
	"github.com/antbench/antbench/problems"
)

var wang = Simple{Population: 50, Crossover: 0.9, Mutation: 0.1}

// A bowl is a sphere that keeps every point evaluated, if it has a list for them.
type bowl struct {
	dim          int
	bounds, init problems.Range
	points       [][]float64
}

func (b *bowl) Bounds() problems.Box     { return b.bounds.Box(b.dim) }
func (b *bowl) InitBounds() problems.Box { return b.init.Box(b.dim) }

func (b *bowl) Evaluate(x []float64) (sum float64) {
	if b.points != nil {
		b.points = append(b.points, slices.Clone(x))
	}
	for _, v := range x {
		sum += v * v
	}
	return sum
}

func solve(t testing.TB, s Simple, problem *bowl, generations int) algorithms.Result {
	t.Helper()
	result, err := algorithms.Solve(t.Context(), s, problem, algorithms.Budget{Iterations: generations}, 1)
	if err != nil {
		t.Fatal(err)
	}
	return result
}

func TestConformance(t *testing.T) {
	for _, s := range []Simple{wang, {Population: 2}, {Population: 7, Crossover: 1, Mutation: 1}} {
		if err := algotest.Check(t.Context(), s); err != nil {
			t.Errorf("%+v: %v", s, err)
		}
	}
}

func TestMutationRedrawsOneGeneFromTheSearchRange(t *testing.T) {
	const size = 40_000
	problem := &bowl{dim: 4, bounds: problems.Range{High: 10}, points: [][]float64{}} // all start at 0
	solve(t, Simple{Population: size, Mutation: 0.1}, problem, 1)
	counts, sums := make([]float64, 4), make([]float64, 4)
	for _, child := range problem.points[size:] {
		if j := slices.IndexFunc(child, func(v float64) bool { return v != 0 }); j >= 0 {
			counts[j]++
			sums[j] += child[j]
			if slices.Sorted(slices.Values(child))[2] != 0 {
				t.Fatalf("%v has two new genes", child)
			}
		}
	}
	for j, count := range counts {
		if math.Abs(count-1000) > 125 || math.Abs(sums[j]/count-5) > 0.37 { // four standard errors
			t.Errorf("gene %d was redrawn %v times, with a mean of %v", j, count, sums[j]/count)
		}
	}
}

func TestItDescendsAnUnboundedBowl(t *testing.T) {
	problem := &bowl{dim: 10, bounds: problems.Range{Low: math.Inf(-1), High: math.Inf(1)}, init: problems.Range{Low: -1, High: 1}}
	// The ball of squared radius 0.05 fills 8e-10 of the box, so sampling would not find it.
	if best := solve(t, wang, problem, 400).Best; best > 0.05 {
		t.Errorf("reached %v", best)
	}
}

func TestLongerRunsAllocateNoMore(t *testing.T) {
	problem := &bowl{dim: 3, bounds: problems.Range{High: 1}, init: problems.Range{High: 1}}
	allocations := func(generations int) float64 {
		return testing.AllocsPerRun(5, func() { solve(t, wang, problem, generations) })
	}
	if short, long := allocations(1), allocations(200); long > short {
		t.Errorf("%v allocations in one generation, %v in 200", short, long)
	}
}

func TestAPopulationTooLargeForMemoryFailsItsRunOnly(t *testing.T) {
	_, err := algorithms.Solve(t.Context(), Simple{Population: 100_000}, &bowl{dim: 100_000}, algorithms.Budget{Iterations: 1}, 1)
	if err == nil || !strings.Contains(err.Error(), "4 GiB") {
		t.Errorf("err = %v", err)
	}
}

func BenchmarkRun(b *testing.B) {
	problem := &bowl{dim: 10, bounds: problems.Range{Low: -1, High: 1}, init: problems.Range{Low: -1, High: 1}}
	for b.Loop() {
		solve(b, wang, problem, 400)
	}
}
