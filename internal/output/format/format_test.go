package format

import (
	"math"
	"math/rand/v2"
	"strconv"
	"testing"
)

func TestFormats(t *testing.T) {
	for _, c := range []struct{ got, want string }{
		{Count(1, "run"), "1 run"},
		{Count(0, "run"), "0 runs"},
		{Count(1_054_007, "run"), "1,054,007 runs"},
		{Tally([]string{"c", "b", "a"}, map[string]int{"a": 2, "c": 3}), "3 c, 2 a"},
		{Exact(25e6), "25000000"},
		{Exact(1e-108), "1e-108"},
		{Exact(math.NaN()), ""},
		{Exact(Rounded(2.0/3, 3)), "0.667"},
		{Guarded("=1+1"), "'=1+1"},
		{Guarded("\t@x"), "'\t@x"},
		{Guarded("ξ=1"), "ξ=1"},
		{Guarded(""), ""},
	} {
		if c.got != c.want {
			t.Errorf("got %q, want %q", c.got, c.want)
		}
	}
}

func TestExactReadsBack(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 2))
	for range 10_000 {
		x := math.Ldexp(float64(rng.Int64()>>rng.IntN(63)), rng.IntN(200)-100) * float64(1-2*rng.IntN(2))
		if back, err := strconv.ParseFloat(Exact(x), 64); err != nil || back != x {
			t.Fatalf("%v is written %s", x, Exact(x))
		}
	}
}
