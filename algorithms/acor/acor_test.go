package acor

import (
	"math"
	"runtime/debug"
	"slices"
	"strings"
	"testing"

	"github.com/antbench/antbench/algorithms"
)

const draws = 400_000

func frequencies(n int, draw func() int) []float64 {
	shares := make([]float64, n)
	for range draws {
		shares[draw()] += 1. / draws
	}
	return shares
}

func near(t *testing.T, what string, got, want float64) {
	t.Helper()
	if math.Abs(got-want) > 4*math.Sqrt(want*(1-want)/draws)+0.0005 {
		t.Errorf("%s: frequency %.4f, want %.4f", what, got, want)
	}
}

func TestGuidesComeFromTheTop(t *testing.T) {
	ranks, rng := rankWheel(90, 0.05), source()
	shares := frequencies(90, func() int { return ranks.at(rng.Float64()) })
	topTen := 0.0
	for _, share := range shares[:10] {
		topTen += share
	}
	near(t, "the best", shares[0], 0.163)
	near(t, "the top ten", topTen, 0.968)
}

func TestFreshArchivesFavourTheDefaultPersonality(t *testing.T) {
	for variant, want := range map[string][2]float64{ // Eqs. 10 and 11
		"acor-p": {0.74, 0.02}, "acor-pr": {0.7255, 0.0196}, "acor-pr2": {0.7115, 0.0192},
	} {
		p, rng := registered(variant).(*Adaptive).plan(), source()
		counts := make([]float64, len(p.personalities))
		counts[p.initial] = 90
		for i, share := range frequencies(len(counts), func() int { return p.adopt(rng, counts, 90) }) {
			if p.personalities[i].xi == 0.68 {
				near(t, variant+", default", share, want[0])
			} else {
				near(t, variant+", other", share, want[1])
			}
		}
	}
}

func TestADefaultWidthOutsideTheListJoinsIt(t *testing.T) {
	a := defaultAdaptive(false, false)
	a.Xi = 0.5
	if p := a.plan(); len(p.personalities) != 15 || p.personalities[p.initial].xi != 0.5 || len(a.Widths) != 14 {
		t.Errorf("plan is %v", p)
	}
}

func TestPersonalitiesFillTheArchive(t *testing.T) {
	result := must(algorithms.Solve(t.Context(), registered("acor-pr2"), function("sphere", 10), algorithms.Budget{Iterations: 800}, 1))
	series := result.Series[0]
	if len(series.Columns) != 16 || len(series.Evaluations) < 40 {
		t.Fatalf("%d columns and %d samples", len(series.Columns), len(series.Evaluations))
	}
	if first := series.Values[slices.Index(series.Columns, "ξ = 0.68")]; first != 90 {
		t.Errorf("the default starts with %v members", first)
	}
	for counts := range slices.Chunk(series.Values, 16) {
		total := 0.0
		for _, count := range counts {
			total += count
		}
		if total != 90 { // Eq. 7
			t.Fatalf("counts %v add up to %v", counts, total)
		}
	}
}

// allocations counts those of a whole run.
func allocations(t *testing.T, engine algorithms.Algorithm, iterations int) float64 {
	defer debug.SetGCPercent(debug.SetGCPercent(-1)) // a collection empties fmt's pool, which then allocates
	problem := function("rastrigin", 5)
	return testing.AllocsPerRun(5, func() {
		must(algorithms.Solve(t.Context(), engine, problem, algorithms.Budget{Iterations: iterations}, 1))
	})
}

func TestLongerRunsAllocateNoMore(t *testing.T) {
	for _, variant := range variants {
		engine := registered(variant)
		if short, long := allocations(t, engine, 1), allocations(t, engine, 3000); long > short {
			t.Errorf("%s: %v allocations in one iteration, %v in 3000", variant, short, long)
		}
	}
}

func TestAnArchiveTooLargeForMemoryFailsItsRunOnly(t *testing.T) {
	engine := Default()
	engine.Archive = 100_000
	_, err := algorithms.Solve(t.Context(), engine, function("sphere", 100_000), algorithms.Budget{Iterations: 1}, 1)
	if err == nil || !strings.Contains(err.Error(), "4 GiB") {
		t.Errorf("err = %v", err)
	}
}
