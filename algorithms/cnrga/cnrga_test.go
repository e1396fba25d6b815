package cnrga

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/antbench/antbench/algorithms"
	"github.com/antbench/antbench/algorithms/algotest"
	"github.com/antbench/antbench/algorithms/internal/swarm/swarmtest"
	"github.com/antbench/antbench/internal/numeric/vec"
	"github.com/antbench/antbench/problems"
)

var standard = NonRevisiting{Population: 100, Crossover: 0.5}

func TestConformance(t *testing.T) {
	for _, n := range []NonRevisiting{standard, {Population: 2}, {Population: 7, Crossover: 1}} {
		if err := algotest.Check(t.Context(), n); err != nil {
			t.Errorf("%+v: %v", n, err)
		}
	}
	swarmtest.CheckOddRanges(t, standard)
	swarmtest.CheckRefused(t, standard, 30_000, 25_090)
	swarmtest.CheckRefused(t, standard, 1, math.MaxInt/2)
}

func TestNoPointIsEvaluatedTwice(t *testing.T) {
	const ulp, budget = 0x1p-52, 6000
	small := NonRevisiting{Population: 2, Crossover: 0.5}
	for name, c := range map[string]struct {
		algorithm NonRevisiting
		problem   swarmtest.Problem
		want      int
	}{
		"ten dimensions":            {standard, swarmtest.Cube(10, -5, 5), budget},
		"one dimension":             {standard, swarmtest.Cube(1, 1, 2), budget},
		"converged to the last bit": {small, swarmtest.Cube(2, 1, 2), budget},
		"all start at one point":    {standard, swarmtest.Problem{Dim: 3, Search: problems.Range{High: 1}, Init: &problems.Range{}, F: swarmtest.Sphere}, budget},
		"seven numbers cubed":       {small, swarmtest.Cube(3, 1, 1+6*ulp), 343},
		"five numbers round zero":   {standard, swarmtest.Cube(2, -1e-323, 1e-323), 25},
		"a single point":            {standard, swarmtest.Cube(4, 1, 1), 1},
	} {
		points := swarmtest.Points(t, c.algorithm, c.problem, algorithms.Budget{Evaluations: budget})
		evaluated := len(points)
		slices.SortFunc(points, slices.Compare)
		if distinct := len(slices.CompactFunc(points, slices.Equal)); evaluated != c.want || distinct != c.want {
			t.Errorf("%s: %d evaluations of %d points, want %d", name, evaluated, distinct, c.want)
		}
	}
}

func TestWhereTheFirstParentsComeFrom(t *testing.T) {
	const size = 4000
	problem := swarmtest.Cube(1, 0, 8)
	problem.Init = &problems.Range{Low: 6, High: 8}
	for whole, want := range map[bool]float64{false: 1, true: 0.25} {
		points := swarmtest.Points(t, NonRevisiting{Population: size, WholeRange: whole}, problem, algorithms.Budget{Evaluations: size})
		inside := slices.DeleteFunc(points, func(x []float64) bool { return x[0] < 6 })
		if got := float64(len(inside)) / size; math.Abs(got-want) > 0.03 { // four standard errors
			t.Errorf("WholeRange %v: a share of %v start in the initialisation range, want %v", whole, got, want)
		}
	}
}

func TestInOneDimensionEveryChildIsARevisit(t *testing.T) {
	result := swarmtest.Solve(t, standard, swarmtest.Cube(1, -1, 1), algorithms.Budget{Evaluations: 1000}, 1)
	if got, _ := problems.MetricValue(result.Metrics, revisits); got != 900 {
		t.Errorf("%v revisits, want 900", got)
	}
}

// Without crossover a child is a parent with one new gene, which gives the parent away.
func TestParentsAreTheBestSoFar(t *testing.T) {
	const size = 5
	points := swarmtest.Points(t, NonRevisiting{Population: size}, swarmtest.Cube(6, -5, 5), algorithms.Budget{Evaluations: 60 * size})
	for i := size; i < len(points); i++ {
		earlier := slices.Clone(points[:i-i%size])
		slices.SortStableFunc(earlier, func(a, b []float64) int { return int(math.Copysign(1, swarmtest.Sphere(a)-swarmtest.Sphere(b))) })
		if !slices.ContainsFunc(earlier[:size], func(parent []float64) bool { return differences(parent, points[i]) == 1 }) {
			t.Fatalf("point %d is no mutation of the best %d", i, size)
		}
	}
}

func differences(x, y []float64) (count int) {
	for j := range x {
		if x[j] != y[j] {
			count++
		}
	}
	return count
}

func TestCrossoverExchangesGenesAtItsRate(t *testing.T) {
	const dim = 10_000
	p := population{
		NonRevisiting: NonRevisiting{Crossover: 0.2},
		coins:         vec.NewUniform(rand.New(rand.NewPCG(1, 2)), dim),
		children:      vec.NewRows(2, dim),
	}
	mother, father := slices.Repeat([]float64{3}, dim), slices.Repeat([]float64{-7}, dim)
	p.cross(mother, father)
	for j := range dim {
		if a, b := p.children[0][j], p.children[1][j]; min(a, b) != -7 || max(a, b) != 3 {
			t.Fatalf("gene %d became %v and %v", j, a, b)
		}
	}
	if got := differences(mother, p.children[0]); got < 1840 || got > 2160 { // four standard errors
		t.Errorf("%d genes were exchanged, want about 2000", got)
	}
}

func BenchmarkRun(b *testing.B) {
	for _, dim := range []int{10, 50, 200} {
		b.Run(fmt.Sprint(dim), func(b *testing.B) {
			problem := swarmtest.Cube(dim, -100, 100)
			problem.F = vec.SumSquares
			for b.Loop() {
				swarmtest.Solve(b, standard, problem, algorithms.Budget{Evaluations: 25_090}, 1)
			}
		})
	}
}
