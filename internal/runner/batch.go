// Package runner makes planned runs on all cores, and stores each as it ends.
package runner

import (
	"cmp"
	"context"
	"crypto/sha256"
	"encoding/binary"
	"fmt"
	"slices"

	"github.com/antbench/antbench/algorithms"
	"github.com/antbench/antbench/internal/store"
	"github.com/antbench/antbench/problems"
)

// A Batch is the runs of one algorithm on one problem.
type Batch struct {
	Key    string            // under which they are stored
	Stream [sha256.Size]byte // from which their seeds derive
	Runs   int
	Label  string

	Algorithm         algorithms.Algorithm
	AlgorithmSettings string
	NewProblem        func() (problems.Problem, error)
	ProblemSettings   string
	Budget            algorithms.Budget

	Evaluations int // nominal, in each run
	Size        int // of one evaluation, in coordinates or their like
}

// A Job is one run of a batch.
type Job struct {
	*Batch
	Number int
}

// Jobs lists the distinct runs of some batches, longest first, so that no core
// is left alone with a long run at the end.
func Jobs(batches []Batch) []Job {
	var jobs []Job
	listed := map[string]int{}
	for i := range batches {
		b := &batches[i]
		for ; listed[b.Key] < b.Runs; listed[b.Key]++ {
			jobs = append(jobs, Job{b, listed[b.Key] + 1})
		}
	}
	// Taking run 1 of all equals before run 2 evens out the pace that the
	// progress bar sees.
	slices.SortStableFunc(jobs, func(a, b Job) int { return cmp.Or(cmp.Compare(b.Work(), a.Work()), a.Number-b.Number) })
	return jobs
}

// Missing returns the jobs that have no stored result.
func Missing(jobs []Job, stored *store.Contents) []Job {
	return slices.DeleteFunc(slices.Clone(jobs), func(j Job) bool { return stored.Run(j.ID()) != nil })
}

// ID returns the job's identity in the store.
func (j Job) ID() store.ID { return store.ID{Cell: j.Key, Number: j.Number} }

func (j Job) String() string { return fmt.Sprintf("%s, run %d", j.Label, j.Number) }

// Work is the job's rough cost, in units that mean nothing alone.
func (j Job) Work() float64 {
	const overhead = 40 // what an evaluation costs besides its coordinates
	return float64(j.Evaluations) * float64(j.Size+overhead)
}

// seed has 48 bits, which a spreadsheet and any JSON reader keep exactly.
func (j Job) seed() uint64 {
	hash := sha256.Sum256(binary.BigEndian.AppendUint64(j.Stream[:], uint64(j.Number)))
	return binary.BigEndian.Uint64(hash[:]) >> 16
}

func (j Job) solve(ctx context.Context) (result algorithms.Result, err error) {
	defer func() {
		if cause := recover(); cause != nil {
			err = fmt.Errorf("panic while making the problem: %v", cause)
		}
	}()
	problem, err := j.NewProblem()
	if err != nil {
		return result, err
	}
	return algorithms.Solve(ctx, j.Algorithm, problem, j.Budget, j.seed())
}
