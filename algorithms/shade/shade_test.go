package shade

import (
	"math"
	"math/rand/v2"
	"testing"

	"github.com/antbench/antbench/algorithms"
	"github.com/antbench/antbench/algorithms/algotest"
	"github.com/antbench/antbench/algorithms/internal/swarm/swarmtest"
	"github.com/antbench/antbench/internal/numeric/vec"
)

func TestConformance(t *testing.T) {
	for _, a := range []algorithms.Algorithm{
		defaultLSHADE(),
		defaultJSO(),
		LSHADE{Population: 4, PopulationFinal: 4, Slots: 1, BestShare: 1, Archived: Trial},
		JSO{PopulationFinal: 30, Slots: 1, BestShare: 0.01, ArchiveRate: 0.01},
	} {
		if err := algotest.Check(t.Context(), a); err != nil {
			t.Errorf("%+v: %v", a, err)
		}
		swarmtest.CheckOddRanges(t, a)
	}
	swarmtest.CheckRefused(t, defaultLSHADE(), 10_000, 1)
}

func TestMatchesTheLiteralSteps(t *testing.T) {
	competition := defaultLSHADE()
	competition.Archived = Trial
	// Whole costs keep rounding out of the comparisons, and make ties.
	steps := swarmtest.Cube(5, -1, 4)
	steps.F = func(x []float64) float64 { return math.Floor(300 * swarmtest.Sphere(x)) }
	for a, l := range map[algorithms.Algorithm]literal{defaultLSHADE(): {}, competition: {archiveTrial: true}, defaultJSO(): {jso: true}} {
		for _, budget := range []int{401, 1511} {
			swarmtest.CheckSame(t, a, l, steps, algorithms.Budget{Evaluations: budget})
		}
	}
}

func TestJSOStartsWithItsAuthorsPopulations(t *testing.T) {
	if small, large := jsoPopulation(10), jsoPopulation(30); small != 182 || large != 466 {
		t.Errorf("got %d and %d members, want 182 and 466", small, large)
	}
}

func TestAPopulationMayNotGrow(t *testing.T) {
	l := defaultLSHADE()
	l.Population = 3
	if _, err := algorithms.Solve(t.Context(), l, swarmtest.Cube(2, 0, 1), algorithms.Budget{Evaluations: 9}, 1); err == nil {
		t.Error("a population of 3 that ends at 4 was accepted")
	}
}

func TestFIsCauchyAndCRIsNormal(t *testing.T) {
	const draws = 100_000
	normals := vec.NewNormal(rand.New(rand.NewPCG(1, 2)), 3)
	var capped, lowF, lowCR float64
	for range draws {
		c := control{f: 0.5, cr: 0.5}.draw(normals, 0, 1)
		for count, happened := range map[*float64]bool{&capped: c.f == 1, &lowF: c.f < 0.4, &lowCR: c.cr < 0.4} {
			if happened {
				*count += 1.0 / draws
			}
		}
	}
	tail := 0.5 - math.Atan(5)/math.Pi
	for _, c := range [][2]float64{{capped, tail / (1 - tail)}, {lowF, (0.25 - tail) / (1 - tail)}, {lowCR, 0.1587}} {
		if math.Abs(c[0]-c[1]) > 0.005 {
			t.Errorf("a share is %.4f, want %.4f", c[0], c[1])
		}
	}
}

func TestSuccessesWithoutCrossoverFixCRAtZero(t *testing.T) {
	var s successes
	s.add(control{f: 0.5}, math.Inf(1))
	means, ok := s.means()
	if !ok || means.f != 0.5 {
		t.Fatalf("the means are %v, %v", means, ok)
	}
	normals := vec.NewNormal(rand.New(rand.NewPCG(1, 2)), 3)
	for range 100 {
		if c := means.draw(normals, 0, 1); c.cr != 0 {
			t.Fatalf("CR is %v", c.cr)
		}
	}
}

// A short run seldom draws a CR below its floor, so the literal steps cannot show these.
func TestJSOsScheduleTurnsWhereItsAuthorsSay(t *testing.T) {
	for progress, want := range map[float64]rules{
		0.19: {minCR: 0.7, maxF: 0.7, pull: 0.7, otherBest: true},
		0.2:  {minCR: 0.7, maxF: 0.7, pull: 0.8, otherBest: true},
		0.25: {minCR: 0.6, maxF: 0.7, pull: 0.8, otherBest: true},
		0.4:  {minCR: 0.6, maxF: 0.7, pull: 1.2, otherBest: true},
		0.5:  {maxF: 0.7, pull: 1.2},
		0.6:  {maxF: 1, pull: 1.2},
	} {
		if got := jsoRules(progress, 0); got != want {
			t.Errorf("at %v the rules are %+v, want %+v", progress, got, want)
		}
	}
}
