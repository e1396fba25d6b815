//go:build unix

package external

import (
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/antbench/antbench/algorithms"
	"github.com/antbench/antbench/algorithms/randomsearch"
	"github.com/antbench/antbench/internal/run/runner"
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

// Otherwise the state of a noisy problem would depend on which run came first.
func TestTuningHasAProgramAndASeedOfItsOwn(t *testing.T) {
	program := admitted(t, Program{Command: []string{"sh", "-c", greet + `echo "$opening" >>openings; ` + answer}}, t.TempDir())
	batch := runner.Batch{Runs: 2, Algorithm: hasty{}, Budget: budget}
	batch.NewProblem = func() (problems.Problem, error) { return square(t, program), nil }
	err := runner.Runner{Workers: 2, Sink: discard{}, Ended: func(job runner.Job, failure error) {
		if failure != nil {
			t.Errorf("%v: %v", job, failure)
		}
	}}.Run(t.Context(), runner.Jobs([]runner.Batch{batch}))
	heard, _ := os.ReadFile(filepath.Join(program.dir, "openings"))
	if openings := slices.Sorted(strings.Lines(string(heard))); err != nil || len(openings) != 3 || len(slices.Compact(openings)) != 3 {
		t.Errorf("%v, after:\n%s", err, heard)
	}
}
