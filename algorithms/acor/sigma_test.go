package acor

import (
	"math"
	"testing"

	"github.com/antbench/antbench/algorithms/internal/swarm"
)

// sampledDeviation returns the root mean square step of many ants from the first
// of an archive's values.
func sampledDeviation(t *testing.T, s Standard, values ...float64) (deviation float64) {
	t.Helper()
	const ants = 20_000
	s.Archive, s.Ants, s.Q = len(values), 1, 1e-9
	withColony(t, s, function("sphere", 1), func(c *colony) {
		var heirs []swarm.Member
		for _, y := range values {
			heirs = append(heirs, swarm.Member{X: []float64{y}})
		}
		c.reset(heirs)
		for range ants {
			c.guides.begin(s.Q)
			c.construct(0)
			step := c.offspring[0].x[0] - values[0]
			deviation += float64(step*step) / ants
		}
	})
	return math.Sqrt(deviation)
}

func TestAntsStepAsSigmaAndAverageSay(t *testing.T) {
	const xi = 0.3
	// The differences from the guide are 1, 4 and 9.
	for distance, average := range map[Distance][2]float64{ // outside the root, and inside it
		Manhattan:        {14. / 3, 14. / 3},
		MinkowskiHalf:    {36. / 3, 4},
		Euclidean:        {math.Sqrt(98) / 3, math.Sqrt(98. / 3)},
		Minkowski3:       {math.Cbrt(794) / 3, math.Cbrt(794. / 3)},
		Minkowski4:       {math.Pow(6818, 0.25) / 3, math.Pow(6818./3, 0.25)},
		Minkowski5:       {math.Pow(60074, 0.2) / 3, math.Pow(60074./3, 0.2)},
		SquaredEuclidean: {98. / 3, 98. / 3},
		Chebyshev:        {3, 9},
		BrayCurtis:       {14. / 22 / 3, 14. / 22 / 3},
		Canberra:         {(1.2 + 9./13) / 3, (1.2 + 9./13) / 3},
	} {
		for place, d := range average {
			for sigma, want := range []float64{Deviation: xi * d, Variance: math.Sqrt(xi * d)} {
				s := Standard{Xi: xi, Guide: PerCoordinate, Distance: distance, Average: Average(place), Sigma: Sigma(sigma)}
				if got := sampledDeviation(t, s, 2, 3, -2, 11); !closeTo(got, want, 0.02) { // four standard errors
					t.Errorf("%+v: the deviation is %v, want %v", s, got, want)
				}
			}
		}
	}
}

func TestVarianceNeedsNoOtherOption(t *testing.T) {
	if got, want := sampledDeviation(t, Standard{Xi: 2, Sigma: Variance}, 0, 8), 4.0; !closeTo(got, want, 0.02) {
		t.Errorf("the deviation is %v, want %v", got, want)
	}
}
