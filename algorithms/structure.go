package algorithms

import (
	"slices"

	"github.com/antbench/antbench/internal/numeric/vec"
	"github.com/antbench/antbench/problems"
)

// These methods pass on what an algorithm may know of a problem. The problem
// itself stays hidden, and with it any test set.

// FiniteBounds returns the search range, with the initialisation range standing
// in wherever that is infinite.
func (t *Task) FiniteBounds() problems.Box {
	box := problems.Box{Low: slices.Clone(t.bounds.Low), High: slices.Clone(t.bounds.High)}
	for j := range box.Low {
		if !finite(box.High[j] - box.Low[j]) {
			box.Low[j], box.High[j] = t.init.Low[j], t.init.High[j]
		}
	}
	return box
}

// Optimum returns the cost that no point can beat, if it is known.
func (t *Task) Optimum() (cost float64, known bool) {
	if solved, ok := t.problem.(problems.Solved); ok {
		return t.sign * solved.Optimum(), true
	}
	return 0, false
}

// BatchSize returns how many points to give [Task.EvaluateAll], for an algorithm
// that is free to choose. It is 1 unless a batch is faster. A served problem gets
// no batch that the algorithm does not need, since each point may be costly.
func (t *Task) BatchSize() int {
	if _, served := t.problem.(problems.Served); served || t.batched == nil {
		return 1
	}
	return vec.FullBlock
}

// Terms returns the number of terms in a [problems.Differentiable] cost, or 0.
func (t *Task) Terms() int {
	if p, ok := t.problem.(problems.Differentiable); ok {
		return p.Terms()
	}
	return 0
}

// Gradient overwrites gradient with that of one term of the cost at x. It is
// not counted, so an algorithm should evaluate once for each pass over the terms.
func (t *Task) Gradient(term int, x, gradient []float64) {
	t.problem.(problems.Differentiable).Gradient(term, x, gradient)
	if t.sign < 0 {
		for j := range gradient {
			gradient[j] = -gradient[j]
		}
	}
}

// Constraints returns those of a [problems.Constrained] problem, or nil.
func (t *Task) Constraints() problems.Constrained { return t.constraints }

// Knapsack returns the items of a [problems.Packing], or nil.
func (t *Task) Knapsack() *problems.Knapsack {
	if p, ok := t.problem.(problems.Packing); ok {
		return p.Knapsack()
	}
	return nil
}
