package main

import (
	"math/rand/v2"

	"github.com/antbench/antbench/algorithms"
)

// Climber moves one coordinate at a time, and keeps the move unless it is worse.
type Climber struct {
	Step float64 `param:"step" range:"(0, 1]" help:"longest move, as a share of the range"`
}

// Run implements [algorithms.Algorithm].
func (c Climber) Run(task *algorithms.Task, rng *rand.Rand) error {
	start := task.InitBounds()
	box := task.FiniteBounds()
	x := make([]float64, task.Dim())
	for j := range x {
		x[j] = start.Low[j] + rng.Float64()*(start.High[j]-start.Low[j])
	}
	best := task.Evaluate(x)
	for !task.Done() {
		j := rng.IntN(len(x))
		old, move := x[j], c.Step*(box.High[j]-box.Low[j])*(2*rng.Float64()-1)
		x[j] = min(max(old+move, box.Low[j]), box.High[j])
		if cost := task.Evaluate(x); cost <= best {
			best = cost
		} else {
			x[j] = old
		}
	}
	return nil
}
