package runner

import (
	"context"
	"math/rand/v2"
	"testing"

	"github.com/antbench/antbench/algorithms"
	"github.com/antbench/antbench/algorithms/randomsearch"
	"github.com/antbench/antbench/internal/experiment/plan"
	"github.com/antbench/antbench/internal/run/store"
	"github.com/antbench/antbench/problems"
)

// A hasty tuner chooses the first algorithm that it tries.
type hasty struct{ pacedSearch }

func (h hasty) Tune(trials *algorithms.Trials, _ *rand.Rand) (algorithms.Tuning, error) {
	_, err := trials.Try(h.pacedSearch)
	return algorithms.Tuning{Algorithm: h.pacedSearch}, err
}

type pacedSearch struct{ randomsearch.Uniform }

func (pacedSearch) Evaluations(iterations int) int { return iterations }

type discard struct{}

func (discard) AddRun(store.Run, store.Curves) error { return nil }
func (discard) AddFailure(store.Failure) error       { return nil }

// A servedProblem notes the seed of each start.
type servedProblem struct{ seeds chan uint64 }

func (servedProblem) Bounds() problems.Box         { return problems.Range{High: 1}.Box(1) }
func (servedProblem) Evaluate(x []float64) float64 { return x[0] }

func (p servedProblem) Serve(ctx context.Context, seed uint64, run func(context.Context) error) error {
	p.seeds <- seed
	return run(ctx)
}

// Otherwise the state of a noisy problem would depend on which run came first.
func TestTuningHasAStartAndASeedOfItsOwn(t *testing.T) {
	problem := servedProblem{make(chan uint64, 10)}
	batch := plan.Batch{Runs: 2, Algorithm: hasty{}, Budget: algorithms.Budget{Evaluations: 10}}
	batch.Problems = []plan.Problem{{New: func() (problems.Problem, error) { return problem, nil }}}
	err := Runner{Workers: 2, Sink: discard{}, Ended: func(job Job, failure error) {
		if failure != nil {
			t.Errorf("%v: %v", job, failure)
		}
	}}.Run(t.Context(), Jobs([]plan.Batch{batch}))
	close(problem.seeds)
	starts, seeds := 0, map[uint64]bool{}
	for seed := range problem.seeds {
		starts++
		seeds[seed] = true
	}
	if err != nil || starts != 3 || len(seeds) != 3 {
		t.Errorf("%d starts with the seeds %v: %v", starts, seeds, err)
	}
}
