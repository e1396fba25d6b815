package pipeline

import (
	"context"
	"errors"
	"fmt"
	"path/filepath"
	"strconv"
	"strings"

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
	size, err := slurm.ArraySize(ctx)
	switch {
	case err != nil:
		fmt.Fprintf(p.Stderr, "warning: assuming a MaxArraySize of %d: %v\n", slurm.DefaultArraySize, err)
		return slurm.DefaultArraySize, ctx.Err()
	case size == 0:
		return 0, errors.New(`this cluster takes no job arrays (MaxArraySize is 0); put "antbench run --shard I/N" in jobs of your own`)
	}
	return size, nil
}

func (p submitter) queue(ctx context.Context, work slurm.Work, arrays []slurm.Array, planned []runner.Job) error {
	var ids []string
	for _, array := range arrays {
		id, err := p.submitJob(ctx, work.Tasks(array))
		if err != nil {
			return p.leftQueued(ids, err)
		}
		ids = append(ids, id)
		fmt.Fprintf(p.Stdout, "Submitted job %s, an array of %s.\n", id, format.Count(len(array.Indices), "task"))
	}
	if p.Wait {
		fmt.Fprintln(p.Stderr, "waiting for the tasks and the report; the logs are in", work.Logs)
	}
	id, err := p.submitJob(ctx, work.After(ids, p.Wait))
	switch {
	case id == "" || errors.Is(err, context.Canceled):
		return p.leftQueued(ids, err)
	case p.Wait:
		return p.outcome(planned, work.Logs, err)
	}
	fmt.Fprintf(p.Stdout, "Submitted job %s, which then writes the report.\nLogs: %s\nNext: antbench status %s\n", id, work.Logs, p.Out)
	return err
}

func (p submitter) submitJob(ctx context.Context, job slurm.Job) (string, error) {
	id, warnings, err := job.Submit(ctx)
	if warnings != "" {
		fmt.Fprintln(p.Stderr, warnings)
	}
	return id, err
}

// leftQueued says what an error leaves behind.
func (p submitter) leftQueued(ids []string, err error) error {
	if len(ids) > 0 {
		fmt.Fprintf(p.Stderr, "the tasks already submitted go on; \"scancel %s\" stops them\n", strings.Join(ids, " "))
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
