package acopes

import (
	"context"
	"errors"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/antbench/antbench/algorithms"
	"github.com/antbench/antbench/problems"
)

func TestWindowTranslation(t *testing.T) {
	for from, want := range map[point]point{
		{1.1, 1.9, 0.25, 8}: {1.1, 1.9, 0.25, 8},
		{0.2, 4.8, 0.01, 1}: {0.5, 4.5, 0.05, 3},
		{5, 0, 0.5, 30}:     {4.5, 0.5, 0.45, 27},
	} {
		if got := centreOn(from); got != want {
			t.Errorf("the centre for %v is %v, want %v", from, got, want)
		}
	}
}

func TestGridAndHeuristic(t *testing.T) {
	first, centre := point{2, 3, 0.2, 20}, point{2.3, 2, 0.1, 17}
	for k, want := range [][4]float64{ // the window's ends, and η there
		{1.8, 2.8, 0.2, 0.8},
		{1.5, 2.5, 1.5, 0.5},
		{0.05, 0.15, 0.2 * 10, 0.1 * 10},
		{14, 20, 9 * 60, 3 * 60},
	} {
		w := newWindow(first, centre, k)
		if got := []float64{w.values[0], w.values[10], w.heuristic[0], w.heuristic[10]}; !slices.EqualFunc(got, want[:], near) {
			t.Errorf("parameter %d: got %v, want %v", k, got, want)
		}
	}
	if got := (point{0, 0, 0, 0.4}).aco().Ants + (point{0, 0, 0, 7.6}).aco().Ants; got != 1+8 {
		t.Errorf("0.4 and 7.6 ants became %d in all, want 1 + 8", got)
	}
}

func TestOuterChoiceFrequencies(t *testing.T) {
	const draws = 50_000
	centre, rng := point{2, 3, 0.2, 20}, rand.New(rand.NewPCG(1, 2))
	w := newWindow(centre, centre, 0)
	w.update(0.2, 1, 0.8) // τ is 1.6 at the second point, and 0.8 elsewhere
	if w.trail[0] != 0.8 || w.trail[1] != 1.6 {
		t.Fatalf("pheromone %v", w.trail)
	}
	for _, c := range []struct {
		a, b, total float64
		want        []float64
	}{
		{2, 1, 42, []float64{5, 4 * 4, 3, 2, 1, 0, 1, 2, 3, 4, 5}},
		{1, 0, 12, []float64{1, 2, 1, 1, 1, 1, 1, 1, 1, 1, 1}},
	} {
		odds, counts := w.odds(c.a, c.b), make([]int, gridPoints)
		for range draws {
			counts[spin(rng, odds)]++
		}
		for y, want := range c.want {
			if !likely(counts[y], draws, want/c.total) {
				t.Errorf("a = %v, b = %v: point %d came %d times, want %v in %v", c.a, c.b, y, counts[y], want, c.total)
			}
		}
	}
}

func TestDeposit(t *testing.T) {
	for _, c := range []struct {
		Control
		start, f, want float64
	}{
		{Control{}, 4, 6, 1.5},
		{Control{Q: 12}, 4, 6, 0.5},
		{Control{}, 4, -1, 0},
		{Control{}, 0, 3, 3},
		{Control{}, -10, -10, 1},
		{Control{}, -10, -5, 1.5},
		{Control{}, -10, -25, 0},
		{Control{Negative: Clip}, -10, -5, 0},
	} {
		s := search{Control: c.Control, start: candidate{score: c.start}}
		if got := s.deposit(c.f); got != c.want {
			t.Errorf("%+v: deposited %v", c, got)
		}
	}
}

func TestSearchFindsAKnownPeak(t *testing.T) {
	// Each peak is several windows from every group of the design.
	for _, peak := range []point{{0.3, 4.7, 0.03, 6}, {4.9, 0.2, 0.45, 29}} {
		s := search{Control: *registered(t, "acop-es").(*Control), rng: rand.New(rand.NewPCG(1, 2))}
		s.K3 = 10
		calls := 0
		s.spent = func() int { return calls }
		s.score = func(a ACO) (f float64, _ error) {
			calls++
			for k, value := range a.point() {
				steps := (value - peak[k]) / precision[k]
				f -= float64(steps * steps)
			}
			return f, nil
		}
		if err := s.run(s.score); err != nil {
			t.Fatal(err)
		}
		for k, value := range s.best.point.aco().point() {
			if math.Abs(value-peak[k]) > precision[k] {
				t.Errorf("found %v, over a grid step from %v", s.best.point, peak)
			}
		}
		if groups := len(s.path.Evaluations); s.iterations != groups*s.K2 || calls != len(design)+s.iterations*s.E {
			t.Errorf("%d groups took %d iterations and %d trials", groups, s.iterations, calls)
		}
		f := s.progress.Values
		if at := 2 * (s.improvedAt - int(f[0])); f[at+1] != s.best.score || f[at-1] >= s.best.score {
			t.Errorf("F did not last rise at iteration %d of %v", s.improvedAt, f)
		}
	}
}

func TestSearchEndsAfterK3StillGroups(t *testing.T) {
	s := search{
		Control: Control{E: 2, K2: 4, K3: 3}, rng: rand.New(rand.NewPCG(1, 2)),
		score: func(ACO) (float64, error) { return -7, nil }, spent: func() int { return 0 },
	}
	if err := s.run(s.score); err != nil || s.iterations != 12 || s.improvedAt != 0 || s.best.point != (point{2.45, 4.19, 0.303, 20}) {
		t.Errorf("got %v after %d iterations, %v; want the first group of the design after 12", s.best, s.iterations, err)
	}
}

