package cafsa

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/antbench/antbench/algorithms"
	"github.com/antbench/antbench/algorithms/algotest"
	"github.com/antbench/antbench/algorithms/internal/swarm"
	"github.com/antbench/antbench/algorithms/internal/swarm/swarmtest"
)

func TestConformance(t *testing.T) {
	for _, c := range []CloudFish{defaults(), {Population: 1, Visual: 1, Step: 1}, {Population: 5, Visual: 1000, Step: 1000, Tries: 2, Crowding: 1}} {
		if err := algotest.Check(t.Context(), c); err != nil {
			t.Errorf("%+v: %v", c, err)
		}
		swarmtest.CheckOddRanges(t, c)
	}
	swarmtest.CheckRefused(t, CloudFish{Population: 10_000, Visual: 1, Step: 1}, 60_000, 1)
}

// turn places a school by hand, and lets its first fish act.
type turn struct {
	CloudFish
	places [][]float64
	after  *swarm.Member
}

func (u turn) Run(task *algorithms.Task, rng *rand.Rand) error {
	fish := swarm.Blank(len(u.places), task.Dim())
	for i, x := range u.places {
		fish[i].Set(swarm.Member{X: x, Cost: swarmtest.Sphere(x)})
	}
	newSchool(u.CloudFish, task, rng, fish).act(&fish[0])
	*u.after = fish[0]
	return nil
}

// On a range of 100, the first fish sees 10 far: the second and third, not the last.
func TestATurnWorkedByHand(t *testing.T) {
	u := turn{CloudFish{Population: 4, Visual: 0.1, Step: 0.02, Crowding: 0.6}, [][]float64{{20, 0}, {14, -3}, {18, 7}, {9, 0}}, new(swarm.Member)}
	play := func() [][]float64 {
		return swarmtest.Points(t, u, swarmtest.Cube(2, -50, 50), algorithms.Budget{Evaluations: 100})
	}
	heads := func(x, goal []float64) bool {
		dx, dy, gx, gy := x[0]-20, x[1], goal[0]-20, goal[1]
		return math.Abs(dx*gy-dy*gx) < 1e-12 && dx*gx > 0 && math.Hypot(dx, dy) <= 2
	}
	points, centre := play(), []float64{16, 2}
	if len(points) != 3 || !slices.Equal(points[0], centre) || !heads(points[1], centre) || !heads(points[2], u.places[1]) {
		t.Fatalf("evaluated %v, want the centre, a swim toward it, and one toward the second fish", points)
	}
	if want := min(swarmtest.Sphere(points[1]), swarmtest.Sphere(points[2])); u.after.Cost != want || swarmtest.Sphere(u.after.X) != want {
		t.Errorf("the fish became %v, want the cost %v", *u.after, want)
	}

	u.Crowding = 0.5
	if points := play(); len(points) != 2 || heads(points[0], centre) || heads(points[1], u.places[1]) {
		t.Errorf("a crowded fish evaluated %v, want two wanders", points)
	}
}

func TestALoneFishApproachesTheFirstBetterPoint(t *testing.T) {
	u := turn{CloudFish{Population: 1, Visual: 0.1, Step: 0.02, Tries: 50}, [][]float64{{20}}, new(swarm.Member)}
	points := slices.Concat(swarmtest.Points(t, u, swarmtest.Cube(1, -50, 50), algorithms.Budget{Evaluations: 200})...)
	for range 2 {
		found := slices.IndexFunc(points, func(x float64) bool { return x < 20 })
		if swim := points[found+1]; swim < 18 || swim >= 20 {
			t.Errorf("swam to %v after %v", swim, points[:found+1])
		}
		points = points[found+2:]
	}
	if len(points) > 0 {
		t.Errorf("went on to %v", points)
	}
}

// Nothing is better than the optimum, so every look fails.
func TestLooksAreCloudDrops(t *testing.T) {
	const tries = 10_000
	u := turn{CloudFish{Population: 1, Visual: 0.09, Step: 0.001, Tries: tries}, [][]float64{{0}}, new(swarm.Member)}
	points := slices.Concat(swarmtest.Points(t, u, swarmtest.Cube(1, -50, 50), algorithms.Budget{Evaluations: 3 * tries})...)
	if variance := swarmtest.Sphere(points[:tries]) / tries; math.Abs(variance-9.09) > 0.54 { // En² + He², within four standard errors
		t.Errorf("looks have a variance of %v", variance)
	}
	if wander := math.Abs(u.after.X[0]); wander == 0 || wander > 0.15 {
		t.Errorf("the fish wandered by %v", wander)
	}
}

func TestOnAPlainEveryFishSpendsTheMost(t *testing.T) {
	c, plain := CloudFish{Population: 6, Visual: 2, Step: 0.1, Tries: 4, Crowding: 1}, swarmtest.Cube(2, 0, 1)
	plain.F = func([]float64) float64 { return 1 }
	if got := swarmtest.Solve(t, c, plain, algorithms.Budget{Iterations: 7}, 1).Evaluations; got != c.Evaluations(7) {
		t.Errorf("%d evaluations, want %d", got, c.Evaluations(7))
	}
}

func BenchmarkRun(b *testing.B) {
	for b.Loop() {
		swarmtest.Solve(b, defaults(), swarmtest.Cube(2, -100, 100), algorithms.Budget{Iterations: 400}, 1)
	}
}
