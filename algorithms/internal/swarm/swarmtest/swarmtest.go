// Package swarmtest watches the points that a population method evaluates.
package swarmtest

import (
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/antbench/antbench/algorithms"
	"github.com/antbench/antbench/problems"
)

// A Problem is a function over a cube.
type Problem struct {
	Dim    int
	Search problems.Range
	Init   *problems.Range // Search if nil
	F      func(x []float64) float64
}

// Bounds implements [problems.Problem].
func (p Problem) Bounds() problems.Box { return p.Search.Box(p.Dim) }

// Evaluate implements [problems.Problem].
func (p Problem) Evaluate(x []float64) float64 { return p.F(x) }

// InitBounds implements [problems.Initializer].
func (p Problem) InitBounds() problems.Box {
	if p.Init == nil {
		return p.Bounds()
	}
	return p.Init.Box(p.Dim)
}

// Sphere is the sum of squares.
func Sphere(x []float64) (sum float64) {
	for _, v := range x {
		sum = math.FMA(v, v, sum)
	}
	return sum
}

// Cube returns the sphere function from low to high.
func Cube(dim int, low, high float64) Problem {
	return Problem{Dim: dim, Search: problems.Range{Low: low, High: high}, F: Sphere}
}

// Solve runs an algorithm, and fails the test on an error.
func Solve(t testing.TB, a algorithms.Algorithm, p Problem, budget algorithms.Budget, seed uint64) algorithms.Result {
	t.Helper()
	result, err := algorithms.Solve(t.Context(), a, p, budget, seed)
	if err != nil {
		t.Fatal(err)
	}
	return result
}

// Points returns the points that a run evaluates, in order.
func Points(t testing.TB, a algorithms.Algorithm, p Problem, budget algorithms.Budget) (points [][]float64) {
	t.Helper()
	f := p.F
	p.F = func(x []float64) float64 {
		points = append(points, slices.Clone(x))
		return f(x)
	}
	Solve(t, a, p, budget, 1)
	return points
}

// CheckSame fails the test unless two algorithms evaluate the same points, but for rounding.
func CheckSame(t *testing.T, a, literal algorithms.Algorithm, p Problem, budget algorithms.Budget) {
	t.Helper()
	got, want := Points(t, a, p, budget), Points(t, literal, p, budget)
	if len(got) != len(want) {
		t.Fatalf("%+v evaluated %d points, want %d", a, len(got), len(want))
	}
	for i := range want {
		if !slices.EqualFunc(got[i], want[i], func(x, y float64) bool { return math.Abs(x-y) < 1e-9 }) {
			t.Fatalf("%+v: point %d is %v, want %v", a, i, got[i], want[i])
		}
	}
}

// CheckOddRanges fails the test if a run leaves the finite points of a range that
// is infinite and slopes for ever, or huge, or a single point.
func CheckOddRanges(t *testing.T, a algorithms.Algorithm) {
	t.Helper()
	slope := func(x []float64) float64 { return -x[0] }
	for _, p := range []Problem{
		{Dim: 2, Search: problems.Range{Low: math.Inf(-1), High: math.Inf(1)}, Init: &problems.Range{Low: -1, High: 1}, F: slope},
		{Dim: 2, Search: problems.Range{Low: math.Inf(-1), High: math.Inf(1)}, Init: &problems.Range{Low: -8e307, High: 8e307}, F: slope},
		{Dim: 2, Search: problems.Range{Low: -math.MaxFloat64, High: math.MaxFloat64}, F: slope},
		Cube(2, 3, 3),
	} {
		for _, x := range Points(t, a, p, algorithms.Budget{Evaluations: 3000}) {
			if !p.Bounds().Contains(x) || slices.ContainsFunc(x, func(v float64) bool { return math.IsInf(v, 0) }) {
				t.Fatalf("evaluated %v in %v", x, p.Search)
			}
		}
	}
}

// CheckRefused fails the test unless a run is refused for its memory.
func CheckRefused(t *testing.T, a algorithms.Algorithm, dim, evaluations int) {
	t.Helper()
	_, err := algorithms.Solve(t.Context(), a, Cube(dim, -1, 1), algorithms.Budget{Evaluations: evaluations}, 1)
	if err == nil || !strings.Contains(err.Error(), "over 4 GiB") {
		t.Errorf("%+v in %d dimensions: got %v, want a refusal", a, dim, err)
	}
}
