package sga

import (
	"math"
	"slices"
	"testing"

	"github.com/antbench/antbench/algorithms"
	"github.com/antbench/antbench/algorithms/algotest"
	"github.com/antbench/antbench/algorithms/internal/swarm/swarmtest"
	"github.com/antbench/antbench/problems"
)

var wang = Simple{Population: 50, Crossover: 0.9, Mutation: 0.1}

func TestConformance(t *testing.T) {
	for _, s := range []Simple{wang, {Population: 2}, {Population: 7, Crossover: 1, Mutation: 1}} {
		if err := algotest.Check(t.Context(), s); err != nil {
			t.Errorf("%+v: %v", s, err)
		}
	}
}

func TestMutationRedrawsOneGeneFromTheSearchRange(t *testing.T) {
	const size = 40_000
	problem := swarmtest.Cube(4, 0, 10)
	problem.Init = &problems.Range{} // all start at 0
	points := swarmtest.Points(t, Simple{Population: size, Mutation: 0.1}, problem, algorithms.Budget{Iterations: 1})
	counts, sums := make([]float64, 4), make([]float64, 4)
	for _, child := range points[size:] {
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

func TestEachGeneMutatesOnItsOwn(t *testing.T) {
	const size = 40_000
	problem := swarmtest.Cube(3, 1, 10)
	problem.Init = &problems.Range{Low: 1, High: 1}
	points := swarmtest.Points(t, Simple{Population: size, Mutation: 0.2, MutateEachGene: true}, problem, algorithms.Budget{Iterations: 1})
	var children [4]float64 // by their number of new genes
	for _, child := range points[size:] {
		children[len(slices.DeleteFunc(child, func(v float64) bool { return v == 1 }))]++
	}
	for genes, p := range []float64{0.512, 0.384, 0.096, 0.008} { // binomial
		if math.Abs(children[genes]-size*p) > 4*math.Sqrt(size*p*(1-p)) {
			t.Errorf("%v children have %d new genes, want about %v", children[genes], genes, size*p)
		}
	}
}

func TestItDescendsAnUnboundedBowl(t *testing.T) {
	problem := swarmtest.Cube(10, math.Inf(-1), math.Inf(1))
	problem.Init = &problems.Range{Low: -1, High: 1}
	// The ball of squared radius 0.05 fills 8e-10 of the box, so sampling would not find it.
	if best := swarmtest.Solve(t, wang, problem, algorithms.Budget{Iterations: 400}, 1).Best; best > 0.05 {
		t.Errorf("reached %v", best)
	}
}

func TestLongerRunsAllocateNoMore(t *testing.T) {
	problem := swarmtest.Cube(3, 0, 1)
	allocations := func(generations int) float64 {
		return testing.AllocsPerRun(5, func() { swarmtest.Solve(t, wang, problem, algorithms.Budget{Iterations: generations}, 1) })
	}
	if short, long := allocations(1), allocations(200); long > short {
		t.Errorf("%v allocations in one generation, %v in 200", short, long)
	}
}

func TestAPopulationTooLargeForMemoryFailsItsRunOnly(t *testing.T) {
	swarmtest.CheckRefused(t, Simple{Population: 100_000}, 100_000, 1)
}

func BenchmarkRun(b *testing.B) {
	for b.Loop() {
		swarmtest.Solve(b, wang, swarmtest.Cube(10, -1, 1), algorithms.Budget{Iterations: 400}, 1)
	}
}
