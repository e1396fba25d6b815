package stats_test

import (
	"math"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/antbench/antbench/internal/dev/seeded"
	"github.com/antbench/antbench/stats"
)

func TestQuantileAtTheEdgesOfTheRange(t *testing.T) {
	for _, c := range []struct {
		x       []float64
		p, want float64
	}{
		{[]float64{-math.MaxFloat64, math.MaxFloat64}, 0.5, 0},
		{[]float64{1, 2, inf}, 0.5, 2},
		{[]float64{1, 2, inf}, 0.75, inf},
		{[]float64{-inf, 1}, 0.75, -inf},
		{[]float64{inf, inf}, 0.5, inf},
	} {
		if got := must(stats.Quantile(c.x, c.p)); got != c.want {
			t.Errorf("Quantile(%v, %v) = %v, want %v", c.x, c.p, got, c.want)
		}
	}
}

func TestQuantileRisesFromMinToMax(t *testing.T) {
	seeded.Check(t, func(t *rapid.T) {
		x := rapid.SliceOfN(rapid.Float64(), 1, 20).Draw(t, "x")
		levels := append(rapid.SliceOf(rapid.Float64Range(0, 1)).Draw(t, "levels"), 0, 1)
		slices.Sort(levels)
		var quantiles []float64
		for _, p := range levels {
			quantiles = append(quantiles, must(stats.Quantile(x, p)))
		}
		if !slices.IsSorted(quantiles) || quantiles[0] != slices.Min(x) || quantiles[len(levels)-1] != slices.Max(x) {
			t.Errorf("quantiles are %v", quantiles)
		}
	})
}
