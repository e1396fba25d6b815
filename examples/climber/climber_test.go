package main

import (
	"testing"

	"github.com/antbench/antbench/algorithms/algotest"
)

func TestConformance(t *testing.T) {
	if err := algotest.Check(t.Context(), Climber{Step: 0.1}); err != nil {
		t.Error(err)
	}
}
