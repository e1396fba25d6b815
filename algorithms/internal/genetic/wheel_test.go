package genetic

import (
	"math"
	"math/rand/v2"
	"testing"

	"github.com/antbench/antbench/algorithms/internal/swarm"
)

func TestRouletteFrequencies(t *testing.T) {
	const draws = 100_000
	inf := math.Inf(1)
	for _, c := range []struct {
		name        string
		costs, want []float64
	}{
		{"distance from the worst", []float64{3, -2, 4, 1, 4}, []float64{0.1, 0.6, 0, 0.3, 0}},
		{"an infinite cost", []float64{inf, 1, 4, 3}, []float64{0, 0.75, 0, 0.25}},
		{"equal finite costs", []float64{2, inf, 2}, []float64{0.5, 0, 0.5}},
		{"no finite cost", []float64{inf, inf}, []float64{0.5, 0.5}},
		{"a span that overflows", []float64{1e308, 0, -1e308}, []float64{0, 1. / 3, 2. / 3}},
		{"the least span", []float64{5e-324, 0}, []float64{0, 1}},
	} {
		var members []swarm.Member
		for _, cost := range c.costs {
			members = append(members, swarm.Member{Cost: cost})
		}
		w, counts, rng := make(wheel, len(members)), make([]float64, len(members)), rand.New(rand.NewPCG(1, 2))
		w.weigh(members)
		for range draws {
			counts[w.spin(rng)]++
		}
		for i, p := range c.want {
			if math.Abs(counts[i]-p*draws) > 4*math.Sqrt(p*(1-p)*draws) {
				t.Errorf("%s: counts are %v, want shares of %v", c.name, counts, c.want)
			}
		}
	}
}
