package cli

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/antbench/antbench/internal/catalog"
	"github.com/antbench/antbench/internal/plan"
	"github.com/antbench/antbench/internal/provenance"
	"github.com/antbench/antbench/internal/report"
	"github.com/antbench/antbench/internal/runner"
	"github.com/antbench/antbench/internal/slurm"
	"github.com/antbench/antbench/internal/spec"
	"github.com/antbench/antbench/internal/store"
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
	cmd.PrintErrf("%d runs planned, %d stored, %d to run in %s\n", len(planned), len(planned)-missing, missing, report.Count(len(tasks), "task"))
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

func plannedJobs(plans []*plan.Plan) []runner.Job {
	var batches []runner.Batch
	for _, p := range plans {
		batches = append(batches, p.Batches...)
	}
	return runner.Jobs(batches)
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
	writer := store.NewWriter(storeDir(f.out), provenance.Here())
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

// describe says what the jobs will do, and which copies they need for it.
func (f *submitFlags) describe(cmd *cobra.Command, specs []*spec.Spec) (slurm.Work, *slurm.Snapshot, error) {
	dir, err := os.Getwd()
	if err == nil {
		dir, err = filepath.EvalSymlinks(dir) // so that an --out of ../x means one folder to Slurm and to us
	}
	if err != nil {
		return slurm.Work{}, nil, err
	}
	home := filepath.Join(f.out, "slurm")
	if !filepath.IsAbs(home) {
		home = filepath.Join(dir, home)
	}
	snapshot := &slurm.Snapshot{Dir: filepath.Join(home, "copies")}
	program, err := snapshot.AddProgram()
	if err != nil {
		return slurm.Work{}, nil, err
	}
	work := slurm.Work{
		Dir:     dir,
		Logs:    filepath.Join(home, "logs"),
		Env:     []string{"ANTBENCH_DATA=" + catalog.Dir(f.data)},
		Options: f.sbatchOptions(),
		Run:     append([]string{program, "run"}, givenRunFlags(cmd)...),
		Shards:  f.tasks,
		Report:  []string{program, "report", "--", f.out},
	}
	for _, s := range specs {
		if err := addOperand(&work, snapshot, s); err != nil {
			return slurm.Work{}, nil, err
		}
	}
	return work, snapshot, nil
}

// addOperand names a spec so that a task runs it as it is now, or not at all.
func addOperand(work *slurm.Work, snapshot *slurm.Snapshot, s *spec.Spec) (err error) {
	operand := s.Origin.File
	switch {
	case s.Origin.FS != nil:
		operand = strings.TrimSuffix(operand, ".yaml")
	case needsItsFolder(s):
		var pin slurm.Pin
		pin, err = snapshot.AddPin(operand)
		work.Pinned = append(work.Pinned, pin)
	default:
		operand, err = snapshot.AddSpec(s)
	}
	work.Operands = append(work.Operands, operand)
	return err
}

// needsItsFolder reports whether a spec starts programs, which may read anything beside it.
func needsItsFolder(s *spec.Spec) bool {
	const external = "external"
	return slices.ContainsFunc(s.Algorithms, func(a spec.Algorithm) bool { return a.Name == external }) ||
		slices.ContainsFunc(s.Problems, func(p spec.Problem) bool { return p.Name == external })
}

// givenRunFlags spells those of the user's flags that run has too.
func givenRunFlags(cmd *cobra.Command) []string {
	var args []string
	known := runCommand().Flags()
	cmd.Flags().Visit(func(flag *pflag.Flag) {
		if known.Lookup(flag.Name) == nil {
			return
		}
		values := []string{flag.Value.String()}
		if flag.Value.Type() == "stringSlice" {
			values[0] = values[0][1 : len(values[0])-1] // CSV, as it is read, within brackets
		} else if list, ok := flag.Value.(pflag.SliceValue); ok {
			values = list.GetSlice()
		}
		for _, value := range values {
			args = append(args, "--"+flag.Name+"="+value)
		}
	})
	return slices.DeleteFunc(args, func(arg string) bool { return arg == "--dry-run=true" })
}

func (f *submitFlags) sbatchOptions() []string {
	var options []string
	add := func(given bool, option string) {
		if given {
			options = append(options, option)
		}
	}
	add(f.partition != "", "--partition="+f.partition)
	add(f.account != "", "--account="+f.account)
	add(f.time != "", "--time="+f.time)
	add(f.cpus > 0, "--cpus-per-task="+strconv.Itoa(f.cpus))
	return append(options, f.sbatch...)
}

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
		fmt.Fprintf(cmd.OutOrStdout(), "Submitted job %s, an array of %s.\n", id, report.Count(len(array.Indices), "task"))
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
		report.Count(len(planned), "run"), failures, len(undone)-failures, logs))
}
