package targets

import (
	"math"
	"slices"
	"testing"
)

func TestStandardRisesThroughThePowersOfTen(t *testing.T) {
	if !slices.IsSorted(Standard) || Standard[0] != 1e-8 || Standard[PerDecade] != 1e-7 || Standard[50] != 100 {
		t.Errorf("the targets start %v", Standard[:51])
	}
	if got, want := Standard[41], math.Pow(10, 0.2); math.Abs(got-want) > 1e-15 {
		t.Errorf("the target after 1 is %v, want %v", got, want)
	}
}

func TestValueIsTheLastWithinTheDistance(t *testing.T) {
	for optimum := -3000.0; optimum <= 3000; optimum += 79.48 {
		for _, sign := range []float64{1, -1} {
			value := Value(optimum, 1e-8, sign < 0)
			next := math.Nextafter(value, math.Inf(int(sign)))
			if sign*(value-optimum) > 1e-8 || sign*(next-optimum) <= 1e-8 {
				t.Errorf("the target of %v is %v", optimum, value)
			}
		}
	}
}
