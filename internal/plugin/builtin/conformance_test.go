package builtin

import (
	"slices"
	"testing"

	"github.com/antbench/antbench/algorithms"
	"github.com/antbench/antbench/algorithms/algotest"
)

// ourAlgorithms leaves out external, which is nothing without a user's program.
func ourAlgorithms() []algorithms.Definition {
	return slices.DeleteFunc(algorithms.All(), func(d algorithms.Definition) bool { return d.Name == "external" })
}

func TestEveryAlgorithmConforms(t *testing.T) {
	for _, definition := range ourAlgorithms() {
		t.Run(definition.Name, func(t *testing.T) {
			if err := algotest.Check(t.Context(), definition.New()); err != nil {
				t.Error(err)
			}
		})
	}
}
