package claims

import (
	"math"
	"math/rand/v2"
	"testing"

	"github.com/antbench/antbench/internal/analysis/ranking"
	"github.com/antbench/antbench/stats"
)

func TestWelchOnValuesWorkedByHand(t *testing.T) {
	// t = 3/√2 on 2 degrees of freedom, where p = 1 − t/√(t² + 2).
	got, err := welch([]float64{0, 2}, []float64{3, 5})
	if want := 1 - math.Sqrt(4.5/6.5); err != nil || !got.favoured || !(math.Abs(got.p-want) <= 1e-12) {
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
