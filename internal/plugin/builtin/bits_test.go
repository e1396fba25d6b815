package builtin

import (
	"cmp"
	"crypto/sha256"
	"flag"
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/antbench/antbench/algorithms"
	"github.com/antbench/antbench/internal/dev/cecdata"
	"github.com/antbench/antbench/internal/numeric/vec"
	"github.com/antbench/antbench/problems"

	_ "embed"
)

var (
	update   = flag.Bool("update", false, "rewrite testdata/bits.txt")
	required = flag.String("require", "", "test only this kernel path, which must be the one chosen at start-up")
)

//go:embed testdata/bits.txt
var recorded string

// specimens returns every problem that needs no file of the user's, by name and
// revision. The CEC suites get made-up data.
func specimens(t *testing.T) map[string]problems.Problem {
	t.Helper()
	generated := map[string]string{"classifier": "monks", "knapsack": "stand-in-30x5-1"}
	const cecDim = 10
	made, cecDir := map[string]problems.Problem{}, cecdata.Folder(t, cecDim)
	for _, d := range problems.All() {
		settings := problems.Settings{Dim: cmp.Or(d.Defaults.Dim, 13)}
		if d.Name == "rosenbrock" {
			settings.Instance = 1
		}
		if d.Name == "external" || d.Name == "regression" {
			continue
		}
		var err error
		if d.Load != nil {
			source := problems.Source{Name: generated[d.Name]}
			if strings.HasPrefix(d.Name, "cec") {
				source = problems.Source{Dir: cecDir, Dim: cecDim}
			}
			settings.Dim = source.Dim
			if settings.Data, err = d.Load(source); err != nil {
				t.Fatal(err)
			}
		}
		p, err := d.Make(settings)
		if err != nil {
			t.Fatal(err)
		}
		if folded, ok := p.(problems.Folded); ok {
			p = folded.Folds(1)[0]
		}
		made[fmt.Sprintf("%s@%d", d.Name, d.Revision)] = p
	}
	return made
}

// digests hashes a short run of every algorithm on a few problems, and of ACO_R on all.
func digests(t *testing.T) (lines []string) {
	t.Helper()
	for name, p := range specimens(t) {
		for _, d := range ourAlgorithms() {
			few := strings.HasPrefix(name, "rastrigin@") || strings.HasPrefix(name, "knapsack@") || strings.HasPrefix(name, "classifier@") && d.Name == "backprop"
			if d.Inexact || !few && d.Name != "acor" || algorithms.Accepts(d.New(), p) != nil {
				continue
			}
			budget := 6000 // long enough for CG-ACO to leave its genetic phase
			if _, costly := p.(problems.Costly); costly || d.Name == "acor" {
				budget = 120
			}
			result, err := algorithms.Solve(t.Context(), d.New(), p, algorithms.Budget{Evaluations: budget}, 1)
			if err != nil {
				t.Fatal(err)
			}
			hash := sha256.Sum256(fmt.Append(nil, result.Best, result.X, result.Trace, result.Metrics))
			lines = append(lines, fmt.Sprintf("%s@%d %s %x", d.Name, d.Revision, name, hash[:6]))
		}
	}
	slices.Sort(lines)
	return lines
}

// The record shows that results are the same on every kernel path and
// processor, and that none changes without a new revision.
func TestResultsKeepTheirBits(t *testing.T) {
	paths := vec.Supported()
	if *required != "" {
		if paths = []string{vec.Active()}; paths[0] != *required {
			t.Fatalf("the kernels in use are %s, not %s", paths[0], *required)
		}
	}
	defer func(path string) { _ = vec.Use(path) }(vec.Active())
	for _, path := range paths {
		if err := vec.Use(path); err != nil {
			t.Fatal(err)
		}
		lines := digests(t)
		if *update {
			if err := os.WriteFile("testdata/bits.txt", []byte(strings.Join(lines, "\n")+"\n"), 0o666); err != nil {
				t.Fatal(err)
			}
			return
		}
		for _, line := range lines {
			if !slices.Contains(strings.Split(recorded, "\n"), line) {
				t.Errorf("%s kernels: %q is not on record; if that is meant, raise the revision and run with -update", path, line)
			}
		}
		if want := strings.Count(recorded, "\n"); len(lines) != want {
			t.Errorf("%s kernels: %d runs were made, and %d are on record", path, len(lines), want)
		}
	}
}
