package algotest

import (
	"math"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/antbench/antbench/algorithms"
)

// faulty is random search with a chance to spoil each point.
type faulty struct {
	spoil func(x []float64, lastCost float64)
	extra int // evaluations in each iteration that it does not own up to
}

func (faulty) Evaluations(iterations int) int { return iterations }

func (f faulty) Run(task *algorithms.Task, rng *rand.Rand) error {
	x, box, cost := make([]float64, task.Dim()), task.Bounds(), 0.0
	for task.Next() {
		for range 1 + f.extra {
			for j := range x {
				x[j] = box.Low[j] + rng.Float64()*(box.High[j]-box.Low[j])
			}
			if f.spoil != nil {
				f.spoil(x, cost)
			}
			cost = task.Evaluate(x)
		}
	}
	return nil
}

func TestCheckFindsPlantedFaults(t *testing.T) {
	if err := Check(t.Context(), faulty{}); err != nil {
		t.Errorf("a sound algorithm fails: %v", err)
	}
	elsewhere := rand.New(rand.NewPCG(1, 2)) // a source that the run's seed does not reset
	for want, algorithm := range map[string]faulty{
		"but Evaluations says 11":    {extra: 1},
		"past its budget":            {extra: 5},
		"bounds: in 1 dimensions":    {spoil: func(x []float64, _ float64) { x[0] *= 1.1 }},
		"one seed gave two results":  {spoil: func(x []float64, _ float64) { x[0] = elsewhere.Float64() }},
		"two seeds gave the same":    {spoil: func(x []float64, _ float64) { clear(x) }},
		"values that are not finite": {spoil: func(x []float64, cost float64) { x[0] *= math.Cos(cost) }},
	} {
		if err := Check(t.Context(), algorithm); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("want %q, got %v", want, err)
		}
	}
}
