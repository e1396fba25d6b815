package stats_test

import (
	"math/bits"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/antbench/antbench/internal/dev/seeded"
	"github.com/antbench/antbench/stats"
)

func TestHolm(t *testing.T) {
	for _, c := range []struct{ p, want []float64 }{
		{[]float64{0.01, 0.011}, []float64{0.02, 0.02}},
		{[]float64{0.01, 0.04, 0.03, 0.5}, []float64{0.04, 0.09, 0.09, 0.5}},
	} {
		if got := must(stats.Holm(c.p)); !slices.Equal(got, c.want) {
			t.Errorf("Holm(%v) = %v, want %v", c.p, got, c.want)
		}
	}
}

func TestHolmIsUnharmedByAColumnComparedWithItself(t *testing.T) {
	self := must(stats.SignedRank{}.Test(must(stats.Differences(upTo(8), upTo(8), 12))))
	got := must(stats.Holm([]float64{0.01, self.P, 0.02}))
	if want := []float64{0.03, 1, 0.04}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

// Holm's value is the largest Bonferroni p-value of any subset that holds the hypothesis.
func TestHolmMatchesClosedTesting(t *testing.T) {
	seeded.Check(t, func(t *rapid.T) {
		p := rapid.SliceOfN(rapid.Float64Range(0, 1), 1, 8).Draw(t, "p")
		want := make([]float64, len(p))
		for subset := range uint(1) << len(p) {
			bonferroni := 1.0
			for i, v := range p {
				if subset>>i&1 == 1 {
					bonferroni = min(bonferroni, float64(bits.OnesCount(subset))*v)
				}
			}
			for i := range p {
				if subset>>i&1 == 1 {
					want[i] = max(want[i], bonferroni)
				}
			}
		}
		if got := must(stats.Holm(p)); !slices.Equal(got, want) {
			t.Errorf("got %v, want %v", got, want)
		}
	})
}
