package cli

import (
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/antbench/antbench/internal/dev/latextest"
)

const sweepStudy = `runs: 5
budget: {iterations: 20}
algorithms:
  - acor
  - {name: de, sweep: {weight: [0.4, 0.8], crossover: [0.1, 0.9], population: [10, 20]}}
  - {name: fragile, label: 'a_b & \x 100%'}
control: acor
problems: [{name: sphere, dim: [2, 5]}, {name: rastrigin, dim: [2, 5]}]
figures: [critical-difference]
`

func TestAStudysTablesAndFiguresCompileWithinTheMargins(t *testing.T) {
	t.Setenv("BROKEN", "1")
	out, compared := t.TempDir(), t.TempDir()
	run := exec.CommandContext(t.Context(), "antbench", "run", writeSpec(t, sweepStudy), "--out", out, "--figures", "pdf")
	if output, err := run.CombinedOutput(); run.ProcessState.ExitCode() != exitFailed {
		t.Fatalf("%v\n%s", err, output)
	}
	dir := filepath.Join(out, "study")
	antbench(t, "compare", filepath.Join(dir, "runs.csv"), "--control", "acor", "--out", compared)

	ours, theirs := readFile(filepath.Join(dir, "journal.tex")), readFile(filepath.Join(compared, "journal.tex"))
	if strings.Count(ours, "n/a (5 failed) $-$") != 4 || !strings.Contains(ours, "& 0/0/4") || !strings.Contains(ours, "& 10.00") {
		t.Errorf("the algorithm that fails is not marked, worse and last:\n%s", ours)
	}
	for _, text := range []string{ours, theirs} {
		if !strings.Contains(text, "Unequal evaluations") {
			t.Errorf("nothing says that the evaluations are unequal:\n%s", text)
		}
	}
	// The two commands come to the same cells by different ways.
	cells := regexp.MustCompile(`(\\textbf\{)?\S+ \$\\pm\$ [^&]*?( &| \\\\)`).FindAllString(ours, -1)
	for _, cell := range cells {
		if cell = strings.TrimRight(cell, `&\`); !strings.Contains(theirs, cell) {
			t.Errorf("compare lacks %q", cell)
		}
	}
	if len(cells) != 4*9 {
		t.Errorf("%d cells in:\n%s", len(cells), ours)
	}

	figure := `\noindent\includegraphics[width=\linewidth]{` + filepath.ToSlash(filepath.Join(dir, "critical-difference.pdf")) + "}\n"
	tables := readFile(filepath.Join(dir, "table.tex")) + readFile(filepath.Join(compared, "comparison.tex"))
	for _, options := range []string{latextest.Plain, latextest.TwoColumn} {
		latextest.Compile(t, options, "booktabs,graphicx,amssymb", figure+ours+theirs)
		latextest.Compile(t, options, "booktabs", tables)
	}
}
