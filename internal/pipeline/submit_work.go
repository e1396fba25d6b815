package pipeline

import (
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/antbench/antbench/internal/experiment/spec"
	"github.com/antbench/antbench/internal/input/catalog"
	"github.com/antbench/antbench/internal/plugin/external"
	"github.com/antbench/antbench/internal/run/slurm"
)

// describe says what the jobs will do, and which copies they need for it.
func (p submitter) describe() (slurm.Work, *slurm.Snapshot, error) {
	dir, err := os.Getwd()
	if err == nil {
		dir, err = filepath.EvalSymlinks(dir) // so that an --out of ../x means one folder to Slurm and to us
	}
	if err != nil {
		return slurm.Work{}, nil, err
	}
	home := filepath.Join(p.Out, "slurm")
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
		Env:     []string{"ANTBENCH_DATA=" + catalog.Dir(p.Data)},
		Options: p.Sbatch,
		Run:     append([]string{program, "run"}, p.RunFlags...),
		Shards:  p.Tasks,
		Report:  p.reportCommand(program),
	}
	for _, s := range p.Specs {
		if err := addOperand(&work, snapshot, s); err != nil {
			return slurm.Work{}, nil, err
		}
	}
	return work, snapshot, nil
}

func (p submitter) reportCommand(program string) []string {
	isOther := func(flag string) bool { return !strings.HasPrefix(flag, "--figures=") }
	flags := slices.DeleteFunc(slices.Clone(p.RunFlags), isOther)
	return slices.Concat([]string{program, "report"}, flags, []string{"--", p.Out})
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
		slices.ContainsFunc(s.AllProblems(), func(p spec.Problem) bool { return p.Name == external.Name })
}
