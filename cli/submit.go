package cli

import (
	"errors"
	"fmt"
	"os"

	"github.com/spf13/cobra"

	"github.com/antbench/antbench/internal/experiment/plan"
	"github.com/antbench/antbench/internal/output/format"
	"github.com/antbench/antbench/internal/run/runner"
	"github.com/antbench/antbench/internal/run/slurm"
	"github.com/antbench/antbench/internal/run/store"
)

type submitFlags struct {
	runFlags
	tasks, cpus              int
	wait                     bool
	partition, account, time string
	sbatch                   []string
}

func submitCommand() *cobra.Command {
	var f submitFlags
	cmd := &cobra.Command{
		Use:     "submit SPEC|NAME ... --tasks N",
		Short:   "Run experiments on a Slurm cluster, as a job array",
		Example: "  antbench submit abdelbar2019/networks --scale paper --tasks 200 --cpus 8 --time 4:00:00 --sbatch=--mem=4G",
		Args:    needs("a spec file or a bundled name"),
		RunE:    f.submit,
	}
	flags := cmd.Flags()
	flags.IntVar(&f.tasks, "tasks", 0, "split the runs into `N` tasks of equal cost")
	flags.BoolVar(&f.wait, "wait", false, "return only when the report is written, and fail if a run is failed or missing")
	flags.StringVar(&f.partition, "partition", "", "Slurm partition")
	flags.StringVar(&f.account, "account", "", "Slurm account")
	flags.StringVar(&f.time, "time", "", "time `limit` of each task, as sbatch writes it")
	flags.IntVar(&f.cpus, "cpus", 0, "CPUs for each task")
	flags.StringArrayVar(&f.sbatch, "sbatch", nil, "any other `option` of sbatch, as in --sbatch=--mem=4G; may be repeated")
	f.register(cmd)
	flags.Lookup("shard").Hidden = true
	flags.Lookup("dry-run").Usage = "print the scripts, and write and submit nothing"
	jobs := flags.Lookup("jobs")
	jobs.Usage, jobs.DefValue = "runs at a time in each task, in place of its CPUs", "0"
	return cmd
}

func (f *submitFlags) submit(cmd *cobra.Command, args []string) error {
	if err := f.check(cmd); err != nil {
		return err
	}
	specs, err := loadNamed(args)
	if err != nil {
		return err
	}
	plans, err := f.plan(cmd, specs)
	if err != nil {
		return err
	}
	stored, err := readStore(cmd, f.out)
	if err != nil {
		return err
	}
	planned := plannedJobs(plans)
	missing, tasks := len(runner.Missing(planned, stored)), unfinishedShards(planned, f.tasks, stored)
	cmd.PrintErrf("%d runs planned, %d stored, %d to run in %s\n", len(planned), len(planned)-missing, missing, format.Count(len(tasks), "task"))
	if len(tasks) == 0 {
		return f.submitNothing(cmd, plans, stored)
	}
	work, snapshot, err := f.describe(cmd, specs)
	if err != nil {
		return failed(err)
	}
	if f.dryRun {
		f.printScripts(cmd, work, tasks)
		return nil
	}
	size, err := clusterArraySize(cmd)
	if err != nil {
		return failed(err)
	}
	if err := f.declareStudies(plans, stored); err != nil {
		return failed(err)
	}
	if err := errors.Join(snapshot.Write(), os.MkdirAll(work.Logs, 0o777)); err != nil {
		return failed(err)
	}
	return failed(f.queue(cmd, work, slurm.Arrays(tasks, size), planned))
}

func (f *submitFlags) check(cmd *cobra.Command) error {
	switch {
	case f.tasks < 1 || f.tasks > runner.MaxShards:
		return fmt.Errorf("submit needs --tasks, from 1 to %d", runner.MaxShards)
	case f.shard.Count > 0:
		return errors.New("submit takes no --shard, since --tasks makes the shards")
	case cmd.Flags().Changed("cpus") && f.cpus < 1:
		return fmt.Errorf("--cpus must be at least 1, not %d", f.cpus)
	}
	for _, option := range f.sbatch {
		if err := slurm.CheckOption(option); err != nil {
			return fmt.Errorf("--sbatch: %w", err)
		}
	}
	return nil
}

// unfinishedShards numbers, from 1, the shards that have a run to make.
func unfinishedShards(planned []runner.Job, count int, stored *store.Contents) []int {
	var shards []int
	for i, part := range runner.Split(planned, count) {
		if len(runner.Missing(part, stored)) > 0 {
			shards = append(shards, i+1)
		}
	}
	return shards
}

func (f *submitFlags) declareStudies(plans []*plan.Plan, stored *store.Contents) error {
	writer := store.NewWriter(storeDir(f.out), store.ThisMachine())
	return errors.Join(declare(writer, plans, stored), writer.Close())
}

// submitNothing still reports, since a spec may have changed in what needs no runs.
func (f *submitFlags) submitNothing(cmd *cobra.Command, plans []*plan.Plan, stored *store.Contents) error {
	cmd.PrintErrln("nothing to submit")
	if f.dryRun {
		return nil
	}
	if err := f.declareStudies(plans, stored); err != nil {
		return failed(err)
	}
	return f.conclude(cmd, plans)
}
