package pipeline

import (
	"context"
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"github.com/antbench/antbench/internal/experiment/plan"
	"github.com/antbench/antbench/internal/output/format"
	"github.com/antbench/antbench/internal/run/runner"
	"github.com/antbench/antbench/internal/run/slurm"
)

func (p submitter) printScripts(work slurm.Work, tasks []int) {
	var ids []string
	for i, array := range slurm.Arrays(tasks, slurm.DefaultArraySize) {
		fmt.Fprintln(p.Stdout, work.Tasks(array).Script())
		ids = append(ids, "JOB"+strconv.Itoa(i+1))
	}
	fmt.Fprint(p.Stdout, work.After(ids, p.Wait).Script())
}

// clusterArraySize also makes sure that there is a cluster that takes arrays.
func (p submitter) clusterArraySize(ctx context.Context) (int, error) {
	if err := slurm.Find(); err != nil {
		return 0, err
	}
	size, err := slurm.ArraySize(ctx, p.Sbatch)
	switch {
	case err != nil:
		fmt.Fprintf(p.Stderr, "warning: assuming a MaxArraySize of %d: %v\n", slurm.DefaultArraySize, err)
		return slurm.DefaultArraySize, ctx.Err()
	case size == 0:
		return 0, errors.New(`this cluster takes no job arrays (MaxArraySize is 0); put "antbench run --shard I/N" in jobs of your own`)
	}
	return size, nil
}

func (p submitter) submissionsDir() string { return filepath.Join(p.Out, "slurm", "submissions") }

// newSubmission says what the tasks will work on.
func newSubmission(plans []*plan.Plan, missing []runner.Job) slurm.Submission {
	var s slurm.Submission
	for _, planned := range plans {
		s.Experiments = append(s.Experiments, planned.Study.Name)
	}
	for _, job := range missing {
		s.Cells = append(s.Cells, job.Key)
	}
	slices.Sort(s.Cells)
	s.Cells = slices.Compact(s.Cells)
	return s
}

// checkQueue returns an error if an earlier submission is still at the same work.
func (p submitter) checkQueue(ctx context.Context, next slurm.Submission) error {
	for _, earlier := range slurm.Submissions(p.submissionsDir()) {
		if !earlier.Overlaps(next) {
			continue
		}
		switch queued, err := earlier.Unfinished(ctx); {
		case ctx.Err() != nil:
			return ctx.Err()
		case err != nil:
			p.Warn([]error{fmt.Errorf("cannot tell whether job %s is still queued; if it is, runs are made twice: %w", earlier.Jobs[0], err)})
		case len(queued.Jobs) > 0:
			return fmt.Errorf(`nothing was submitted, because %s is already queued or running as job %s; wait for that, or stop it with "%s"`,
				strings.Join(queued.Experiments, ", "), strings.Join(queued.Jobs, ", "), queued.CancelCommand())
		default:
			earlier.Forget(p.submissionsDir())
		}
	}
	return nil
}

func (p submitter) queue(ctx context.Context, work slurm.Work, arrays []slurm.Array, queued slurm.Submission, planned []runner.Job) error {
	for _, array := range arrays {
		id, err := p.submitJob(ctx, work.Tasks(array))
		if id.Number != "" {
			work.Cluster = id.Cluster // a job can wait only for jobs of its own cluster
			queued.Cluster = id.Cluster
			queued.Jobs = append(queued.Jobs, id.Number)
			err = errors.Join(err, queued.Save(p.submissionsDir()))
		}
		if err != nil {
			return p.leftQueued(queued, err)
		}
		fmt.Fprintf(p.Stdout, "Submitted job %s, an array of %s.\n", id, format.Count(len(array.Indices), "task"))
	}
	if p.Wait {
		fmt.Fprintln(p.Stderr, "waiting for the tasks and the report; the logs are in", work.Logs)
	}
	id, err := p.submitJob(ctx, work.After(queued.Jobs, p.Wait))
	switch {
	case id.Number == "" || errors.Is(err, context.Canceled):
		return p.leftQueued(queued, err)
	case p.Wait:
		return p.outcome(planned, work.Logs, err)
	}
	fmt.Fprintf(p.Stdout, "Submitted job %s, which then writes the report.\nLogs: %s\nNext: antbench status %s\n", id, work.Logs, format.ShellWords(p.Out))
	return err
}

func (p submitter) submitJob(ctx context.Context, job slurm.Job) (slurm.ID, error) {
	id, warnings, err := job.Submit(ctx)
	if warnings != "" {
		fmt.Fprintln(p.Stderr, warnings)
	}
	return id, err
}

// leftQueued says what an error leaves behind.
func (p submitter) leftQueued(queued slurm.Submission, err error) error {
	if len(queued.Jobs) > 0 {
		fmt.Fprintf(p.Stderr, "the tasks already submitted go on; \"%s\" stops them\n", queued.CancelCommand())
	}
	return err
}

// outcome judges ended jobs by the store, not by Slurm's accounts.
func (p submitter) outcome(planned []runner.Job, logs string, reportErr error) error {
	stored, err := p.readStore(p.Out)
	if err != nil {
		return err
	}
	if reportErr == nil {
		fmt.Fprintln(p.Stdout, "Report:", filepath.Join(p.Out, "index.html"))
	} else {
		reportErr = fmt.Errorf("the report's job failed or was cancelled (%w); its log is in %s", reportErr, logs)
	}
	undone := runner.Missing(planned, stored)
	if len(undone) == 0 {
		return reportErr
	}
	failures := 0
	for _, job := range undone {
		if stored.Failure(job.ID()) != "" {
			failures++
		}
	}
	return errors.Join(reportErr, fmt.Errorf("of %s, %d failed and %d missing; the logs are in %s, and the same command submits them again",
		format.Count(len(planned), "run"), failures, len(undone)-failures, logs))
}
