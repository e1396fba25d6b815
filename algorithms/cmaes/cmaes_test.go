package cmaes

import (
	"context"
	"errors"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"testing/synctest"

	"github.com/antbench/antbench/algorithms"
	"github.com/antbench/antbench/algorithms/algotest"
	"github.com/antbench/antbench/algorithms/internal/swarm"
	"github.com/antbench/antbench/algorithms/internal/swarm/swarmtest"
	"github.com/antbench/antbench/problems"
)

var standard = Restarting{Sigma: 0.3}

func evaluations(n int) algorithms.Budget { return algorithms.Budget{Evaluations: n} }

// synctest fails a test that leaves a goroutine behind.
func TestConformance(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		for _, r := range []Restarting{standard, {Population: 4, Sigma: 1, StepControl: Gonum}} {
			if err := algotest.Check(t.Context(), r); err != nil {
				t.Errorf("%+v: %v", r, err)
			}
			swarmtest.CheckOddRanges(t, r)
		}
	})
}

func TestRefusals(t *testing.T) {
	swarmtest.CheckRefused(t, standard, 12_000, 1)
	swarmtest.CheckRefused(t, Restarting{Population: 100_000, Sigma: 1}, 2000, 1)
	if _, err := algorithms.Solve(t.Context(), Restarting{Population: 3, Sigma: 1}, swarmtest.Cube(2, 0, 1), evaluations(9), 1); err == nil {
		t.Error("a population of 3 was accepted")
	}
}

// ellipsoid has a condition of a million, along axes that a reflection has turned.
func ellipsoid(x []float64) (sum float64) {
	n, total := float64(len(x)), 0.0
	for _, v := range x {
		total += v
	}
	for j, v := range x {
		v -= 2 * total / n
		sum += math.Pow(1e6, float64(j)/(n-1)) * v * v
	}
	return sum
}

func rosenbrock(x []float64) (sum float64) {
	for j, v := range x[1:] {
		sum += 100*(v-x[j]*x[j])*(v-x[j]*x[j]) + (1-x[j])*(1-x[j])
	}
	return sum
}

// Without bounds, standard CMA-ES reaches 1e-10 in about 2,000, 6,000 and 7,000
// evaluations; mirror images may delay it. The median allows for a run that
// Rosenbrock's local minimum catches.
func TestSolvesTheClassicsInTheUsualEvaluations(t *testing.T) {
	for name, c := range map[string]struct {
		f      func([]float64) float64
		bound  float64
		budget int
	}{
		"sphere":             {swarmtest.Sphere, 5, 2600},
		"ellipsoid":          {ellipsoid, math.Inf(1), 7000},
		"ellipsoid in a box": {ellipsoid, 5, 9000},
		"rosenbrock":         {rosenbrock, 5, 8500},
	} {
		problem := swarmtest.Cube(10, -c.bound, c.bound)
		problem.F, problem.Init = c.f, &problems.Range{Low: -5, High: 5}
		var bests []float64
		for seed := range uint64(5) {
			bests = append(bests, swarmtest.Solve(t, standard, problem, evaluations(c.budget), seed).Best)
		}
		if slices.Sort(bests); bests[2] > 1e-10 {
			t.Errorf("%s: reached %v", name, bests)
		}
	}
}

// If this fails, gonum has gained step-size control, and ours must go.
func TestGonumAloneDoesNotSolveTheSphere(t *testing.T) {
	alone := Restarting{Sigma: 0.3, StepControl: Gonum}
	if best := swarmtest.Solve(t, alone, swarmtest.Cube(10, -5, 5), evaluations(10_000), 1).Best; best < 1e-6 {
		t.Errorf("reached %v", best)
	}
}

// Step control rests on knowing gonum's noise. Under the identity matrix, that is the sample.
func TestTheTwinRepeatsGonumsNoise(t *testing.T) {
	s, normals := startSampler(rand.New(rand.NewPCG(1, 2)), 6, 3), swarm.Blank(6, 3)
	defer s.stop()
	if err := s.ask(normals); err != nil {
		t.Fatal(err)
	}
	for i, z := range normals {
		if !slices.Equal(z.X, s.sample(i)) {
			t.Errorf("sample %d is %v, but its noise %v", i, s.sample(i), z.X)
		}
	}
}

func TestAPanicInGonumIsAnError(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		s := startSampler(rand.New(rand.NewPCG(1, 2)), 4, 1)
		defer s.stop()
		if err := s.ask(nil); err != nil {
			t.Fatal(err)
		}
		s.generation[0].ID = 99
		if err := s.tell([]int{0, 1, 2, 3}); err == nil || !strings.Contains(err.Error(), "panic in gonum") {
			t.Errorf("got %v", err)
		}
	})
}

func TestInterruptionsReachTheCaller(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		ctx, cancel := context.WithCancel(t.Context())
		defer cancel()
		interrupted := func(interrupt func()) (calls int, err error) {
			problem := swarmtest.Cube(3, -1, 1)
			problem.F = func(x []float64) float64 {
				if calls++; calls == 25 {
					interrupt()
				}
				return swarmtest.Sphere(x)
			}
			_, err = algorithms.Solve(ctx, standard, problem, evaluations(1e9), 1)
			return calls, err
		}
		if _, err := interrupted(func() { panic("broken objective") }); err == nil || !strings.Contains(err.Error(), "broken objective") {
			t.Errorf("a panic gave %v", err)
		}
		if calls, err := interrupted(func() { cancel(); synctest.Wait() }); calls != 25 || !errors.Is(err, context.Canceled) {
			t.Errorf("cancelling gave %v after %d evaluations", err, calls)
		}
	})
}

// On a plain in two dimensions, searches of 6, 12 and 24 samples stall after 20, 15
// and 12 generations: 588 evaluations.
func TestRestartsDoubleThePopulation(t *testing.T) {
	plain := swarmtest.Cube(2, -1, 1)
	plain.F = func([]float64) float64 { return 1 }
	for budget, want := range map[int]float64{120: 0, 121: 1, 300: 1, 301: 2, 588: 2, 589: 3} {
		result := swarmtest.Solve(t, Restarting{Sigma: 1e-4}, plain, evaluations(budget), 1)
		if got, _ := problems.MetricValue(result.Metrics, restarts); got != want || result.Evaluations != budget {
			t.Errorf("%v restarts in %d evaluations, want %v in %d", got, result.Evaluations, want, budget)
		}
	}
}

func TestFindsAnOptimumInACornerAtAnyScale(t *testing.T) {
	for _, scale := range []float64{1e-30, 1, 1e30} {
		best := swarmtest.Solve(t, standard, swarmtest.Cube(4, scale, 3*scale), evaluations(3000), 1).Best
		if math.Abs(best/(4*scale*scale)-1) > 1e-9 {
			t.Errorf("reached %v at the scale %v", best, scale)
		}
	}
}

func TestMirror(t *testing.T) {
	for x, want := range map[float64]float64{3: 3, 0: 2, 6: 4, 10: 2, -4: 4, 19: 3} {
		if got := mirror(x, 1, 5); got != want {
			t.Errorf("mirror(%v) = %v, want %v", x, got, want)
		}
	}
}

func BenchmarkRun(b *testing.B) {
	for b.Loop() {
		swarmtest.Solve(b, standard, swarmtest.Cube(20, -50, 100), evaluations(10_010), 1)
	}
}
