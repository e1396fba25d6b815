package analysis

import (
	"math"
	"slices"
	"testing"

	"github.com/antbench/antbench/internal/experiment/metric"
	"github.com/antbench/antbench/internal/experiment/study"
)

func TestWelchOnValuesWorkedByHand(t *testing.T) {
	// t = 3/√2 on 2 degrees of freedom, where p = 1 − t/√(t² + 2).
	got, err := welch([]float64{0, 2}, []float64{3, 5})
	if want := 1 - math.Sqrt(4.5/6.5); err != nil || !got.favoured || !(math.Abs(got.p-want) <= 1e-12) {
		t.Errorf("got %+v, %v; want p = %v", got, err, want)
	}
}

func TestAClaimAboutAMeanIsNotDecidedByRanks(t *testing.T) {
	steady := slices.Repeat([]float64{1}, 100)
	oftenStuck := slices.Repeat([]float64{0.9, 0.9, 0.9, 50}, 25)
	for name, steadyWins := range map[string]bool{metric.MeanBest: true, "median_best": false} {
		m, _ := metric.Named(name, &study.Study{})
		if got, err := contest(m, steady, oftenStuck); err != nil || got.favoured != steadyWins || got.p > 1e-4 {
			t.Errorf("%s: got %+v, %v", name, got, err)
		}
	}
}
