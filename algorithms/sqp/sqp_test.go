package sqp

import (
	"math"
	"slices"
	"strings"
	"testing"

	"gonum.org/v1/gonum/floats"

	"github.com/antbench/antbench/algorithms"
	"github.com/antbench/antbench/algorithms/algotest"
	"github.com/antbench/antbench/problems"
)

var search = Search{Tolerance: 1e-8}

// A formula is a problem that panics outside its bounds.
type formula struct {
	bounds, start problems.Box
	f             func(x []float64) float64
}

func within(box problems.Box, f func([]float64) float64) formula { return formula{box, box, f} }

func (p formula) Bounds() problems.Box     { return p.bounds }
func (p formula) InitBounds() problems.Box { return p.start }

func (p formula) Evaluate(x []float64) float64 {
	if !p.bounds.Contains(x) {
		panic("outside the bounds")
	}
	return p.f(x)
}

func rosenbrock(x []float64) (sum float64) {
	for i, v := range x[:len(x)-1] {
		sum += 100*(x[i+1]-v*v)*(x[i+1]-v*v) + (v-1)*(v-1)
	}
	return sum
}

func cube(low, high float64, dim int) problems.Box {
	return problems.Range{Low: low, High: high}.Box(dim)
}

func solve(t testing.TB, p problems.Problem, evaluations int, seed uint64) (result algorithms.Result, converged bool) {
	t.Helper()
	result, err := algorithms.Solve(t.Context(), search, p, algorithms.Budget{Evaluations: evaluations}, seed)
	if err != nil {
		t.Fatal(err)
	}
	return result, slices.Contains(result.Metrics, problems.Metric{Name: convergedMetric, Value: 1})
}

func TestConformance(t *testing.T) {
	if err := algotest.Check(t.Context(), search); err != nil {
		t.Error(err)
	}
}

func TestConvergence(t *testing.T) {
	inf := math.Inf(1)
	box := func(low, high []float64) problems.Box { return problems.Box{Low: low, High: high} }
	for _, tc := range []struct {
		name        string
		problem     formula
		want        []float64
		evaluations int // steepest descent would need many times more
	}{
		{"no bound active", within(cube(-2, 2, 2), rosenbrock), []float64{1, 1}, 600},
		{"no bounds", formula{cube(-inf, inf, 2), cube(-2, 2, 2), rosenbrock}, []float64{1, 1}, 600},
		{"ten dimensions", within(cube(0, 5, 10), rosenbrock), slices.Repeat([]float64{1}, 10), 5000},
		// On the valley's floor the cost is (x₁ − 1)², so the bound nearest to 1 holds.
		{"upper bound active", within(box([]float64{-2, -2}, []float64{0.5, 2}), rosenbrock), []float64{0.5, 0.25}, 600},
		{"lower bound active", within(box([]float64{1.5, -2}, []float64{3, 5}), rosenbrock), []float64{1.5, 2.25}, 600},
		{"corner", within(box([]float64{2, -2}, []float64{3, 1}), rosenbrock), []float64{2, 1}, 100},
		{"fixed coordinate", within(box([]float64{-1.5, -5}, []float64{-1.5, 5}), rosenbrock), []float64{-1.5, 2.25}, 100},
		{"concave", within(cube(1, 2, 3), func(x []float64) float64 { return -floats.Dot(x, x) }), []float64{2, 2, 2}, 100},
	} {
		for seed := range uint64(50) {
			if r, converged := solve(t, tc.problem, tc.evaluations, seed); !converged || !floats.EqualApprox(r.X, tc.want, 1e-6) {
				t.Errorf("%s, seed %d: at %v after %d evaluations, converged %v", tc.name, seed, r.X, r.Evaluations, converged)
				break
			}
		}
	}
}

func TestStepsShrinkWithANarrowRange(t *testing.T) {
	p := within(cube(0, 1e-9, 1), func(x []float64) float64 { return math.Cosh(1e9*x[0] - 0.3) })
	if r, _ := solve(t, p, 500, 1); math.Abs(1e9*r.X[0]-0.3) > 1e-6 {
		t.Errorf("stopped at %v", r.X)
	}
}

func TestSearchIsLocalAndStartsUniformly(t *testing.T) {
	// Two wells, too shallow for a step to leap the ridge at 0.
	p := within(cube(-1.5, 4.5, 1), func(x []float64) float64 { return 0.1 * math.Pow(math.Abs(x[0])-1, 2) })
	left := 0
	for seed := range uint64(2000) {
		if r, _ := solve(t, p, 200, seed); r.X[0] < 0 {
			left++
		}
	}
	if left < 422 || left > 578 { // a quarter, within four standard deviations
		t.Errorf("%d of 2000 runs ended in the left well", left)
	}
}

func TestSpentBudgetIsNotConvergence(t *testing.T) {
	if r, converged := solve(t, within(cube(-2, 2, 2), rosenbrock), 20, 1); converged || r.Evaluations != 20 {
		t.Errorf("converged is %v after %d evaluations", converged, r.Evaluations)
	}
}

func TestTooManyDimensionsAreRefused(t *testing.T) {
	if err := algorithms.Accepts(search, within(cube(0, 1, maxDim+1), rosenbrock)); err == nil || !strings.Contains(err.Error(), "not 1001") {
		t.Errorf("got %v", err)
	}
}

func BenchmarkRosenbrock(b *testing.B) {
	p := within(cube(-2, 2, 2), rosenbrock)
	b.ReportAllocs()
	for b.Loop() {
		solve(b, p, 800, 1)
	}
}
