package pipeline

import (
	"cmp"
	"context"
	"fmt"
	"runtime"
	"runtime/debug"
	"slices"

	"github.com/antbench/antbench/internal/analysis/verdict"
	"github.com/antbench/antbench/internal/definition/memory"
	"github.com/antbench/antbench/internal/experiment/plan"
	"github.com/antbench/antbench/internal/output/format"
	"github.com/antbench/antbench/internal/output/progress"
	"github.com/antbench/antbench/internal/run/runner"
	"github.com/antbench/antbench/internal/run/store"
)

// notableMemory is the size of a run from which a dry run mentions it.
const notableMemory = 128 * memory.MiB

// estimate is a dry run's estimate of time and memory, given the processor time of the report.
func (p Pipeline) estimate(ctx context.Context, jobs []runner.Job, forReport float64) error {
	needed := runner.EstimateTime(ctx, jobs, p.Workers)
	needed.Seconds += forReport // little of it is shared among the jobs
	if err := ctx.Err(); err != nil {
		return err
	}
	qualifier, remark := "about", ""
	if needed.AtLeast {
		qualifier, remark = "at least", "; not all runs can be timed"
	}
	fmt.Fprintf(p.Stdout, "estimated time: %s %s with %s%s\n", qualifier, progress.Roughly(needed.Seconds), format.Count(min(p.Workers, runtime.GOMAXPROCS(0)), "job"), remark)
	if len(jobs) > 0 && largestJob(jobs).Memory >= notableMemory {
		fmt.Fprintf(p.Stdout, "estimated memory: up to %s for each job\n", memory.Format(largestJob(jobs).Memory))
	}
	// This only warns, because the runs may be meant for a larger machine.
	if err := checkMemory(jobs); err != nil {
		p.Warn([]error{err})
	}
	return nil
}

// isReported reports whether the folder holds the very report that some plans would end in.
func (p Pipeline) isReported(out string, plans []*plan.Plan, stored *store.Contents) bool {
	_, current := p.lastReport(out, askedFor(namesOf(plans)))
	return current && !slices.ContainsFunc(plans, func(planned *plan.Plan) bool { return !slices.ContainsFunc(stored.Studies(), planned.Study.Equal) })
}

// reportSeconds estimates the processor time of a report, from costs measured on an AMD EPYC.
func reportSeconds(plans []*plan.Plan) (seconds float64) {
	const perFigure, perRun, perSimulatedRun, perRecord = 0.05, 150e-6, 30e-9, 0.25
	for _, planned := range plans {
		s := planned.Study
		seconds += perFigure * float64(len(s.Figures))
		if slices.Contains(BundledNames(), s.Name) {
			seconds += perRecord
		}
		experiments := verdict.RoughExperiments
		if len(s.Published.Cells) > 0 {
			experiments = verdict.Experiments
		}
		for _, cell := range s.AllCells() {
			if cell.Runs > 0 {
				seconds += perRun*float64(cell.Runs) + perSimulatedRun*float64(len(s.Metrics)*experiments*cmp.Or(s.Published.Runs, cell.Runs))
			}
		}
	}
	return seconds
}

func largestJob(jobs []runner.Job) runner.Job {
	return slices.MaxFunc(jobs, func(a, b runner.Job) int { return cmp.Compare(a.Memory, b.Memory) })
}

// checkMemory returns an error if a run cannot fit on this machine, even alone.
func checkMemory(jobs []runner.Job) error {
	if len(jobs) == 0 {
		return nil
	}
	if largest, available := largestJob(jobs), memory.Available(); largest.Memory > available {
		return fmt.Errorf("%s: a run needs about %s of memory, and this machine allows %s",
			largest.Label, memory.Format(largest.Memory), memory.Format(available))
	}
	return nil
}

// shareMemory returns the bytes that runs may hold together, and has the garbage
// collector keep to that. It says so if that leaves workers idle.
func (p Pipeline) shareMemory(jobs []runner.Job) float64 {
	const unchanged = -1
	available := memory.Available()
	debug.SetMemoryLimit(min(debug.SetMemoryLimit(unchanged), int64(available)))

	largest := largestJob(jobs)
	if fit := max(1, available/largest.Memory); int(min(fit, float64(len(jobs)))) < min(p.Workers, len(jobs)) {
		fmt.Fprintf(p.Stderr, "the largest runs need about %s of memory each, so they run %d at a time\n", memory.Format(largest.Memory), int(fit))
	}
	return available
}
