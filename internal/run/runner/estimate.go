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

// fastestPace is the least time, in seconds, that a unit of work takes.
const fastestPace = 0.5e-9

// An Estimate is a rough running time.
type Estimate struct {
	Seconds float64
	AtLeast bool // the runs were too large or too slow to time, or some did not start
}

// EstimateTime returns how long the jobs will take on this machine. It times the start
// of a few, chosen at equal steps of work. That takes a few seconds at most.
func EstimateTime(ctx context.Context, jobs []Job, workers int) Estimate {
	const samples = 23 // prime, so as not to fall in step with the columns
	ctx, cancel := context.WithTimeout(ctx, 5*time.Second)
	defer cancel()

	share := TotalWork(jobs) / samples
	var due, longest, timedWork, timedSeconds float64
	failed := false
	for _, job := range jobs {
		due += job.Work()
		shares := math.Round(due / share)
		if shares <= 0 {
			continue
		}
		due -= shares * share
		if t, ok := timeOne(ctx, job); ok {
			timedWork += shares * share
			timedSeconds += t.Seconds * shares * share / job.Work()
			longest, failed = max(longest, t.Seconds), failed || t.AtLeast
		}
	}
	pace := fastestPace
	if timedWork > 0 {
		pace = timedSeconds / timedWork
	}
	return Estimate{
		Seconds: max(longest, pace*TotalWork(jobs)/float64(min(workers, runtime.GOMAXPROCS(0)))),
		AtLeast: failed || timedWork == 0 && len(jobs) > 0,
	}
}

// timeOne times one run, unless that takes much memory. It does not wait for a run
// that is slow to stop, as in the middle of a large matrix's decomposition.
func timeOne(ctx context.Context, job Job) (_ Estimate, ok bool) {
	if job.Memory >= largeMemory || ctx.Err() != nil {
		return Estimate{}, false
	}
	timed := make(chan Estimate, 1)
	go func() { timed <- extrapolate(ctx, job) }()
	select {
	case estimate := <-timed:
		return estimate, true
	case <-ctx.Done():
		return Estimate{}, false
	}
}

// extrapolate starts a run, and returns its likely length. It tries again
// for longer if the run had hardly begun, since setting it up would then count many times.
func extrapolate(ctx context.Context, job Job) Estimate {
	const enough = 200 // evaluations
	for limit := 60 * time.Millisecond; ; limit *= 4 {
		timed, cancel := context.WithTimeout(ctx, limit)
		start := time.Now()
		result, err := job.solve(timed, nil)
		seconds, cut := time.Since(start).Seconds(), err != nil && timed.Err() != nil
		cancel()
		if !cut {
			return Estimate{Seconds: seconds, AtLeast: err != nil}
		}
		if result.Evaluations >= enough || seconds > 0.5 || ctx.Err() != nil {
			return Estimate{Seconds: seconds * job.evaluations() / float64(max(1, result.Evaluations))}
		}
	}
}
