package stats_test

import (
	"math/bits"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/antbench/antbench/internal/dev/seeded"
	"github.com/antbench/antbench/stats"
)

// enumerateSplits returns U for each way to divide pool into m values and the rest.
func enumerateSplits(pool []float64, m int) []float64 {
	var outcomes []float64
	for mask := range uint(1) << len(pool) {
		if bits.OnesCount(mask) != m {
			continue
		}
		var groups [2][]float64
		for i, v := range pool {
			groups[mask>>i&1] = append(groups[mask>>i&1], v)
		}
		outcomes = append(outcomes, countedU(groups[1], groups[0]))
	}
	return outcomes
}

func TestMannWhitneyMatchesEnumeration(t *testing.T) {
	seeded.Check(t, func(t *rapid.T) {
		x := rapid.SliceOfN(anyScore, 1, 6).Draw(t, "x")
		y := rapid.SliceOfN(anyScore, 1, 6).Draw(t, "y")
		outcomes := enumerateSplits(slices.Concat(x, y), len(x))
		for _, alternative := range alternatives {
			r := must(stats.MannWhitney{Alternative: alternative}.Test(x, y))
			near(t, "U", r.U, countedU(x, y), 0)
			near(t, "P", r.P, countedP(r.U, outcomes, alternative), 0)
		}
	})
}

func TestMannWhitneyIgnoresWhichSampleIsFirst(t *testing.T) {
	seeded.Check(t, func(t *rapid.T) {
		x := rapid.SliceOfN(anyScore, 1, 60).Draw(t, "x")
		y := rapid.SliceOfN(anyScore, 1, 60).Draw(t, "y")
		test := stats.MannWhitney{
			Alternative: anyAlternative.Draw(t, "alternative"),
			Method:      anyMethod.Draw(t, "method"),
			Continuity:  rapid.Bool().Draw(t, "continuity"),
		}
		want := must(test.Test(x, y))
		test.Alternative = mirrored(test.Alternative)
		got := must(test.Test(y, x))
		if got.P != want.P || got.U+want.U != float64(len(x)*len(y)) || got.P <= 0 || got.P > 1 {
			t.Errorf("got %+v, want the mirror of %+v with P in (0, 1]", got, want)
		}
	})
}

func TestMannWhitneyAutoLooksAtTheLargerSample(t *testing.T) {
	for sizes, want := range map[[2]int]stats.Method{{50, 50}: stats.Exact, {51, 2}: stats.Normal, {2, 51}: stats.Normal} {
		r := must(stats.MannWhitney{}.Test(upTo(sizes[0]), upTo(sizes[1])))
		if r.Method != want {
			t.Errorf("sizes %v: method is %v, want %v", sizes, r.Method, want)
		}
	}
}

func TestMannWhitneyLargestExactIsNearlyNormal(t *testing.T) {
	x, y := normalSample(100, 1), normalSample(100, 2)
	exact := must(stats.MannWhitney{Method: stats.Exact}.Test(x, y))
	normal := must(stats.MannWhitney{Method: stats.Normal, Continuity: true}.Test(x, y))
	near(t, "P", exact.P, normal.P, 0.01)
}

func BenchmarkMannWhitneyExact50(b *testing.B) {
	x, y := normalSample(50, 1), normalSample(50, 2)
	for b.Loop() {
		must(stats.MannWhitney{}.Test(x, y))
	}
}
