package cli

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/antbench/antbench/internal/experiment/plan"
	"github.com/antbench/antbench/internal/experiment/spec"
	"github.com/antbench/antbench/internal/input/catalog"
	"github.com/antbench/antbench/internal/output/format"
	"github.com/antbench/antbench/internal/output/progress"
	"github.com/antbench/antbench/internal/output/table"
	"github.com/antbench/antbench/internal/run/runner"
	"github.com/antbench/antbench/internal/run/store"
)

// execute takes specs all the way to a report.
func (f *runFlags) execute(cmd *cobra.Command, specs []*spec.Spec) error {
	plans, err := f.plan(cmd, specs)
	if err != nil {
		return err
	}
	stored, err := readStore(cmd, f.out)
	if err != nil {
		return err
	}
	planned := f.shard.Of(plannedJobs(plans))
	missing := runner.Missing(planned, stored)
	counts := fmt.Sprintf("%d runs planned, %d stored, %d to run", len(planned), len(planned)-len(missing), len(missing))
	if f.dryRun {
		return f.estimate(cmd, counts, missing)
	}

	cmd.PrintErrln(counts)
	writer := store.NewWriter(storeDir(f.out), store.ThisMachine())
	failures := 0
	if err = declare(writer, plans, stored); err == nil {
		failures, err = f.makeRuns(cmd, writer, missing)
	}
	if err := errors.Join(err, writer.Close()); err != nil {
		return failed(err)
	}
	if err := f.conclude(cmd, plans); err != nil {
		return err
	}
	if failures > 0 {
		return failed(fmt.Errorf("%d of %s failed; the same command tries them again", failures, format.Count(len(planned), "run")))
	}
	return nil
}

func plannedJobs(plans []*plan.Plan) []runner.Job {
	var batches []runner.Batch
	for _, p := range plans {
		batches = append(batches, p.Batches...)
	}
	return runner.Jobs(batches)
}

// conclude reports on what the store now holds, and says how to get more.
func (f *runFlags) conclude(cmd *cobra.Command, plans []*plan.Plan) error {
	if f.shard.Count > 0 {
		fmt.Fprintf(cmd.OutOrStdout(), "Shard %s has ended. Once all have: antbench report %s\n", &f.shard, f.out)
		return nil
	}
	stored, err := store.Read(storeDir(f.out))
	if err != nil {
		return failed(err)
	}
	var names, more []string
	for _, p := range plans {
		names = append(names, p.Study.Name)
	}
	if err := writeReport(cmd, f.out, stored, names, f.jobs); err != nil {
		return err
	}
	fetchable := func(absent error) bool { return !errors.Is(absent, catalog.ErrNoCopy) }
	if slices.ContainsFunc(plans, func(p *plan.Plan) bool { return slices.ContainsFunc(p.Absent, fetchable) }) {
		more = append(more, `"antbench data fetch" gets the missing data`)
	}
	if f.selection.Scale == plan.Quick && slices.ContainsFunc(plans, func(p *plan.Plan) bool { return p.Scaled }) {
		more = append(more, "--scale paper runs the full size")
	}
	if len(more) > 0 {
		fmt.Fprintf(cmd.OutOrStdout(), "Next: %s.\n", strings.Join(more, "; "))
	}
	return nil
}

func (f *runFlags) estimate(cmd *cobra.Command, counts string, missing []runner.Job) error {
	fmt.Fprintln(cmd.OutOrStdout(), counts)
	seconds := runner.Estimate(cmd.Context(), missing, f.jobs)
	if err := cmd.Context().Err(); err != nil {
		return err
	}
	fmt.Fprintf(cmd.OutOrStdout(), "estimated time: about %s with %s\n", progress.Roughly(seconds), format.Count(f.jobs, "job"))
	return nil
}

// declare stores the studies that the store does not hold as they are.
func declare(writer *store.Writer, plans []*plan.Plan, stored *store.Contents) error {
	for _, p := range plans {
		if !slices.ContainsFunc(stored.Studies(), p.Study.Equal) {
			if err := writer.Declare(p.Study); err != nil {
				return err
			}
		}
	}
	return nil
}

func (f *planFlags) makeRuns(cmd *cobra.Command, sink runner.Sink, jobs []runner.Job) (failures int, err error) {
	if len(jobs) == 0 {
		return 0, nil
	}
	meter := progress.New(cmd.ErrOrStderr(), "runs", len(jobs), runner.TotalWork(jobs))
	defer meter.Clear()
	reported := map[string]bool{} // the first failure speaks for its cell
	err = runner.Runner{Workers: f.jobs, Sink: sink, Ended: func(job runner.Job, failure error) {
		if failure != nil {
			if failures++; !reported[job.Key] {
				reported[job.Key] = true
				meter.Println(table.OneLine(fmt.Sprintf("failed: %s: %v", job, failure)))
			}
		}
		meter.Advance(job.Work())
	}}.Run(cmd.Context(), jobs)
	return failures, err
}
