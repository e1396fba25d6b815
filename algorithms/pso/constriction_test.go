package pso

import (
	"math"
	"testing"

	"github.com/antbench/antbench/algorithms"
	"github.com/antbench/antbench/algorithms/algotest"
	"github.com/antbench/antbench/algorithms/internal/swarm/swarmtest"
)

func TestConstrictionHasClercAndKennedysFactor(t *testing.T) {
	const chi = 0.7298437881283576
	s := Standard{Population: 6, Cognitive: 2.05, Social: 2.05, Inertia: 1, Constriction: true}
	byInertia := Standard{Population: 6, Cognitive: chi * 2.05, Social: chi * 2.05, Inertia: chi, InertiaFinal: chi}
	swarmtest.CheckSame(t, s, literalStandard{byInertia}, swarmtest.Cube(5, -1, 4), algorithms.Budget{Iterations: 40})
	if s.Social = 1.95; s.Validate() == nil {
		t.Error("a sum of 4, which constricts nothing, was accepted")
	}
}

func TestNoStepExceedsTheVelocityLimit(t *testing.T) {
	s := defaultStandard()
	s.VelocityLimit = 0.1
	if err := algotest.Check(t.Context(), s); err != nil {
		t.Error(err)
	}
	swarmtest.CheckOddRanges(t, s)
	points, longest := swarmtest.Points(t, s, swarmtest.Cube(5, -1, 4), algorithms.Budget{Iterations: 40}), 0.0
	for i, x := range points[s.Population:] {
		for j := range x {
			longest = max(longest, math.Abs(x[j]-points[i][j]))
		}
	}
	if math.Abs(longest-0.5) > 1e-12 {
		t.Errorf("the longest step is %v, want a tenth of the range", longest)
	}
}
