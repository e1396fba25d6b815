package plots

import (
	"math"
	"slices"
	"testing"
)

func TestCumulativeShares(t *testing.T) {
	for _, tc := range []struct{ sample, want []float64 }{
		{[]float64{1, 0, 1, 2}, []float64{0.25, 0.25, 0.5, 1}},
		{[]float64{0, 0}, []float64{0, 0}},
		{[]float64{1e308, 1e308}, []float64{0.5, 1}},
	} {
		if got := cumulativeShares(tc.sample); !slices.Equal(got, tc.want) {
			t.Errorf("%v: got %v, want %v", tc.sample, got, tc.want)
		}
	}
}

func TestStackAveragesDenseSamples(t *testing.T) {
	var p SharePanel
	for i := range 2 * maxShareSamples {
		odd := float64(i % 2)
		p.X, p.Values = append(p.X, float64(i)), append(p.Values, []float64{odd, 9 * (1 - odd)})
	}
	xs, levels := p.stack()
	if len(xs) != maxShareSamples || xs[0] != 0 || slices.Max(xs) != slices.Max(p.X) {
		t.Errorf("places %v do not span the samples", xs)
	}
	if slices.Min(levels[0]) != 0.5 || slices.Max(levels[0]) != 0.5 {
		t.Errorf("first part: %v, want a half throughout", levels[0])
	}
}

func TestAreasAreInProportion(t *testing.T) {
	for _, xs := range [][]float64{{5}, {0, 1}} {
		samples := slices.Repeat([][]float64{{10, 30}}, len(xs))
		f := Shares{Parts: []string{"a", "b"}, Ordered: 1, Panels: []SharePanel{{X: xs, Values: samples}}}
		ratio := float64(bodyPixels(t, f, f.colour(1))) / float64(bodyPixels(t, f, f.colour(0)))
		if math.IsNaN(ratio) || math.Abs(ratio-3) > 0.05 {
			t.Errorf("%d samples: areas are as %.2f to 1, want 3", len(xs), ratio)
		}
	}
}
