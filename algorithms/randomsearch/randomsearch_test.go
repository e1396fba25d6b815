package randomsearch

import (
	"testing"

	"github.com/antbench/antbench/algorithms"
	"github.com/antbench/antbench/problems"
)

// grid counts the points in each unit square of [0, 4]².
type grid [16]int

func (*grid) Bounds() problems.Box     { return problems.Range{Low: 0, High: 4}.Box(2) }
func (*grid) InitBounds() problems.Box { return problems.Range{Low: 3, High: 4}.Box(2) }

func (g *grid) Evaluate(x []float64) float64 {
	g[4*int(x[0])+int(x[1])]++
	return 0
}

func TestPointsCoverTheWholeSearchRangeEvenly(t *testing.T) {
	var counts grid
	if _, err := algorithms.Solve(t.Context(), Uniform{}, &counts, algorithms.Budget{Evaluations: 160_000}, 1); err != nil {
		t.Fatal(err)
	}
	for _, count := range counts {
		if count < 9600 || count > 10_400 { // four standard deviations
			t.Fatalf("counts are %v", counts)
		}
	}
}
