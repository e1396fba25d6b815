package acor

import (
	"fmt"
	"math"
	"slices"
	"testing"

	"github.com/antbench/antbench/algorithms"
	"github.com/antbench/antbench/algorithms/algotest"
	"github.com/antbench/antbench/problems"
)

// combinations returns s with every setting of the four options.
func combinations(s Standard) (all []Standard) {
	for s.Guide = PerAnt; s.Guide <= PerCoordinate; s.Guide++ {
		for s.Selection = Roulette; s.Selection <= Best; s.Selection++ {
			for s.Probability = ByRank; s.Probability <= ByFitness; s.Probability++ {
				for s.Distance = Manhattan; s.Distance <= Canberra; s.Distance++ {
					all = append(all, s)
				}
			}
		}
	}
	return all
}

// variantsOf returns s, and the variants that build on it.
func variantsOf(s Standard) []algorithms.Iterative {
	adaptive, hybrid := defaultAdaptive(true, true), defaultHybrid()
	adaptive.Standard, hybrid.Standard = s, s
	hybrid.Population, hybrid.MaxGenerations, hybrid.Adaptation = 6, 2, Proportional
	return []algorithms.Iterative{s, Decaying{s, 0.28}, adaptive, hybrid}
}

func TestOptionsConform(t *testing.T) {
	all := combinations(ojha())
	for i := 0; i < len(all); i += 7 { // meets every value of every option
		if err := algotest.Check(t.Context(), variantsOf(all[i])[i%4]); err != nil {
			t.Errorf("%+v: %v", all[i], err)
		}
	}
}

// A slope has no bounds and rewards distance, so that σ soon overflows.
type slope struct {
	start problems.Range
	stray []float64 // a point that was not finite
}

func (*slope) Bounds() problems.Box {
	return problems.Range{Low: math.Inf(-1), High: math.Inf(1)}.Box(3)
}
func (s *slope) InitBounds() problems.Box { return s.start.Box(3) }

func (s *slope) Evaluate(x []float64) float64 {
	if slices.ContainsFunc(x, func(v float64) bool { return math.IsNaN(v) || math.IsInf(v, 0) }) {
		s.stray = slices.Clone(x)
	}
	return -math.Abs(x[0])
}

func TestEveryCombinationKeepsItsPointsFinite(t *testing.T) {
	for i, s := range combinations(Standard{Archive: 5, Ants: 4, Q: 0.3, Xi: 50, Stagnation: 4}) {
		s.Boundary, s.Average, s.Sigma = Boundary(i/3%2), Average(i/7%2), Sigma(i/11%2)
		for _, engine := range variantsOf(s) {
			for _, reach := range []float64{0, 1, 1e307} {
				problem := &slope{start: problems.Range{Low: -reach, High: reach}}
				_, err := algorithms.Solve(t.Context(), engine, problem, algorithms.Budget{Iterations: 12}, 1, algorithms.WithLogs())
				if err != nil || problem.stray != nil {
					t.Fatalf("%+v from ±%v: point %v, error %v", engine, reach, problem.stray, err)
				}
			}
		}
	}
}

// tableIII is a distance as printed.
func tableIII(distance Distance, x float64, ys []float64) float64 {
	sum := func(term func(y float64) float64) (total float64) {
		for _, y := range ys {
			total += term(y)
		}
		return total
	}
	powers := func(r float64) float64 { return sum(func(y float64) float64 { return math.Pow(math.Abs(x-y), r) }) }
	switch distance {
	case SquaredEuclidean:
		return powers(2)
	case Chebyshev:
		return max(math.Abs(x-slices.Min(ys)), math.Abs(x-slices.Max(ys)))
	case BrayCurtis:
		return math.Abs(powers(1) / sum(func(y float64) float64 { return x + y }))
	case Canberra:
		return sum(func(y float64) float64 { return math.Abs(x-y) / (math.Abs(x) + math.Abs(y)) })
	}
	r := []float64{1, 0.5, 2, 3, 4, 5}[distance]
	return math.Pow(powers(r), 1/r)
}

