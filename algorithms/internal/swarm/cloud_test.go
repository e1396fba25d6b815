package swarm

import (
	"math"
	"math/rand/v2"
	"testing"
)

// moments returns the means of the first four powers of many draws.
func moments(draw func() float64) (m [4]float64) {
	const draws = 200_000
	for range draws {
		x, power := draw(), 1.0
		for k := range m {
			power *= x
			m[k] += power / draws
		}
	}
	return m
}

// With En = 2 and He = 1, the deviation's square has the mean 5, and its fourth
// power 16 + 24 + 3 = 43. Tolerances are about four standard errors.
func TestGeneratorsHaveTheCloudsMoments(t *testing.T) {
	g, cloud := NewGenerator(rand.New(rand.NewPCG(1, 2))), Cloud{Ex: 7, En: 2, He: 1}
	m := moments(func() float64 { return g.Drop(cloud) - 7 })
	if !(math.Abs(m[0]) <= 0.02) || !(math.Abs(m[1]-5) <= 0.1) || !(math.Abs(m[3]-3*43) <= 8) {
		t.Errorf("drops have the moments %v", m)
	}
	m = moments(func() float64 { return g.DropAt(cloud, math.Exp(-2)) - 7 }) // two deviations out
	if !(math.Abs(m[0]) <= 0.04) || !(math.Abs(m[1]-4*5) <= 0.16) || !(math.Abs(m[3]-16*43) <= 11) {
		t.Errorf("drops of one certainty have the moments %v", m)
	}
	m = moments(func() float64 { return -0.5 / math.Log(g.Certainty(Cloud{Ex: 7, En: 2, He: 0.3}, 8)) })
	if !(math.Abs(m[0]-4.09) <= 0.011) {
		t.Errorf("certainties imply a mean squared deviation of %v, want 4.09", m[0])
	}
}

func TestAroundKeepsThreeEntropiesWithinReach(t *testing.T) {
	if got, want := Around(1, 15), (Cloud{Ex: 1, En: 5, He: 0.5}); got != want {
		t.Errorf("got %v, want %v", got, want)
	}
}
