package stats_test

import (
	"math"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/antbench/antbench/internal/dev/seeded"
	"github.com/antbench/antbench/stats"
)

func TestDifferences(t *testing.T) {
	for _, c := range []struct {
		name       string
		x, y, want []float64
		digits     int
	}{
		{"decimal ties", []float64{0.3, 0.5, 0.1}, []float64{0.1, 0.3, 0.3}, []float64{0.2, 0.2, -0.2}, 12},
		{"no rounding", []float64{0.3, 0.5}, []float64{0.1, 0.3}, []float64{0.19999999999999998, 0.2}, 0},
		{"more digits than a float has", []float64{0.3}, []float64{0.1}, []float64{0.19999999999999998}, math.MaxInt},
		{"tiny values", []float64{1e-108, 1e-50, 5e-324}, []float64{0, 0, 0}, []float64{1e-108, 1e-50, 5e-324}, 12},
		{"infinities", []float64{inf, inf, 1}, []float64{inf, -inf, inf}, []float64{0, inf, -inf}, 12},
		{"rounded out of range", []float64{0}, []float64{1.6e308}, []float64{-math.MaxFloat64}, 1},
	} {
		if got := must(stats.Differences(c.x, c.y, c.digits)); !slices.Equal(got, c.want) {
			t.Errorf("%s: got %v, want %v", c.name, got, c.want)
		}
	}
}

func TestDifferencesRecoverPrintedDecimals(t *testing.T) {
	seeded.Check(t, func(t *rapid.T) {
		x := float64(rapid.IntRange(0, 999).Draw(t, "x"))
		y := float64(rapid.IntRange(0, 999).Draw(t, "y"))
		scale := math.Pow10(rapid.IntRange(0, 20).Draw(t, "places"))
		got := must(stats.Differences([]float64{x / scale}, []float64{y / scale}, 12))
		near(t, "difference", got[0], (x-y)/scale, 0)
	})
}

func TestSignsSurviveRounding(t *testing.T) {
	seeded.Check(t, func(t *rapid.T) {
		x := rapid.SliceOfN(anyScore, 1, 20).Draw(t, "x")
		y := rapid.SliceOfN(anyScore, len(x), len(x)).Draw(t, "y")
		var want [3]int
		for i := range x {
			want[int(2*countedU(x[i:i+1], y[i:i+1]))]++
		}
		negative, zero, positive, err := stats.Signs(must(stats.Differences(x, y, rapid.IntRange(0, 18).Draw(t, "digits"))))
		if got := [3]int{negative, zero, positive}; err != nil || got != want {
			t.Errorf("got %v, %v, want %v", got, err, want)
		}
	})
}