func checkKernel(t *testing.T, c *colony, ant int) {
	t.Helper()
	k := c.guides.kernelFor(ant)
	for j := range c.task.Dim() {
		var ys []float64
		for rank := range c.Archive {
			ys = append(ys, c.archive.point(rank)[j])
		}
		x := ys[c.guides.ranks[[]int{PerAnt: ant, PerCoordinate: j}[c.Guide]]]
		if want := tableIII(c.Distance, x, ys); k.center[j] != x || !closeTo(k.distances[j], want, 1e-11) {
			t.Fatalf("%+v: centre %v and distance %v, want %v and %v", c.Standard, k.center[j], k.distances[j], x, want)
		}
	}
}

func checkFitnessWheel(t *testing.T, c *colony) {
	t.Helper()
	total, w := 0.0, c.guides.selector.wheel.totals
	for rank, cost := range c.archive.costs() {
		if total += (1 + c.archive.costs()[0]) / (1 + cost); !closeTo(w[rank], total, 1e-12) {
			t.Fatalf("the wheel for costs %v is %v", c.archive.costs(), w)
		}
	}
}

func TestKernelsKeepUpWithTheArchive(t *testing.T) {
	for _, s := range combinations(Standard{Archive: 6, Ants: 3, Q: 0.3, Xi: 0.5})[1:] {
		withColony(t, s, function("rastrigin", 4), func(c *colony) {
			for iteration := range 24 {
				if iteration%12 == 0 {
					c.reset(nil)
				}
				c.guides.begin(s.Q)
				checkKernel(t, c, iteration%s.Ants)
				if s.Selection == Roulette && s.Probability == ByFitness {
					checkFitnessWheel(t, c)
				}
				c.iterate()
			}
		})
	}
}

// logged returns the samples of a series.
func logged(result algorithms.Result, name string) [][]float64 {
	for _, s := range result.Series {
		if s.Name == name {
			return slices.Collect(slices.Chunk(s.Values, len(s.Columns)))
		}
	}
	return nil
}

func TestLogsShowTheRanksSelected(t *testing.T) {
	engine, problem := ojha(), function("ackley", 40)
	engine.Probability = ByRank
	budget := algorithms.Budget{Iterations: draws / 400}
	result := must(algorithms.Solve(t.Context(), engine, problem, budget, 1, algorithms.WithLogs()))

	total := 0.0
	want := []float64{0.5703, 0.3459, 0.0772, 0.0063, 0.0002, 0, 0, 0, 0, 0} // exp(−(rank − 1)²/2) / 1.7533
	for i, sample := range logged(result, "guides") {
		near(t, fmt.Sprint("rank ", sample[0]), sample[1]/draws, want[int(sample[0])-1])
		if total += sample[1]; sample[0] != float64(i+1) {
			t.Errorf("sample %d is %v", i, sample)
		}
	}
	first := logged(result, "first-guides")
	if total != draws || len(first) != 400 || first[0][0] != 1 || first[399][0] != 400 {
		t.Errorf("%v selections, %d of them in the first iteration", total, len(first))
	}
	if plain := must(algorithms.Solve(t.Context(), engine, problem, budget, 1)); !slices.Equal(plain.X, result.X) || plain.Series != nil {
		t.Error("logs changed the run, or were kept unasked")
	}
}

func TestUniversalSamplingSpansTheAntsOfAnIteration(t *testing.T) {
	engine := Standard{Archive: 4, Ants: 8, Q: 1e9, Xi: 1, Selection: StochasticUniversal}
	result := must(algorithms.Solve(t.Context(), engine, function("sphere", 3), algorithms.Budget{Iterations: 2}, 1, algorithms.WithLogs()))
	if got := fmt.Sprint(logged(result, "first-guides")); got != "[[1 1] [2 1] [3 2] [4 2] [5 3] [6 3] [7 4] [8 4]]" {
		t.Errorf("selections are %s", got)
	}
}

func TestOptionsAllocateNoMoreInLongerRuns(t *testing.T) {
	s := ojha()
	s.Distance, s.Stagnation = Minkowski3, 10
	for _, engine := range variantsOf(s) {
		if short, long := allocations(t, engine, 5), allocations(t, engine, 300); long > short {
			t.Errorf("%T: %v allocations in 5 iterations, %v in 300", engine, short, long)
		}
	}
}
