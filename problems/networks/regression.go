package networks

import (
	"errors"
	"math"

	"github.com/antbench/antbench/problems"
)

type regression struct{ objective }

func newRegression(s problems.Settings) (problems.Problem, error) {
	d, err := newDesign(s)
	if err != nil {
		return nil, err
	}
	if d.data.classes > 0 {
		return nil, errors.New("a regression needs a numeric target")
	}
	return &regression{objective{design: d, examples: d.data.examples}}, nil
}

func (r *regression) Cost() int { return r.cost(len(r.examples)) }

func (r *regression) Evaluate(weights []float64) float64 {
	return math.Sqrt(r.squaredError(weights) / float64(len(r.examples)))
}
