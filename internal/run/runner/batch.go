// Package runner makes planned runs on all cores, and stores each as it ends.
package runner

import (
	"cmp"
	"crypto/sha256"
	"encoding/binary"
	"fmt"
	"slices"

	"github.com/antbench/antbench/algorithms"
	"github.com/antbench/antbench/internal/experiment/plan"
	"github.com/antbench/antbench/internal/run/store"
)

// A Job is one run of a batch.
type Job struct {
	*plan.Batch
	Number int
}

// Jobs lists the distinct runs of some batches, longest first, so that no core
// is left alone with a long run at the end.
func Jobs(batches []plan.Batch) []Job {
	most := 0
	for _, b := range batches {
		most += b.Runs
	}
	jobs := make([]Job, 0, most)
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
	return float64(j.evaluations() * float64(j.Size+overhead))
}

// evaluations charges a cell's tuning to its first run.
func (j Job) evaluations() float64 {
	const typicalTrials = 200
	if _, tunes := j.Algorithm.(algorithms.Tuner); tunes && j.Number == 1 {
		return typicalTrials * float64(j.Evaluations)
	}
	return float64(j.Evaluations)
}

// seedOf derives a seed of 48 bits, which a spreadsheet and any JSON reader keep exactly.
func seedOf(stream [sha256.Size]byte, numbers ...int) uint64 {
	input := stream[:]
	for _, n := range numbers {
		input = binary.BigEndian.AppendUint64(input, uint64(n))
	}
	hash := sha256.Sum256(input)
	return binary.BigEndian.Uint64(hash[:]) >> 16
}
