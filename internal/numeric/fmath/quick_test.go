package fmath

import (
	"math"
	"math/rand/v2"
	"testing"
)

func TestQuickFunctionsAreWithinAFewUlpsOfPackageMath(t *testing.T) {
	rng := rand.New(rand.NewPCG(7, 8))
	for range 20_000 {
		u := 2*rng.Float64() - 1
		wide := math.Exp(700 * u)
		for name, pair := range map[string][2]float64{
			"QuickExp":        {QuickExp(700 * u), wide},
			"SmallExp":        {SmallExp(0.1 * u), math.Exp(0.1 * u)},
			"QuickLog":        {QuickLog(-wide), math.Log(wide)},
			"QuickLog near 1": {QuickLog(1 + u/2), math.Log(1 + u/2)},
		} {
			if got, want := pair[0], pair[1]; !(math.Abs(got-want) <= 1e-15*math.Abs(want)) {
				t.Fatalf("%s at u = %v: got %v, want %v", name, u, got, want)
			}
		}
	}
}

func TestQuickFunctionsAtTheEndsOfTheirRanges(t *testing.T) {
	inf := math.Inf(1)
	for x, want := range map[float64]float64{-inf: 0, -1e300: 0, -709: 0, 0: 1, 710: inf, 1e300: inf, inf: inf} {
		if got := QuickExp(x); got != want {
			t.Errorf("QuickExp(%v) = %v, want %v", x, got, want)
		}
	}
	for _, got := range []float64{QuickExp(math.NaN()), QuickLog(math.NaN()), QuickLog(inf)} {
		if !math.IsNaN(got) {
			t.Errorf("got %v, want NaN", got)
		}
	}
	if got := QuickLog(0); math.Abs(got+709) > 1 {
		t.Errorf("QuickLog(0) = %v", got)
	}
}
