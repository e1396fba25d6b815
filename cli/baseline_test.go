package cli

import (
	"path/filepath"
	"slices"
	"testing"

	"github.com/antbench/antbench/algorithms"
	"github.com/antbench/antbench/internal/experiment/spec"
)

func TestOurBaselineCoversEveryAlgorithm(t *testing.T) {
	covered := []string{"external"}
	for _, file := range must(filepath.Glob("../results/baselines/*.yaml")) {
		for _, algorithm := range must(spec.Load(nil, file)).Algorithms {
			covered = append(covered, algorithm.Name)
		}
	}
	for _, definition := range algorithms.All() {
		if !slices.Contains(covered, definition.Name) {
			t.Errorf("results/baselines lacks %s", definition.Name)
		}
	}
}
