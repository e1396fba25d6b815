package problems

import (
	"math"
	"strings"
	"testing"
)

func TestResolve(t *testing.T) {
	d := Definition{Defaults: Settings{Bounds: Range{-100, 100}, Init: Range{50, 100}}}
	for _, c := range []struct {
		given, want Settings
		err         string
	}{
		{given: Settings{Dim: 2}, want: Settings{Dim: 2, Bounds: Range{-100, 100}, Init: Range{50, 100}}},
		{given: Settings{Bounds: Range{-5, 5}}, want: Settings{Bounds: Range{-5, 5}, Init: Range{-5, 5}}},
		{given: Settings{Init: Range{0, 1}}, want: Settings{Bounds: Range{-100, 100}, Init: Range{0, 1}}},
		{given: Settings{Init: Range{0, 101}}, err: "reaches outside"},
		{given: Settings{Bounds: Range{5, -5}}, err: "lower to a higher"},
		{given: Settings{Bounds: Range{-1e308, 1e308}}, err: "finite"},
		{given: Settings{Dim: maxDim + 1}, err: "outside [1, 1000000]"},
	} {
		got, err := d.Resolve(c.given)
		if c.err == "" && (err != nil || got != c.want) || c.err != "" && (err == nil || !strings.Contains(err.Error(), c.err)) {
			t.Errorf("Resolve(%v) = %v, %v; want %v %s", c.given, got, err, c.want, c.err)
		}
	}
}

func TestContains(t *testing.T) {
	box := Range{-1, 1}.Box(2)
	if !box.Contains([]float64{-1, 1}) {
		t.Error("a corner is outside")
	}
	for _, x := range [][]float64{{0}, {0, 1.01}, {math.NaN(), 0}} {
		if box.Contains(x) {
			t.Errorf("%v is inside", x)
		}
	}
}
