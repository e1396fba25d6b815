package builtin

import (
	"testing"

	"github.com/antbench/antbench/algorithms"
	"github.com/antbench/antbench/algorithms/algotest"
)

func TestEveryAlgorithmConforms(t *testing.T) {
	for _, definition := range algorithms.All() {
		t.Run(definition.Name, func(t *testing.T) {
			if err := algotest.Check(t.Context(), definition.New()); err != nil {
				t.Error(err)
			}
		})
	}
}
