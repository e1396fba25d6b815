package builtin

import (
	"crypto/sha256"
	"flag"
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/antbench/antbench/algorithms"
	"github.com/antbench/antbench/internal/vec"
	"github.com/antbench/antbench/problems"

	_ "embed"
)

var update = flag.Bool("update", false, "rewrite testdata/bits.txt")

//go:embed testdata/bits.txt
var recorded string

// digest hashes short runs of one algorithm on one problem.
func digest(t *testing.T, algorithm algorithms.Definition, problem problems.Definition) string {
	t.Helper()
	p, err := problem.Make(problems.Settings{Dim: 13})
	if err != nil {
		t.Fatal(err)
	}
	result, err := algorithms.Solve(t.Context(), algorithm.New(), p, algorithms.Budget{Evaluations: 600}, 1)
	if err != nil {
		t.Fatal(err)
	}
	hash := sha256.Sum256(fmt.Append(nil, result.Best, result.X, result.Trace))
	return fmt.Sprintf("%s@%d %s@%d %x", algorithm.Name, algorithm.Revision, problem.Name, problem.Revision, hash[:6])
}

// The record shows that results are the same on every kernel path and
// processor, and that none changes without a new revision.
func TestResultsKeepTheirBits(t *testing.T) {
	defer func(path string) { _ = vec.Use(path) }(vec.Active())
	for _, path := range vec.Supported() {
		if err := vec.Use(path); err != nil {
			t.Fatal(err)
		}
		var lines []string
		for _, algorithm := range algorithms.All() {
			for _, problem := range problems.All() {
				lines = append(lines, digest(t, algorithm, problem))
			}
		}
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
	}
}
