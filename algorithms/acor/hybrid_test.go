package acor

import (
	"cmp"
	"math"
	"reflect"
	"slices"
	"testing"

	"github.com/antbench/antbench/algorithms"
	"github.com/antbench/antbench/algorithms/algotest"
	"github.com/antbench/antbench/algorithms/internal/swarm"
	"github.com/antbench/antbench/algorithms/internal/swarm/swarmtest"
	"github.com/antbench/antbench/problems"
)

func switchOf(result algorithms.Result) int {
	generations, ok := problems.MetricValue(result.Metrics, "switch_iteration")
	if !ok {
		return -1
	}
	return int(generations)
}

func TestHybridConforms(t *testing.T) {
	for name, change := range map[string]func(h *Hybrid){
		"by default":         func(*Hybrid) {},
		"switching early":    func(h *Hybrid) { h.MaxGenerations = 4 },
		"switching at once":  func(h *Hybrid) { h.MaxGenerations = 0 },
		"switching last":     func(h *Hybrid) { h.MaxGenerations = 11 },
		"a small population": func(h *Hybrid) { h.MaxGenerations, h.Population = 4, 3 },
		"never slow":         func(h *Hybrid) { h.MinGenerations, h.MinRate = 0, 0 },
		"the cloud alone":    func(h *Hybrid) { h.GeneticStart = false },
		"plain guides":       func(h *Hybrid) { h.GeneticStart, h.Guide, h.Adaptation = false, PerAnt, Proportional },
	} {
		h := defaultHybrid()
		change(h)
		if err := algotest.Check(t.Context(), h); err != nil {
			t.Errorf("%s: %v", name, err)
		}
	}
}

func TestHybridWithNeitherHalfIsStandard(t *testing.T) {
	resetting := Default()
	resetting.Stagnation = 5
	for _, s := range []Standard{defaultHybrid().Standard, ojha(), resetting} {
		h := defaultHybrid()
		h.Standard, h.GeneticStart, h.Cloud = s, false, false
		for seed, options := range [][]algorithms.Option{nil, {algorithms.WithLogs()}} {
			solve := func(engine algorithms.Algorithm) algorithms.Result {
				r := must(algorithms.Solve(t.Context(), engine, function("griewank", 10), algorithms.Budget{Iterations: 60}, uint64(seed), options...))
				r.Metrics = slices.DeleteFunc(r.Metrics, func(m problems.Metric) bool { return m == problems.Metric{Name: switchIteration} })
				r.Series = slices.DeleteFunc(r.Series, func(s algorithms.Series) bool { return s.Name == "adaptation" })
				r.Series = append([]algorithms.Series{}, r.Series...) // nil and empty are alike
				return r
			}
			if got, want := solve(h), solve(s); !reflect.DeepEqual(got, want) {
				t.Errorf("%+v: reached %v, want %v", s, got.Best, want.Best)
			}
		}
	}
}

// A script gives every point of a generation the same value, and repeats its last.
type script struct {
	means []float64
	calls int
}

func (*script) Bounds() problems.Box { return problems.Range{High: 1}.Box(2) }

func (s *script) Evaluate([]float64) float64 {
	s.calls++
	return s.means[min((s.calls-1)/50, len(s.means)-1)]
}

func TestSwitchingRule(t *testing.T) {
	for _, c := range []struct {
		name              string
		least, most, want int
		means             []float64
	}{
		{"three slow generations", 0, 20, 3, []float64{100, 91, 83, 75}},
		{"a fast one starts the count again", 0, 20, 6, []float64{100, 99, 98, 88}},
		{"ten percent is not slow", 0, 20, 4, []float64{100, 90}},
		{"negative costs", 0, 20, 5, []float64{-10, -20, -40, -41}},
		{"a mean of zero", 0, 20, 5, []float64{1, 0, -1}},
		{"no finite cost at first", 0, 20, 4, []float64{math.NaN(), 1}},
		{"I_min must be exceeded", 7, 20, 8, []float64{1}},
		{"I_max", 0, 4, 4, []float64{64, 32, 16, 8, 4, 2}},
		{"the run ends first", 50, 60, 30, []float64{1}},
	} {
		h := defaultHybrid()
		h.MinGenerations, h.MaxGenerations = c.least, c.most
		result := must(algorithms.Solve(t.Context(), h, &script{means: c.means}, algorithms.Budget{Iterations: 30}, 1))
		if got := switchOf(result); got != c.want {
			t.Errorf("%s: switched after %d generations, want %d", c.name, got, c.want)
		}
	}
}

func TestEvaluationsAreExactAtTheEarliestSwitch(t *testing.T) {
	result := must(algorithms.Solve(t.Context(), defaultHybrid(), &script{means: []float64{1}}, algorithms.Budget{Iterations: 400}, 1))
	const want = 50 + 101*50 + 23 + 299*70
	if nominal := defaultHybrid().Evaluations(400); result.Evaluations != want || nominal != want {
		t.Errorf("%d evaluations, %d nominal, want %d", result.Evaluations, nominal, want)
	}
}

func TestEntropyWorkedByHand(t *testing.T) {
	withColony(t, Standard{Archive: 3, Ants: 1, Q: 1, Xi: 1}, function("sphere", 2), func(c *colony) {
		c.reset([]swarm.Member{{X: []float64{1, 0.1}}, {X: []float64{2, 0.1}}, {X: []float64{6, 0.1}}})
		want := math.Sqrt(math.Pi/2) * ((2+1+3)/3 + 0) / 2
		if got := newCloud(c, Hybrid{}).entropy(); !closeTo(got, want, 1e-15) {
			t.Errorf("En is %v, want %v", got, want)
		}
	})
}

