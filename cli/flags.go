package cli

import (
	"errors"
	"fmt"
	"runtime"
	"strings"

	"github.com/spf13/cobra"

	"github.com/antbench/antbench/internal/experiment/plan"
	"github.com/antbench/antbench/internal/experiment/spec"
	"github.com/antbench/antbench/internal/input/catalog"
	"github.com/antbench/antbench/internal/plugin/external"
	"github.com/antbench/antbench/internal/run/runner"
)

const dataUsage = "data `folder`, in place of $ANTBENCH_DATA or the cache"

// planFlags are the flags of every command that makes runs.
type planFlags struct {
	data      string
	jobs      int
	seed      int64
	allowExec bool
	selection plan.Selection
}

func (f *planFlags) register(cmd *cobra.Command) {
	flags := cmd.Flags()
	flags.SortFlags = false
	flags.StringVar(&f.selection.Scale, "scale", plan.Quick, "quick or paper; it chooses cells and runs, and never shortens a run")
	flags.IntVar(&f.selection.Runs, "runs", 0, "runs in each cell, in place of the scale's")
	flags.Int64Var(&f.seed, "seed", 0, "seed, in place of the spec's")
	flags.IntVar(&f.jobs, "jobs", runtime.GOMAXPROCS(0), "runs at a time; no result depends on it")
	flags.StringVar(&f.data, "data", "", dataUsage)
	flags.StringSliceVar(&f.selection.Problems, "problem", nil, "run only this `name`; may be repeated")
	flags.StringSliceVar(&f.selection.Algorithms, "algorithm", nil, "run only this `label`; may be repeated")
	flags.IntVar(&f.selection.MaxDim, "max-dim", 0, "run only up to this dimension")
	flags.BoolVar(&f.allowExec, "allow-exec", false, "let specs start the programs that they name")
}

// runFlags are the flags of the commands that store their runs.
type runFlags struct {
	planFlags
	out    string
	shard  runner.Shard
	dryRun bool
}

func (f *runFlags) register(cmd *cobra.Command) {
	flags := cmd.Flags()
	flags.StringVar(&f.out, "out", "out", "`folder` for the store and the report")
	f.planFlags.register(cmd)
	flags.Var(&f.shard, "shard", "make only the I-th of N parts of equal cost, and no report")
	flags.BoolVar(&f.dryRun, "dry-run", false, "print the runs planned and stored and an estimate of the time, and write nothing")
}

// plan checks the flags and all specs, before anything runs. It leaves out the
// experiments of which nothing is selected.
func (f *planFlags) plan(cmd *cobra.Command, specs []*spec.Spec) ([]*plan.Plan, error) {
	if err := f.validate(cmd); err != nil {
		return nil, err
	}
	var all, selected []*plan.Plan
	files, library := map[string]string{}, plan.NewLibrary(catalog.Dir(f.data))
	dryRun, _ := cmd.Flags().GetBool("dry-run") // false where there is no such flag
	library.Programs = external.Host{Allow: f.allowExec, Idle: dryRun}
	for _, s := range specs {
		p, err := plan.New(s, f.selection, library)
		if err != nil {
			return nil, err
		}
		folder := strings.ToLower(p.Study.Name) // some file systems ignore case
		if other, taken := files[folder]; taken {
			return nil, s.Key("name").Errorf("the name %q is taken by %s", p.Study.Name, other)
		}
		files[folder], all = s.Origin.File, append(all, p)
		if p.Selected() {
			selected = append(selected, p)
			warn(cmd, p.Warnings)
		}
	}
	return selected, f.selection.Check(all)
}

func (f *planFlags) validate(cmd *cobra.Command) error {
	const most = 1_000_000
	for _, name := range []string{"runs", "jobs", "max-dim"} {
		if n, _ := cmd.Flags().GetInt(name); cmd.Flags().Changed(name) && (n < 1 || n > most) {
			return fmt.Errorf("--%s must be from 1 to %d, not %d", name, most, n)
		}
	}
	if out := cmd.Flags().Lookup("out"); out != nil && out.Value.String() == "" {
		return errors.New("--out must name a folder")
	}
	if cmd.Flags().Changed("seed") {
		f.selection.Seed = &f.seed
	}
	return nil
}
