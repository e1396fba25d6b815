package cli

import (
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/antbench/antbench/internal/experiment/spec"
	"github.com/antbench/antbench/internal/input/catalog"
	"github.com/antbench/antbench/internal/plugin/external"
	"github.com/antbench/antbench/internal/run/slurm"
)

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
	return slices.ContainsFunc(s.Algorithms, func(a spec.Algorithm) bool { return a.Name == external.Name }) ||
		slices.ContainsFunc(s.Problems, func(p spec.Problem) bool { return p.Name == external.Name })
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
