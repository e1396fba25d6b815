package stats_test

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/antbench/antbench/internal/dev/seeded"
	"github.com/antbench/antbench/stats"
)

func TestSignedRank(t *testing.T) {
	balanced := slices.Concat(slices.Repeat([]float64{1, -1}, 15), make([]float64, 40))
	for _, c := range []struct {
		name        string
		test        stats.SignedRank
		differences []float64
		n           int
		p           float64
	}{
		{"only zeros", stats.SignedRank{}, make([]float64, 8), 0, 1},
		{"only zeros, one-sided normal", stats.SignedRank{Alternative: stats.Less, Method: stats.Normal, Pratt: true}, make([]float64, 8), 0, 1},
		{"balanced Pratt", stats.SignedRank{Pratt: true}, balanced, 30, 1},
		{"balanced Pratt, normal", stats.SignedRank{Pratt: true, Method: stats.Normal, Continuity: true}, balanced, 30, 1},
		{"tied", stats.SignedRank{}, []float64{1, 1, 2, 3, 4}, 5, 0.0625},
		{"60 positive", stats.SignedRank{Method: stats.Exact}, upTo(60), 60, 0x1p-59},
		{"60 positive, wrong side", stats.SignedRank{Method: stats.Exact, Alternative: stats.Less}, upTo(60), 60, 1},
		{"largest exact", stats.SignedRank{Method: stats.Exact}, upTo(1000), 1000, 0x1p-999},
	} {
		t.Run(c.name, func(t *testing.T) {
			r := must(c.test.Test(c.differences))
			if r.N != c.n || r.P > 1 {
				t.Errorf("got %+v, want N = %d and P ≤ 1", r, c.n)
			}
			near(t, "P", r.P, c.p, 1e-14)
		})
	}
}

func TestSignedRankAutoCountsNonZeroPairs(t *testing.T) {
	for n, want := range map[int]stats.Method{5: stats.Exact, 50: stats.Exact, 51: stats.Normal} {
		r := must(stats.SignedRank{}.Test(append(upTo(n), 0, 0)))
		if r.Method != want {
			t.Errorf("%d pairs: method is %v, want %v", n, r.Method, want)
		}
	}
}

func TestSignedRankWarnsJustWhenSignificanceIsOutOfReach(t *testing.T) {
	for _, alternative := range []stats.Alternative{stats.TwoSided, stats.Greater} {
		for n := range 9 {
			r := must(stats.SignedRank{Alternative: alternative}.Test(append(upTo(n), 0)))
			if warned := len(r.Warnings) > 0; warned != (r.P > 0.05) {
				t.Errorf("alternative %d, %d pairs: smallest p is %v, warnings are %q", alternative, n, r.P, r.Warnings)
			}
		}
	}
}

// enumerateSigns returns W⁺ for the differences, and for each pattern of signs.
func enumerateSigns(differences []float64, pratt bool) (observed float64, outcomes []float64) {
	var magnitudes []float64
	for _, d := range differences {
		if d != 0 || pratt {
			magnitudes = append(magnitudes, math.Abs(d))
		}
	}
	outcomes = []float64{0}
	for _, d := range differences {
		if d == 0 {
			continue
		}
		rank := countedRank(math.Abs(d), magnitudes)
		if d > 0 {
			observed += rank
		}
		for _, w := range outcomes {
			outcomes = append(outcomes, w+rank)
		}
	}
	return observed, outcomes
}

func TestSignedRankMatchesEnumeration(t *testing.T) {
	seeded.Check(t, func(t *rapid.T) {
		differences := rapid.SliceOfN(anyScore, 1, 13).Draw(t, "differences")
		pratt := rapid.Bool().Draw(t, "pratt")
		observed, outcomes := enumerateSigns(differences, pratt)
		for _, alternative := range alternatives {
			r := must(stats.SignedRank{Alternative: alternative, Pratt: pratt}.Test(differences))
			near(t, "WPlus", r.WPlus, observed, 0)
			near(t, "WMinus", r.WMinus, slices.Max(outcomes)-observed, 0)
			near(t, "P", r.P, countedP(observed, outcomes, alternative), 0)
		}
	})
}

func TestSignedRankIgnoresDirectionAndOrder(t *testing.T) {
	seeded.Check(t, func(t *rapid.T) {
		n := rapid.IntRange(1, 150).Draw(t, "n")
		differences := rapid.SliceOfN(anyScore, n, n).Draw(t, "differences")
		test := stats.SignedRank{
			Alternative: anyAlternative.Draw(t, "alternative"),
			Method:      anyMethod.Draw(t, "method"),
			Pratt:       rapid.Bool().Draw(t, "pratt"),
			Continuity:  rapid.Bool().Draw(t, "continuity"),
		}
		want := must(test.Test(differences))
		test.Alternative = mirrored(test.Alternative)
		got := must(test.Test(rapid.Permutation(negated(differences)).Draw(t, "mirror")))
		if got.P != want.P || got.WPlus != want.WMinus || got.P <= 0 || got.P > 1 {
			t.Errorf("got %+v, want the mirror of %+v with P in (0, 1]", got, want)
		}
	})
}

func normalSample(n int, seed uint64) []float64 {
	random := rand.New(rand.NewPCG(seed, 0))
	x := make([]float64, n)
	for i := range x {
		x[i] = random.NormFloat64()
	}
	return x
}

func TestSignedRankNormalDoesNotAllocate(t *testing.T) {
	differences := normalSample(90, 1)
	if n := testing.AllocsPerRun(10, func() { must(stats.SignedRank{}.Test(differences)) }); n != 0 {
		t.Errorf("%v allocations, want 0", n)
	}
}

func BenchmarkSignedRank(b *testing.B) {
	for name, n := range map[string]int{"exact-50": 50, "normal-90": 90} {
		differences := normalSample(n, 1)
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				must(stats.SignedRank{}.Test(differences))
			}
		})
	}
}
