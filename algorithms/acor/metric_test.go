package acor

import (
	"math"
	"math/rand/v2"
	"testing"

	"github.com/antbench/antbench/algorithms"
	"github.com/antbench/antbench/algorithms/internal/swarm"
	"github.com/antbench/antbench/problems"
)

// within lets a test work on the task of a run.
type within func(task *algorithms.Task)

func (w within) Run(task *algorithms.Task, _ *rand.Rand) error {
	w(task)
	return nil
}

func withColony(t *testing.T, s Standard, problem problems.Problem, test func(c *colony)) {
	t.Helper()
	must(algorithms.Solve(t.Context(), within(func(task *algorithms.Task) {
		task.Evaluate(task.InitBounds().Low)
		test(newColony(task, source(), s, s.fixedWidth()))
	}), problem, algorithms.Budget{Evaluations: 1e6}, 1))
}

// measured returns the distance from the first of an archive's values.
func measured(t *testing.T, distance Distance, values ...float64) (result float64) {
	t.Helper()
	s := Standard{Archive: len(values), Ants: 1, Q: 1, Xi: 1, Selection: Best, Distance: distance}
	withColony(t, s, function("sphere", 1), func(c *colony) {
		var heirs []swarm.Member
		for _, y := range values {
			heirs = append(heirs, swarm.Member{X: []float64{y}})
		}
		c.reset(heirs)
		c.guides.begin(s.Q)
		result = c.guides.kernelFor(0).distances[0]
	})
	return result
}

func closeTo(got, want, tolerance float64) bool {
	return got == want || math.Abs(got/want-1) <= tolerance
}

func TestDistancesWorkedByHand(t *testing.T) {
	for distance, want := range map[Distance]float64{ // the differences are 0, 1, 4 and 9
		Manhattan:        14,
		MinkowskiHalf:    36,
		Euclidean:        math.Sqrt(98),
		Minkowski3:       math.Cbrt(794),
		Minkowski4:       math.Pow(6818, 0.25),
		Minkowski5:       math.Pow(60074, 0.2),
		SquaredEuclidean: 98,
		Chebyshev:        9,
		BrayCurtis:       14. / (4 + 5 + 0 + 13),
		Canberra:         1./5 + 4./4 + 9./13,
	} {
		name := choices("distance")[distance]
		for _, sign := range []float64{1, -1} {
			if got := measured(t, distance, 2*sign, 3*sign, -2*sign, 11*sign); !closeTo(got, want, 1e-15) {
				t.Errorf("%s is %v, want %v", name, got, want)
			}
		}
		for _, same := range []float64{0, 3, -1e300} {
			if got := measured(t, distance, same, same, same); got != 0 {
				t.Errorf("%s among copies of %v is %v", name, same, got)
			}
		}
	}
}

func TestNormsHoldAtAnyScale(t *testing.T) {
	for _, distance := range []Distance{Manhattan, MinkowskiHalf, Euclidean, Minkowski3, Minkowski4, Minkowski5, Chebyshev} {
		plain := measured(t, distance, 2, 3, -2, 11)
		for _, u := range []float64{0x1p-1020, 0x1p-300, 0x1p1000} {
			if got := measured(t, distance, 2*u, 3*u, -2*u, 11*u); !closeTo(got, plain*u, 1e-15) {
				t.Errorf("%s is %v, want %v", choices("distance")[distance], got, plain*u)
			}
		}
	}
}

func TestDegenerateDistances(t *testing.T) {
	for _, c := range []struct {
		name     string
		distance Distance
		values   []float64
		want     float64
	}{
		{"overflow", SquaredEuclidean, []float64{0, 1e200}, math.Inf(1)},
		{"a zero denominator", BrayCurtis, []float64{1, -3}, math.Inf(1)},
		{"a negative denominator", BrayCurtis, []float64{1, -5}, 3},
		{"overflow above and below", BrayCurtis, []float64{0, 8e307, 8e307, 8e307}, 0},
		{"terms of 0/0", Canberra, []float64{0, 0, 5}, 1},
	} {
		if got := measured(t, c.distance, c.values...); got != c.want {
			t.Errorf("%s: %v, want %v", c.name, got, c.want)
		}
	}
}

func TestRootsInvertPowers(t *testing.T) {
	rng := source()
	for range 10_000 {
		y := math.Ldexp(1+rng.Float64(), rng.IntN(80)-75)
		if cube, fifth := root(y*y*y, 3), root(y*y*y*y*y, 5); !closeTo(cube, y, 5e-16) || !closeTo(fifth, y, 5e-16) {
			t.Fatalf("got %v and %v, want %v", cube, fifth, y)
		}
	}
}
