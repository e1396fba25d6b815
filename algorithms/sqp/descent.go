package sqp

import (
	"math"
	"math/rand/v2"

	"github.com/antbench/antbench/algorithms"
	"github.com/antbench/antbench/internal/numeric/fmath"
	"github.com/antbench/antbench/problems"
)

const (
	// differenceStep, about ∛ε, balances a central difference's two errors.
	differenceStep = 6e-6
	// armijo is the share of the promised decrease that a step must deliver.
	armijo = 1e-4
)

// A descent is the state of one run.
type descent struct {
	task      *algorithms.Task
	bounds    problems.Box
	tolerance float64

	x, gradient []float64
	cost        float64
	hessian     *hessian
	qp          *boxQP

	trial, moved, turned []float64 // scratch: a point, and a step's changes in x and gradient
}

func newDescent(task *algorithms.Task, tolerance float64) *descent {
	n := task.Dim()
	v := newMatrix(5, n)
	return &descent{
		task: task, bounds: task.Bounds(), tolerance: tolerance,
		x: v[0], gradient: v[1], trial: v[2], moved: v[3], turned: v[4],
		cost: math.Inf(1), hessian: newHessian(n), qp: newBoxQP(n),
	}
}

func (d *descent) start(rng *rand.Rand) {
	box := d.task.InitBounds()
	for !finite(d.cost) && !d.task.Done() {
		for j := range d.x {
			d.x[j] = fmath.Along(box.Low[j], box.High[j], rng.Float64())
		}
		d.cost = d.task.Evaluate(d.x)
	}
	for j := range d.x {
		d.gradient[j] = d.derivative(j)
	}
}

// step moves to a better point, and reports whether it found one.
func (d *descent) step() bool {
	for !d.task.Done() {
		if cost, ok := d.propose(); ok {
			d.accept(cost)
			return true
		}
		if d.hessian.fresh {
			break
		}
		d.hessian.reset()
	}
	return false
}

// propose looks for a better point along the quadratic model's step, and leaves
// it in trial.
func (d *descent) propose() (cost float64, ok bool) {
	for j, v := range d.x {
		d.qp.low[j], d.qp.high[j] = d.bounds.Low[j]-v, d.bounds.High[j]-v
	}
	direction, ok := d.qp.solve(d.hessian.b, d.gradient)
	if !ok {
		return 0, false
	}
	slope := dot(d.gradient, direction)
	if !finite(slope) || slope >= 0 {
		return 0, false
	}
	for length := 1.0; d.reach(direction, length) && !d.task.Done(); {
		cost := d.task.Evaluate(d.trial)
		change, promised := cost-d.cost, float64(length*slope)
		if change < armijo*promised {
			return cost, true
		}
		// Go to the lowest point of the parabola through what is known, within limits.
		shrink := 0.5
		if vertex := 0.5 * promised / (promised - change); vertex < shrink {
			shrink = max(vertex, 0.1)
		}
		length *= shrink
	}
	return 0, false
}

// reach sets trial to x + length × direction, and reports whether that is a step
// longer than the tolerance.
func (d *descent) reach(direction []float64, length float64) (long bool) {
	for j, v := range d.x {
		d.trial[j] = clamp(math.FMA(length, direction[j], v), d.bounds.Low[j], d.bounds.High[j])
		long = long || math.Abs(d.trial[j]-v) > d.tolerance*d.size(j)
	}
	return long
}

func (d *descent) accept(cost float64) {
	for j := range d.x {
		d.moved[j], d.x[j] = d.trial[j]-d.x[j], d.trial[j]
	}
	d.cost = cost
	for j, old := range d.gradient {
		d.gradient[j] = d.derivative(j)
		d.turned[j] = d.gradient[j] - old
	}
	d.hessian.update(d.moved, d.turned)
}

// size is the scale of coordinate j: its magnitude, but at least 1 and at most its range.
func (d *descent) size(j int) float64 {
	return min(max(1, math.Abs(d.x[j])), d.bounds.High[j]-d.bounds.Low[j])
}

// derivative estimates the cost's slope along coordinate j, or returns 0 if it cannot.
func (d *descent) derivative(j int) float64 {
	h := float64(differenceStep * d.size(j))
	left, leftCost := d.neighbour(j, -h)
	right, rightCost := d.neighbour(j, h)
	if slope := (rightCost - leftCost) / (right - left); finite(slope) {
		return slope
	}
	return 0
}

// neighbour evaluates x with coordinate j moved by up to h. Where there is no room
// or no finite cost it returns x itself, which makes a difference one-sided.
func (d *descent) neighbour(j int, h float64) (at, cost float64) {
	centre := d.x[j]
	if at = clamp(centre+h, d.bounds.Low[j], d.bounds.High[j]); at == centre {
		return centre, d.cost
	}
	d.x[j] = at
	cost = d.task.Evaluate(d.x)
	d.x[j] = centre
	if !finite(cost) {
		return centre, d.cost
	}
	return at, cost
}