// An F that rises towards a corner draws the search to the last point before it.
func TestSearchStaysInsideEq5(t *testing.T) {
	for _, direction := range []float64{-1, 1} {
		s := search{Control: *registered(t, "acop-es").(*Control), rng: rand.New(rand.NewPCG(1, 2)), spent: func() int { return 0 }}
		s.K3 = 10
		calls := 0
		s.score = func(a ACO) (float64, error) {
			inside := 0 < a.Alpha && a.Alpha < 5 && 0 < a.Beta && a.Beta < 5 && 0 < a.Rho && a.Rho < 0.5 && 0 < a.Ants && a.Ants < 30
			if calls++; calls > len(design) && !inside {
				t.Fatalf("tried %+v", a)
			}
			return direction * (a.Alpha + a.Beta + float64(10*a.Rho) + float64(a.Ants)/6), nil
		}
		if err := s.run(s.score); err != nil {
			t.Fatal(err)
		}
		want := ACO{Alpha: 0.1, Beta: 0.1, Rho: 0.01, Ants: 1}
		if direction > 0 {
			want = ACO{Alpha: 4.9, Beta: 4.9, Rho: 0.49, Ants: 29}
		}
		if got := s.best.point.aco(); got != want {
			t.Errorf("chose %+v, want %+v", got, want)
		}
	}
}

func TestAGroupOnTheEndOfEq5IsNotChosen(t *testing.T) {
	s := search{Control: Control{E: 2, K2: 2, K3: 1}, rng: rand.New(rand.NewPCG(1, 2)), spent: func() int { return 0 }}
	s.score = func(a ACO) (float64, error) { return a.Beta, nil } // group 5 has β = 5
	if err := s.run(s.score); err != nil || s.best.point[1] < 4 || s.best.point[1] >= 5 {
		t.Errorf("chose %v, %v", s.best, err)
	}
}

func TestStartByProfitKeepsTheGroupsF(t *testing.T) {
	s := search{Control: Control{Start: ByProfit}, score: func(a ACO) (float64, error) { return a.Alpha, nil }}
	err := s.begin(func(a ACO) (float64, error) { return -a.Rho, nil })
	if want := (candidate{point{1.87, 3.61, 0.1, 20}, 1.87}); err != nil || s.start != want {
		t.Errorf("got %v, %v; want %v", s.start, err, want)
	}
}

// At one seed all tuners make the same first trials, so they must agree on the group.
func TestFirstWindowFollowsStartAndCurve(t *testing.T) {
	problem, budget := bag{sixItems()}, algorithms.Budget{Iterations: 2}
	run := func(a algorithms.Algorithm, seed uint64) algorithms.Result {
		result, err := algorithms.Solve(t.Context(), a, problem, budget, seed, algorithms.WithLogs())
		if err != nil {
			t.Fatal(err)
		}
		return result
	}
	reported := func(r algorithms.Result) (p point) {
		for k, name := range metricNames {
			p[k], _ = problems.MetricValue(r.Metrics, name)
		}
		return p
	}
	for seed := range uint64(8) {
		for _, c := range []Control{{}, {Curve: IterationBest}, {Start: ByProfit}} {
			c.E, c.K2, c.K3, c.Weights = 1, 1, 1, defaultWeights()
			series := run(c, seed).Series
			windows := series[slices.IndexFunc(series, func(s algorithms.Series) bool { return s.Name == "windows" })]
			first := point(windows.Values[1:5])
			if got := reported(run(FAACO{Patience: 1, Weights: c.Weights, Curve: c.Curve, Start: c.Start}, seed)); got != first {
				t.Errorf("%+v: FAACO starts from %v, and the windows from %v", c, got, first)
			}
			if c.Start != ByProfit {
				continue
			}
			if want := centreOn(reported(run(UniformDesign{Repeats: 10}, seed))); first != want {
				t.Errorf("the windows start from %v, want the uniform design's %v", first, want)
			}
		}
	}
}

func TestUniformTestTakesTheBestGroup(t *testing.T) {
	best, err := uniformTest(func(a ACO) (float64, error) { return -a.Rho, nil })
	if want := (candidate{point{1.87, 3.61, 0.1, 20}, -0.1}); err != nil || best != want {
		t.Errorf("got %v, %v; want %v", best, err, want)
	}
}

func TestTuningIsCounted(t *testing.T) {
	for name, trials := range map[string]float64{"uniform-design": 150, "faaco": 15} {
		result := solve(t, registered(t, name), bag{sixItems()}, 3, 1)
		if got, _ := problems.MetricValue(result.Metrics, algorithms.TuningEvaluations); got != trials*3*20 {
			t.Errorf("%s spent %v evaluations on %v trials", name, got, trials)
		}
	}
}

func TestTunersStopOnErrors(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	budget := algorithms.Budget{Iterations: 3}
	for _, name := range []string{"acop-es", "uniform-design", "faaco"} {
		if _, err := algorithms.Solve(ctx, registered(t, name), bag{sixItems()}, budget, 1); !errors.Is(err, context.Canceled) {
			t.Errorf("%s: got %v", name, err)
		}
	}
	for _, weights := range [][]float64{{0.5, 0.5}, {0.5, 0.5, 0.5}} {
		if _, err := algorithms.Solve(t.Context(), FAACO{Patience: 1, Weights: weights}, bag{sixItems()}, budget, 1); err == nil {
			t.Errorf("accepted the weights %v", weights)
		}
	}
}
