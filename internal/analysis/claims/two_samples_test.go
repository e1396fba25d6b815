package claims

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/antbench/antbench/internal/analysis/ranking"
	"github.com/antbench/antbench/stats"
)

func TestWelchOnValuesWorkedByHand(t *testing.T) {
	// t = 3 on 4 degrees of freedom, where p = 1 − s(3 − s²)/2 with s = t/√(t² + 4).
	got, err := welch([]float64{0, 0, 0, 0, 0}, []float64{2, 2, 2, 2, 7})
	s := 3 / math.Sqrt(13)
	if want := 1 - s*(3-s*s)/2; err != nil || !got.favoured || !(math.Abs(got.p-want) <= 1e-12) {
		t.Errorf("got %+v, %v; want p = %v", got, err, want)
	}
}

func TestHolmFactorAgreesWithAdjustedPValues(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 2))
	for range 2000 {
		p := make([]float64, 1+rng.IntN(8))
		for i := range p {
			p[i] = float64(rng.IntN(60)) / 1000
		}
		adjusted, err := stats.Holm(p)
		if err != nil {
			t.Fatal(err)
		}
		for i := range p {
			if got, want := p[i]*holmFactor(p) <= ranking.Alpha, adjusted[i] <= ranking.Alpha; got != want {
				t.Fatalf("of %v, test %d is significant: got %v, want %v", p, i, got, want)
			}
		}
	}
}

func TestSpreadsAreDistancesFromTheirOwnCentre(t *testing.T) {
	skewed := []float64{1, 2, 9}
	if got := brownForsytheTest.prepare(skewed); !slices.Equal(got, []float64{1, 0, 7}) {
		t.Errorf("from the median: %v", got)
	}
	if got := varianceTest.prepare(skewed); !slices.Equal(got, []float64{9, 4, 25}) {
		t.Errorf("squared, from the mean: %v", got)
	}
}
