package external

import (
	"errors"
	"fmt"
	"math"
	"math/rand/v2"

	"github.com/antbench/antbench/algorithms"
	"github.com/antbench/antbench/problems"
)

func init() {
	algorithms.Register(algorithms.Definition{
		Name:     Name,
		Summary:  "your own program, in any language; needs --allow-exec",
		Source:   "docs/external.md",
		Revision: 1,
		New:      func() algorithms.Algorithm { return &Algorithm{Program{Timeout: defaultTimeout}} },
	})
}

// An Algorithm is a program that asks for the costs of points. Each run starts it afresh.
type Algorithm struct{ Program }

// Run implements [algorithms.Algorithm].
func (a *Algorithm) Run(task *algorithms.Task, rng *rand.Rand) error {
	remaining := task.Budget().Evaluations
	first := a.openingOf("algorithm", rng.Uint64(), task.Bounds())
	first.InitLow = task.InitBounds().Low
	first.InitHigh = task.InitBounds().High
	first.Evaluations = remaining
	cancelled := func() bool { return remaining > 0 && task.Done() }
	return a.converse(first, cancelled, func(s *session) error {
		for remaining > 0 {
			costs, err := evaluateNext(s, task)
			if errors.Is(err, errExited) && remaining < first.Evaluations {
				return nil // it need not spend its whole budget
			} else if err != nil {
				return err
			}
			if remaining = max(0, remaining-len(costs)); task.Done() {
				remaining = 0
			}
			if err := s.send(s.codec.encodeValues(costs, remaining)); err != nil {
				return err
			}
		}
		return s.finish()
	})
}

// evaluateNext returns the costs of the program's next batch.
func evaluateNext(s *session, task *algorithms.Task) ([]float64, error) {
	message, err := s.receive()
	if err != nil {
		return nil, err
	}
	points, err := s.codec.decodePoints(message)
	if err != nil {
		return nil, err
	}
	if len(points) == 0 {
		return nil, errors.New("asked for no points")
	}
	for _, x := range points {
		if err := checkPoint(x, task.Bounds()); err != nil {
			return nil, err
		}
	}
	costs := make([]float64, len(points))
	task.EvaluateAll(points, costs)
	return costs, nil
}

func checkPoint(x []float64, bounds problems.Box) error {
	if len(x) != len(bounds.Low) {
		return fmt.Errorf("asked for a point of %d coordinates on a problem of %d", len(x), len(bounds.Low))
	}
	for j, v := range x {
		if low, high := bounds.Low[j], bounds.High[j]; math.IsNaN(v) || math.IsInf(v, 0) || v < low || v > high {
			return fmt.Errorf("asked for a point whose coordinate %d is %v, which is no number in [%v, %v]", j+1, v, low, high)
		}
	}
	return nil
}
