package runner

import (
	"context"
	"math"
	"runtime"
	"time"
)

// TotalWork adds up the jobs' work.
func TotalWork(jobs []Job) (work float64) {
	for _, job := range jobs {
		work += job.Work()
	}
	return work
}

// Estimate returns roughly how many seconds the jobs will take on this machine. It
// times the start of a few, chosen at equal steps of work, for a second or so.
func Estimate(ctx context.Context, jobs []Job, workers int) (seconds float64) {
	const pilots = 23 // prime, so as not to fall in step with the columns
	if len(jobs) == 0 {
		return 0
	}
	share := TotalWork(jobs) / pilots
	var due, longest float64
	for _, job := range jobs {
		due += job.Work()
		if shares := math.Round(due / share); shares > 0 {
			whole := pilot(ctx, job)
			seconds += whole * shares * share / job.Work()
			longest = max(longest, whole)
			due -= shares * share
		}
	}
	return max(longest, seconds/float64(min(workers, runtime.GOMAXPROCS(0))))
}

// pilot starts a run, and extrapolates its length in seconds. It tries again for
// longer if the run had hardly begun, since setting it up would then count many times.
func pilot(ctx context.Context, job Job) float64 {
	const enough = 200 // evaluations
	for limit := 60 * time.Millisecond; ; limit *= 4 {
		timed, cancel := context.WithTimeout(ctx, limit)
		start := time.Now()
		result, err := job.solve(timed, nil)
		seconds, cut := time.Since(start).Seconds(), err != nil && timed.Err() != nil
		cancel()
		if !cut {
			return seconds
		}
		if result.Evaluations >= enough || limit > time.Second/2 {
			return seconds * job.evaluations() / float64(max(1, result.Evaluations))
		}
	}
}
