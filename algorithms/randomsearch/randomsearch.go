// Package randomsearch is the yardstick that shows what an algorithm adds.
package randomsearch

import (
	"math/rand/v2"

	"github.com/antbench/antbench/algorithms"
	"github.com/antbench/antbench/internal/numeric/fmath"
	"github.com/antbench/antbench/internal/numeric/vec"
	"github.com/antbench/antbench/problems"
)

func init() {
	algorithms.Register(algorithms.Definition{
		Name:     "random-search",
		Summary:  "independent uniform points from the whole search range",
		Source:   "a yardstick, from no paper",
		Revision: 1,
		New:      func() algorithms.Algorithm { return &Uniform{} },
	})
}

// Uniform evaluates independent uniform points from the whole search range,
// whatever the initialisation range. A constrained problem supplies its own
// random points.
type Uniform struct {
	Bits int `param:"bits" range:"[0, 52]" help:"sample a grid of 2^bits values in each coordinate; 0 for none"`
}

// Accepts implements [algorithms.Specialist]: it takes any problem.
func (Uniform) Accepts(problems.Problem) error { return nil }

// Run implements [algorithms.Algorithm].
func (u Uniform) Run(task *algorithms.Task, rng *rand.Rand) error {
	batch := task.BatchSize()
	bounds, rows := task.FiniteBounds(), vec.NewRows(batch, task.Dim())
	box := vec.NewUniformBox(rng, bounds.Low, bounds.High)
	points, costs := make([][]float64, batch), make([]float64, batch)
	for i, row := range rows {
		points[i] = row[:task.Dim()]
	}
	for !task.Done() {
		for i, x := range points {
			switch {
			case task.Constraints() != nil:
				task.Constraints().Sample(rng, x)
			case u.Bits > 0:
				u.drawFromGrid(rng, bounds, x)
			default:
				box.Draw(rows[i])
			}
		}
		task.EvaluateAll(points, costs)
	}
	return nil
}

func (u Uniform) drawFromGrid(rng *rand.Rand, bounds problems.Box, x []float64) {
	levels := uint64(1) << u.Bits
	for j := range x {
		share := float64(rng.Uint64N(levels)) / float64(levels-1)
		x[j] = fmath.Along(bounds.Low[j], bounds.High[j], share)
	}
}
