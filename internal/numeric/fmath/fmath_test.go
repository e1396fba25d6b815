package fmath

import (
	"math"
	"math/rand/v2"
	"testing"
)

func TestAgreesWithPackageMath(t *testing.T) {
	within := func(low, high float64) func(*rand.Rand) float64 {
		return func(rng *rand.Rand) float64 { return low + (high-low)*rng.Float64() }
	}
	sinPi := func(x float64) float64 { return math.Sin(math.Pi * math.Remainder(x, 2)) }
	cosPi := func(x float64) float64 { return math.Cos(math.Pi * math.Remainder(x, 2)) }
	anySize := func(rng *rand.Rand) float64 { return math.Ldexp(1+rng.Float64(), rng.IntN(2000)-1000) }
	for _, c := range []struct {
		name               string
		got, want          func(float64) float64
		draw               func(*rand.Rand) float64
		relative, absolute float64
	}{
		{"Exp", Exp, math.Exp, within(-700, 700), 6e-16, 0},
		{"Log", Log, math.Log, anySize, 6e-16, 0},
		{"Log near 1", Log, math.Log, within(0.5, 2), 6e-16, 0},
		{"SinPi", SinPi, sinPi, within(-1e6, 1e6), 0, 8e-16},
		{"SinPi near 0", SinPi, sinPi, within(-1e-50, 1e-50), 6e-16, 0},
		{"CosPi", CosPi, cosPi, within(-1e6, 1e6), 0, 8e-16},
		{"SinPiSquared", SinPiSquared, func(x float64) float64 { return sinPi(x) * sinPi(x) }, within(-1e6, 1e6), 0, 1.2e-15},
	} {
		rng := rand.New(rand.NewPCG(1, 2))
		for range 100_000 {
			x := c.draw(rng)
			if got, want := c.got(x), c.want(x); !(math.Abs(got-want) <= c.absolute+c.relative*math.Abs(want)) {
				t.Fatalf("%s(%v) = %v, want %v", c.name, x, got, want)
			}
		}
	}
}

func TestExactValues(t *testing.T) {
	inf := math.Inf(1)
	for name, c := range map[string][2]float64{
		"Exp(0)":          {Exp(0), 1},
		"Exp(1)":          {Exp(1), math.E},
		"Exp(-Inf)":       {Exp(-inf), 0},
		"Exp(Inf)":        {Exp(inf), inf},
		"Exp(709.9)":      {Exp(709.9), inf},
		"Exp(-745)":       {Exp(-745), math.SmallestNonzeroFloat64},
		"Log(1)":          {Log(1), 0},
		"Log(0)":          {Log(0), -inf},
		"Log(Inf)":        {Log(inf), inf},
		"Log(denormal)":   {Log(0x1p-1070), -1070 * math.Ln2},
		"SinPi(1e300)":    {SinPi(1e300), 0},
		"CosPi(0.5)":      {CosPi(0.5), 0},
		"SinPiSquared(7)": {SinPiSquared(7), 0},
	} {
		if c[0] != c[1] {
			t.Errorf("%s = %v, want %v", name, c[0], c[1])
		}
	}
	for name, got := range map[string]float64{
		"Exp(NaN)": Exp(math.NaN()), "Log(-1)": Log(-1), "SinPi(Inf)": SinPi(inf), "CosPi(NaN)": CosPi(math.NaN()),
	} {
		if !math.IsNaN(got) {
			t.Errorf("%s = %v, want NaN", name, got)
		}
	}
}