func TestTheCloudSpreadsTheChoiceOfGuide(t *testing.T) {
	for _, guide := range []Guide{PerAnt, PerCoordinate} {
		withColony(t, Standard{Archive: 2, Ants: 1, Q: 1e-9, Xi: 1, Guide: guide}, function("sphere", 2), func(c *colony) {
			c.reset(nil)
			c.iterate()
			c.tune(1, 0.5)
			c.iterate()
			w := c.ranks.totals
			if guide == PerCoordinate {
				w = c.guides.selector.wheel.totals
			}
			if len(w) != 2 || !closeTo(w[1], 1+math.Exp(-0.5), 1e-15) {
				t.Errorf("the wheel is %v", w)
			}
		})
	}
}

// A replay rebuilds a run of CG-ACO at the paper's settings from the points that
// it evaluated.
type replay struct {
	problem problems.Problem
	points  [][]float64
	archive []element
}

func bestOf(n int, groups ...[]element) []element {
	all := slices.Concat(groups...)
	slices.SortStableFunc(all, func(a, b element) int { return cmp.Compare(a.f, b.f) })
	return all[:n]
}

func (r *replay) take(n int) (taken []element) {
	for _, s := range r.points[:n] {
		taken = append(taken, element{s: s, f: r.problem.Evaluate(s)})
	}
	r.points = r.points[n:]
	return taken
}

func (r *replay) start(generations int) {
	population := bestOf(50, r.take(50))
	for range generations {
		children := bestOf(50, r.take(50))
		if population[0].f < children[0].f {
			children = bestOf(50, population[:1], children)
		}
		population = children
	}
	r.archive = bestOf(45, population[:22], r.take(23))
}

func (r *replay) deviation(j int, from float64) (sum float64) {
	for _, e := range r.archive {
		sum += math.Abs(e.s[j] - from)
	}
	return sum
}

// entropy leaves out the factors that r cancels.
func (r *replay) entropy() (sum float64) {
	for j := range r.archive[0].s {
		mean := 0.0
		for _, e := range r.archive {
			mean += e.s[j] / 45
		}
		sum += r.deviation(j, mean)
	}
	return sum
}

// iterate returns how many coordinates lie within one σ of the best solution's.
func (r *replay) iterate(xi float64) (inside float64) {
	ants := r.take(70)
	for j, mu := range r.archive[0].s {
		sigma := xi * r.deviation(j, mu) / 44
		for _, ant := range ants {
			if math.Abs(ant.s[j]-mu) < sigma {
				inside++
			}
		}
	}
	r.archive = bestOf(45, r.archive, ants)
	return inside
}

// unbounded keeps samples from being clamped.
type unbounded struct{ problems.Problem }

func (u unbounded) Bounds() problems.Box {
	return problems.Range{Low: math.Inf(-1), High: math.Inf(1)}.Box(len(u.Problem.Bounds().Low))
}

func TestHybridFollowsThePaper(t *testing.T) {
	const generations, iterations, dim = 10, 8, 30
	for adaptation, rule := range map[Adaptation]func(r float64) float64{
		Bounded:      func(r float64) float64 { return 1 + min(r, 1)/2 },
		Proportional: func(r float64) float64 { return r },
		Narrowing:    func(r float64) float64 { return 0.5 + min(r, 1)/2 },
	} {
		h, sphere := defaultHybrid(), function("sphere", dim)
		h.MaxGenerations, h.Adaptation = generations, adaptation
		rec := &recorder{Problem: unbounded{sphere}, Initializer: sphere.(problems.Initializer)}
		result := must(algorithms.Solve(t.Context(), h, rec, algorithms.Budget{Iterations: generations + iterations}, 1, algorithms.WithLogs()))

		r := replay{problem: sphere, points: rec.points}
		r.start(generations)
		initial, inside := r.entropy(), 0.0
		for i, got := range logged(result, "adaptation") {
			ratio, factor := r.entropy()/initial, 1.0
			if i > 0 {
				factor = rule(ratio)
			}
			want := []float64{float64(generations + 1 + i), factor, 0.0001 * factor, ratio}
			if !slices.EqualFunc(got, want, func(a, b float64) bool { return closeTo(a, b, 1e-9) }) {
				t.Fatalf("logged %v, want %v", got, want)
			}
			inside += r.iterate(factor)
		}
		if share := inside / (iterations * 70 * dim); len(r.points) > 0 || math.Abs(share-0.6827) > 0.015 { // four standard errors
			t.Errorf("%d points are left, and %.4f of the coordinates lay within one σ", len(r.points), share)
		}
	}
}

func TestGeneticStartCanMutateEachGene(t *testing.T) {
	problem := swarmtest.Cube(5, 1, 10)
	problem.Init = &problems.Range{Low: 1, High: 1}
	h := defaultHybrid()
	h.Mutation, h.MutateEachGene = 1, true
	for _, child := range swarmtest.Points(t, h, problem, algorithms.Budget{Iterations: 1})[h.Population:] {
		if slices.Contains(child, 1) {
			t.Fatalf("%v has kept a gene", child)
		}
	}
}
