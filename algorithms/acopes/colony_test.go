package acopes

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/antbench/antbench/algorithms"
	"github.com/antbench/antbench/algorithms/algotest"
	"github.com/antbench/antbench/internal/numeric/vec"
	"github.com/antbench/antbench/problems"
)

// A bag is a knapsack with no known optimum.
type bag struct{ k *problems.Knapsack }

func (b bag) Bounds() problems.Box             { return problems.Range{High: 1}.Box(len(b.k.Profits)) }
func (b bag) Maximize() bool                   { return true }
func (b bag) Evaluate(x []float64) float64     { return vec.WeightedSquares(x, b.k.Profits) }
func (b bag) Feasible(x []float64) bool        { return holds(b.k, setOf(x)) }
func (b bag) Sample(_ *rand.Rand, x []float64) { clear(x) }
func (b bag) Knapsack() *problems.Knapsack     { return b.k }

// A script is a test that needs a task.
type script struct {
	ACO
	body func(*colony)
}

func (s script) Run(task *algorithms.Task, rng *rand.Rand) error {
	s.body(newColony(task, rng))
	return nil
}

func withColony(t *testing.T, p problems.Problem, body func(*colony)) {
	t.Helper()
	solve(t, script{ACO{Ants: 1}, body}, p, 1, 1)
}

func registered(tb testing.TB, name string) algorithms.Algorithm {
	tb.Helper()
	definition, err := algorithms.Lookup(name)
	if err != nil {
		tb.Fatal(err)
	}
	return definition.New()
}

func TestConformance(t *testing.T) {
	for _, definition := range algorithms.All() {
		if err := algotest.Check(t.Context(), definition.New()); err != nil {
			t.Errorf("%s: %v", definition.Name, err)
		}
		result := solve(t, definition.New(), bag{sixItems()}, 5, 1)
		for _, name := range definition.Metrics {
			if _, ok := problems.MetricValue(result.Metrics, name); !ok {
				t.Errorf("%s does not report %s", definition.Name, name)
			}
		}
	}
}

func TestOnlyKnapsacksAreAccepted(t *testing.T) {
	negative := sixItems()
	negative.Weights[1][2] = -1
	for _, definition := range algorithms.All() {
		for _, p := range []problems.Problem{
			struct{ problems.Problem }{bag{sixItems()}},
			bag{negative},
			bag{&problems.Knapsack{Profits: make([]float64, maxItems+1)}},
		} {
			if algorithms.Accepts(definition.New(), p) == nil {
				t.Errorf("%s accepts an unfit %T", definition.Name, p)
			}
		}
	}
}

// Only one of these items fits at a time. Their η are 2, 3 and 5.
func oneOfThree() bag {
	return bag{&problems.Knapsack{Profits: []float64{3, 3, 10}, Weights: [][]float64{{4, 3, 4}, {5, 2.5, 10}}, Capacities: []float64{4, 10}}}
}

func TestChoiceFrequencies(t *testing.T) {
	const draws = 50_000
	var counts [3]int
	withColony(t, oneOfThree(), func(c *colony) {
		c.logTrail = []float64{math.Log(3), math.Log(2), 0}
		c.iterate(ACO{Alpha: 2, Beta: 3, Ants: 1})
		for range draws {
			counts[slices.Index(c.ant.pack(), 1)]++
		}
	})
	for j, weight := range []float64{9 * 8, 4 * 27, 1 * 125} {
		if want := weight / 305; !likely(counts[j], draws, want) {
			t.Errorf("item %d was chosen %d times, want %.0f", j, counts[j], draws*want)
		}
	}
}

func TestPheromoneUpdate(t *testing.T) {
	withColony(t, oneOfThree(), func(c *colony) {
		for range 2 {
			c.iterate(ACO{Rho: 0.25, Ants: 100}) // some ant finds the third item, worth 10/16
		}
		for j, want := range []float64{0.5625, 0.5625, (0.75+0.625)*0.75 + 0.625} {
			if !near(c.trail[j], want) || !near(c.logTrail[j], math.Log(want)) {
				t.Errorf("item %d: τ = %v and ln τ = %v, want τ = %v", j, c.trail[j], c.logTrail[j], want)
			}
		}
	})
}

func TestPheromoneOutlastsUnderflow(t *testing.T) {
	withColony(t, oneOfThree(), func(c *colony) {
		for range 2000 {
			c.iterate(ACO{Alpha: 5, Beta: 5, Rho: 0.5, Ants: 1})
		}
		if got := slices.Min(c.logTrail); !near(got, -2000*math.Ln2) {
			t.Errorf("the least ln τ is %v, want that of 2⁻²⁰⁰⁰", got)
		}
	})
}

func TestDegenerateItems(t *testing.T) {
	k := &problems.Knapsack{Profits: []float64{0, 0, 4, 9, 2}, Weights: [][]float64{{0, 1, 0, 0, 1}, {0, 0, 0, 1, 0}}, Capacities: []float64{1, 0}}
	for _, a := range []ACO{{Alpha: 0, Beta: 0, Rho: 0, Ants: 20}, {Alpha: 5, Beta: 5, Rho: 0.5, Ants: 1}, {Alpha: 100, Beta: 100, Rho: 0.999, Ants: 1}} {
		if got := solve(t, a, bag{k}, 300, 1).Best; got != 6 {
			t.Errorf("%v: profit %v, want 6", a, got)
		}
	}
}

func TestIterationsDoNotAllocate(t *testing.T) {
	withColony(t, standIn(t, "30x5-1"), func(c *colony) {
		c.curve = nil
		if n := testing.AllocsPerRun(20, func() { c.iterate(ACO{Alpha: 1, Beta: 2, Rho: 0.1, Ants: 20}) }); n != 0 {
			t.Errorf("%v allocations", n)
		}
	})
}

func TestFAACOAdaptsWhenStalled(t *testing.T) {
	a := adaptive{ACO: ACO{Alpha: 4.6, Beta: 1, Rho: 0.2, Ants: 20}, patience: 2, step: 0.05}
	for i, c := range []struct {
		improved   bool
		alpha, rho float64
	}{
		{false, 4.6, 0.2}, {true, 4.6, 0.2}, {false, 4.6, 0.2}, {false, 4.83, 0.19}, {false, 4.83, 0.19}, {false, 5, 0.1805},
	} {
		if a = a.after(c.improved); !near(a.Alpha, c.alpha) || !near(a.Rho, c.rho) {
			t.Errorf("after iteration %d: %v, want α = %v and ρ = %v", i+1, a.ACO, c.alpha, c.rho)
		}
	}
}

func TestPSACOFavoursRewardedLevels(t *testing.T) {
	const draws = 20_000
	l, rng := newLevels(10), rand.New(rand.NewPCG(1, 2))
	l.drawn = [4]int{0, 9, 3, 1}
	l.reward(5)
	var counts [4]int
	for range draws {
		for k, value := range l.draw(rng).point() {
			if value == (point{0.5, 5, 0.2, 6})[k] {
				counts[k]++
			}
		}
	}
	for k, count := range counts {
		if !likely(count, draws, 6./15) {
			t.Errorf("parameter %d took its rewarded level %d times, want 6 in 15", k, count)
		}
	}
}
