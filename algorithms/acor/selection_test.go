package acor

import (
	"fmt"
	"math"
	"slices"
	"testing"
)

func selectorOf(selection Selection, batch int, weights ...float64) *selector {
	s := newSelector(source(), selection, len(weights), batch)
	copy(s.weights, weights)
	s.build()
	return s
}

func drawnShares(selection Selection, weights ...float64) []float64 {
	s, rank := selectorOf(selection, 1, weights...), []int{0}
	return frequencies(len(weights), func() int { s.draw(rank); return rank[0] })
}

func TestSelectorFrequencies(t *testing.T) {
	for selection, want := range map[Selection][]float64{
		Roulette:            {0.5, 0.3, 0.2, 0},
		StochasticUniversal: {0.5, 0.3, 0.2, 0},
		Bernoulli:           {0.5 / 0.72, 0.15 / 0.72, 0.07 / 0.72, 0}, // 0.5, 0.5·0.3 and 0.5·0.7·0.2 in a scan
		Best:                {1, 0, 0, 0},
	} {
		for rank, share := range drawnShares(selection, 5, 3, 2, 0) {
			near(t, fmt.Sprint(choices("selection")[selection], ", rank ", rank+1), share, want[rank])
		}
	}
}

func TestBernoulliEqualsTossingCoins(t *testing.T) {
	p, rng := []float64{0.3, 0.25, 0.2, 0.15, 0.096, 0.004}, source()
	tossed := frequencies(len(p), func() int { // Fig. 3
		for j := 0; ; j = (j + 1) % len(p) {
			if rng.Float64() < p[j] {
				return j
			}
		}
	})
	for rank, share := range drawnShares(Bernoulli, p...) {
		near(t, fmt.Sprint("rank ", rank+1), share, tossed[rank])
	}
}

func TestUniversalSamplingGivesEachRankItsShareInOrder(t *testing.T) {
	s, ranks := selectorOf(StochasticUniversal, 10, 5, 3, 2, 0), make([]int, 10)
	for range 100 {
		if s.draw(ranks); !slices.Equal(ranks, []int{0, 0, 0, 0, 0, 1, 1, 1, 2, 2}) {
			t.Fatalf("ranks are %v", ranks)
		}
	}
	if s.wheel.comb(ranks, math.Nextafter(1, 0)); ranks[9] != 2 {
		t.Errorf("the last pointer took rank %d", ranks[9]+1)
	}
}

func TestFitnessWeights(t *testing.T) {
	inf := math.Inf(1)
	for _, c := range []struct {
		name        string
		optimum     float64
		costs, want []float64
	}{
		{"from zero", 0, []float64{1, 3, 7}, []float64{1, 0.5, 0.25}},
		{"from a negative optimum", -2, []float64{-1, 1, 5}, []float64{1, 0.5, 0.25}},
		{"below the optimum", 0, []float64{-5, -4, -2}, []float64{1, 0.5, 0.25}},
		{"one infinite", 0, []float64{0, 1, inf}, []float64{1, 0.5, 0}},
		{"all infinite", 0, []float64{inf, inf, inf}, []float64{1, 1, 1}},
		{"too far apart", 0, []float64{-1e308, -1e308, 1e308}, []float64{1, 1, 0}},
	} {
		got := make([]float64, 3)
		if weighCosts(got, c.costs, c.optimum); !slices.Equal(got, c.want) {
			t.Errorf("%s: weights are %v, want %v", c.name, got, c.want)
		}
	}
}

func TestRankWeightsAtExtremeSpreads(t *testing.T) {
	for q, want := range map[float64][]float64{0: {1, 0, 0}, 0.0001: {1, 0, 0}, math.MaxFloat64: {1, 1, 1}} {
		got := []float64{7, 7, 7}
		if weighRanks(got, q); !slices.Equal(got, want) {
			t.Errorf("q = %v: weights are %v", q, got)
		}
	}
}
