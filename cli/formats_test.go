package cli

import (
	"os"
	"path/filepath"
	"slices"
	"testing"

	"github.com/antbench/antbench/internal/analysis/baseline"
)

// What users stored in any released format must open, whole, in this version.
func TestStoredFormatsStillOpen(t *testing.T) {
	fixtures := must(filepath.Glob("testdata/format-*"))
	if len(fixtures) == 0 {
		t.Fatal("there is no fixture")
	}
	for _, fixture := range fixtures {
		dir := t.TempDir()
		if err := os.CopyFS(dir, os.DirFS(fixture)); err != nil {
			t.Fatal(err)
		}
		if _, warnings := antbench(t, "report", dir); warnings != "" {
			t.Errorf("%s: %s", fixture, warnings)
		}
		// Later versions may add columns.
		want, got := readTable(filepath.Join(dir, "runs.csv")), readTable(filepath.Join(dir, "fixture", "runs.csv"))
		if !slices.EqualFunc(want, got, holdsAllOf) || checkLinks(t, filepath.Join(dir, "fixture", "index.html")) != 1 {
			t.Errorf("%s: the runs are %v, want %v", fixture, got, want)
		}
		if claims := readTable(filepath.Join(dir, "fixture", "claims.csv")); len(claims) != 1 || claims[0]["verdict"] == "not-run" {
			t.Errorf("%s: the claims are %v", fixture, claims)
		}
		if saved := must(baseline.Read(nil, filepath.Join(dir, "study.baseline.json"))); len(saved[0].Cells) != 6 {
			t.Errorf("%s: the baseline is %v", fixture, saved)
		}
		antbench(t, "run", filepath.Join(dir, "study.yaml"), "--out", dir)
	}
}

func holdsAllOf(want, got map[string]string) bool {
	for column, value := range want {
		if got[column] != value {
			return false
		}
	}
	return true
}
