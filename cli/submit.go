package cli

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/antbench/antbench/internal/pipeline"
	"github.com/antbench/antbench/internal/run/runner"
	"github.com/antbench/antbench/internal/run/slurm"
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

func (f *submitFlags) submit(cmd *cobra.Command, args []string) (err error) {
	if err := cmp.Or(f.check(cmd), f.validate(cmd)); err != nil {
		return err
	}
	if f.Specs, err = pipeline.LoadNamed(args); err != nil {
		return err
	}
	submission := pipeline.Submission{Out: f.out, Tasks: f.tasks, Wait: f.wait, Sbatch: f.sbatchOptions(), RunFlags: givenRunFlags(cmd)}
	return f.pipeline(cmd).Submit(cmd.Context(), f.Request, submission)
}

// givenRunFlags returns those of the user's flags that run has too.
func givenRunFlags(cmd *cobra.Command) []string {
	var args []string
	known := runCommand().Flags()
	cmd.Flags().Visit(func(flag *pflag.Flag) {
		if known.Lookup(flag.Name) == nil {
			return
		}
		values := []string{flag.Value.String()}
		if list, ok := flag.Value.(pflag.SliceValue); ok {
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
