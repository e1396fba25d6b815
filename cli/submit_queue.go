package cli

import (
	"context"
	"errors"
	"fmt"
	"path/filepath"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"github.com/antbench/antbench/internal/output/format"
	"github.com/antbench/antbench/internal/run/runner"
	"github.com/antbench/antbench/internal/run/slurm"
)

func (f *submitFlags) printScripts(cmd *cobra.Command, work slurm.Work, tasks []int) {
	var ids []string
	for i, array := range slurm.Arrays(tasks, slurm.DefaultArraySize) {
		fmt.Fprintln(cmd.OutOrStdout(), work.Tasks(array).Script())
		ids = append(ids, "JOB"+strconv.Itoa(i+1))
	}
	fmt.Fprint(cmd.OutOrStdout(), work.After(ids, f.wait).Script())
}

// clusterArraySize also makes sure that there is a cluster that takes arrays.
func clusterArraySize(cmd *cobra.Command) (int, error) {
	if err := slurm.Find(); err != nil {
		return 0, err
	}
	size, err := slurm.ArraySize(cmd.Context())
	switch {
	case err != nil:
		cmd.PrintErrf("warning: assuming a MaxArraySize of %d: %v\n", slurm.DefaultArraySize, err)
		return slurm.DefaultArraySize, cmd.Context().Err()
	case size == 0:
		return 0, errors.New(`this cluster takes no job arrays (MaxArraySize is 0); put "antbench run --shard I/N" in jobs of your own`)
	}
	return size, nil
}

func (f *submitFlags) queue(cmd *cobra.Command, work slurm.Work, arrays []slurm.Array, planned []runner.Job) error {
	var ids []string
	for _, array := range arrays {
		id, err := submitJob(cmd, work.Tasks(array))
		if err != nil {
			return leftQueued(cmd, ids, err)
		}
		ids = append(ids, id)
		fmt.Fprintf(cmd.OutOrStdout(), "Submitted job %s, an array of %s.\n", id, format.Count(len(array.Indices), "task"))
	}
	if f.wait {
		cmd.PrintErrln("waiting for the tasks and the report; the logs are in", work.Logs)
	}
	id, err := submitJob(cmd, work.After(ids, f.wait))
	switch {
	case id == "" || errors.Is(err, context.Canceled):
		return leftQueued(cmd, ids, err)
	case f.wait:
		return f.outcome(cmd, planned, work.Logs, err)
	}
	fmt.Fprintf(cmd.OutOrStdout(), "Submitted job %s, which then writes the report.\nLogs: %s\nNext: antbench status %s\n", id, work.Logs, f.out)
	return err
}

func submitJob(cmd *cobra.Command, job slurm.Job) (string, error) {
	id, warnings, err := job.Submit(cmd.Context())
	if warnings != "" {
		cmd.PrintErrln(warnings)
	}
	return id, err
}

// leftQueued says what an error leaves behind.
func leftQueued(cmd *cobra.Command, ids []string, err error) error {
	if len(ids) > 0 {
		cmd.PrintErrf("the tasks already submitted go on; \"scancel %s\" stops them\n", strings.Join(ids, " "))
	}
	return err
}

// outcome judges ended jobs by the store, not by Slurm's accounts.
func (f *submitFlags) outcome(cmd *cobra.Command, planned []runner.Job, logs string, reportErr error) error {
	stored, err := readStore(cmd, f.out)
	if err != nil {
		return err
	}
	if reportErr == nil {
		fmt.Fprintln(cmd.OutOrStdout(), "Report:", filepath.Join(f.out, "index.html"))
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
