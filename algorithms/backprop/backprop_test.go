package backprop

import (
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/antbench/antbench/algorithms"
	"github.com/antbench/antbench/algorithms/algotest"
	"github.com/antbench/antbench/problems"
)

func TestConforms(t *testing.T) {
	definition, err := algorithms.Lookup("backprop")
	if err != nil {
		t.Fatal(err)
	}
	if err := algotest.Check(t.Context(), definition.New()); err != nil {
		t.Error(err)
	}
}

// springs is Σ ½(x − anchor)² in one dimension, starting at 8. It logs its calls.
type springs struct {
	anchors []float64
	bounds  problems.Range

	terms     []int
	steps     []float64 // where gradients were taken
	evaluated []float64
}

var unbounded = problems.Range{Low: math.Inf(-1), High: math.Inf(1)}

func (s *springs) Bounds() problems.Box     { return s.bounds.Box(1) }
func (s *springs) InitBounds() problems.Box { return problems.Range{Low: 8, High: 8}.Box(1) }
func (s *springs) Terms() int               { return len(s.anchors) }

func (s *springs) Gradient(term int, x, gradient []float64) {
	s.terms, s.steps = append(s.terms, term), append(s.steps, x[0])
	gradient[0] = x[0] - s.anchors[term]
}

func (s *springs) Evaluate(x []float64) (sum float64) {
	s.evaluated = append(s.evaluated, x[0])
	for _, anchor := range s.anchors {
		sum += (x[0] - anchor) * (x[0] - anchor) / 2
	}
	return sum
}

func (s *springs) solve(t *testing.T, o Online, evaluations int) {
	t.Helper()
	if _, err := algorithms.Solve(t.Context(), o, s, algorithms.Budget{Evaluations: evaluations}, 1); err != nil {
		t.Fatal(err)
	}
}

func TestStepsWorkedByHand(t *testing.T) {
	for _, c := range []struct {
		name             string
		bounds           problems.Range
		budget           int
		steps, evaluated []float64
	}{
		{"each term halves x", unbounded, 100, []float64{8, 4, 2, 1, 0.5, 0.25}, []float64{2, 0.5, 0.125}},
		{"a bound stops it", problems.Range{Low: 1.5, High: 9}, 100, []float64{8, 4, 2, 1.5, 1.5, 1.5}, []float64{2, 1.5, 1.5}},
		{"the budget ends it", unbounded, 1, []float64{8, 4}, []float64{2}},
	} {
		s := &springs{anchors: []float64{0, 0}, bounds: c.bounds}
		s.solve(t, Online{Rate: 0.5, Epochs: 3}, c.budget)
		if !slices.Equal(s.steps, c.steps) || !slices.Equal(s.evaluated, c.evaluated) {
			t.Errorf("%s: stepped from %v and evaluated %v, want %v and %v", c.name, s.steps, s.evaluated, c.steps, c.evaluated)
		}
	}
}

func TestEveryOrderOfTermsIsEquallyLikely(t *testing.T) {
	const epochs = 6000
	s := &springs{anchors: []float64{1, 2, 6}, bounds: unbounded}
	s.solve(t, Online{Rate: 0.01, Epochs: epochs}, epochs)
	counts := map[[3]int]int{}
	for order := range slices.Chunk(s.terms, 3) {
		counts[[3]int(order)]++
	}
	for order, count := range counts {
		if slices.Sort(order[:]); order != [3]int{0, 1, 2} || count < 884 || count > 1116 { // four standard deviations
			t.Fatalf("the orders are %v", counts)
		}
	}
	if last := s.evaluated[epochs-1]; math.Abs(last-3) > 0.01 {
		t.Errorf("ended at %v, not at the anchors' mean of 3", last)
	}
}

func TestRefusesAProblemWithoutAGradient(t *testing.T) {
	err := algorithms.Accepts(Online{}, struct{ problems.Problem }{&springs{}})
	if err == nil || !strings.Contains(err.Error(), "gradient") {
		t.Errorf("got %v", err)
	}
}
