package fmath

import (
	"math"
	"math/big"
	"math/rand/v2"
	"testing"
)

func exactFMA32(a, b, c float32) float32 {
	wide := func(x float32) *big.Float { return big.NewFloat(float64(x)).SetPrec(1000) }
	sum := wide(a)
	rounded, _ := sum.Mul(sum, wide(b)).Add(sum, wide(c)).Float32()
	return rounded
}

func TestFMA32RoundsOnce(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 2))
	random := func(exponent int) float32 {
		return float32(math.Ldexp((1+rng.Float64())*float64(1-2*rng.IntN(2)), exponent))
	}
	traps := 0
	for trial := range 40_000 {
		exponent := rng.IntN(260) - 140
		a, b, c := random(exponent/2), random(exponent/2-rng.IntN(30)), random(exponent)
		if trial%2 == 0 { // a·b falls short of half an ulp of c by less than a float64 can tell
			half, offset := max(exponent, -126)-24, float64(1+rng.IntN(100))*0x1p-23
			a, b = float32(math.Ldexp(1+offset, half/2)), float32(math.Ldexp(1-offset, half-half/2))
		}
		want := exactFMA32(a, b, c)
		if got := FMA32(a, b, c); got != want {
			t.Fatalf("FMA32(%x, %x, %x) = %x, want %x", a, b, c, got, want)
		}
		if float32(math.FMA(float64(a), float64(b), float64(c))) != want {
			traps++
		}
	}
	if traps < 1000 {
		t.Errorf("rounding twice fails only %d of the cases", traps)
	}
}

func TestFMA32KeepsInfinities(t *testing.T) {
	if got := FMA32(float32(math.Inf(-1)), 2, 1); !math.IsInf(float64(got), -1) {
		t.Errorf("−∞·2 + 1 = %v", got)
	}
}

func TestExpMinus32AgreesWithPackageMath(t *testing.T) {
	for x := float32(-87); x <= 87; x += 0.001 {
		want := math.Exp(-float64(x))
		tolerance := 3e-7 + 1.4e-8*math.Abs(float64(x)) // log₂e is rounded too
		if got := ExpMinus32(x); !(math.Abs(float64(got)/want-1) <= tolerance) {
			t.Fatalf("ExpMinus32(%v) = %v, want %v", x, got, want)
		}
	}
}
