// Package randomsearch is the yardstick that shows what an algorithm adds.
package randomsearch

import (
	"math/rand/v2"

	"github.com/antbench/antbench/algorithms"
	"github.com/antbench/antbench/internal/vec"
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
// whatever the initialisation range.
type Uniform struct{}

// Run implements [algorithms.Algorithm].
func (Uniform) Run(task *algorithms.Task, rng *rand.Rand) error {
	box := vec.NewUniformBox(rng, task.Bounds().Low, task.Bounds().High)
	x := vec.NewRows(1, task.Dim())[0]
	for !task.Done() {
		box.Draw(x)
		task.Evaluate(x[:task.Dim()])
	}
	return nil
}
