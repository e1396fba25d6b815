package stats_test

import (
	"math"
	"testing"

	"gonum.org/v1/gonum/stat/distuv"
	"pgregory.net/rapid"

	"github.com/antbench/antbench/internal/dev/seeded"
	"github.com/antbench/antbench/stats"
)

// The range of two normal values is √2 times the magnitude of one.
func TestNemenyiOfTwoIsANormalQuantile(t *testing.T) {
	for _, alpha := range []float64{0.99, 0.5, 0.05, 1e-6, 1e-20, 1e-200} {
		near(t, "CD", must(stats.NemenyiCD(2, 1, alpha)), -distuv.UnitNormal.Quantile(alpha/2), 1e-10)
	}
}

func TestNemenyiLiesBetweenUnadjustedAndBonferroni(t *testing.T) {
	seeded.Check(t, func(t *rapid.T) {
		k := rapid.IntRange(3, 1000).Draw(t, "k")
		n := rapid.IntRange(1, 1000).Draw(t, "n")
		alpha := rapid.Float64Range(1e-6, 0.99).Draw(t, "alpha")
		z := must(stats.NemenyiCD(k, n, alpha)) / math.Sqrt(float64(k*(k+1))/float64(6*n))
		low := -distuv.UnitNormal.Quantile(alpha / 2)
		high := -distuv.UnitNormal.Quantile(alpha / float64(k*(k-1)))
		if z <= low || z >= high {
			t.Errorf("CD is %v standard errors, want between %v and %v", z, low, high)
		}
	})
}
