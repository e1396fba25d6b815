package algorithms_test

import (
	"context"
	"fmt"
	"log"
	"math"

	"github.com/antbench/antbench/algorithms"
	"github.com/antbench/antbench/algorithms/acor"
	"github.com/antbench/antbench/problems"
	_ "github.com/antbench/antbench/problems/functions"
)

// A tent needs only bounds and an objective to be a problem.
type tent struct{}

func (tent) Bounds() problems.Box         { return problems.Range{Low: -5, High: 5}.Box(2) }
func (tent) Evaluate(x []float64) float64 { return 7 - math.Abs(x[0]-1) - math.Abs(x[1]+2) }
func (tent) Maximize() bool               { return true }

func ExampleSolve() {
	colony := acor.Default()
	colony.Archive = 30
	result, err := algorithms.Solve(context.Background(), colony, tent{}, algorithms.Budget{Iterations: 200}, 1)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("%.3f at %.3f after %d evaluations\n", result.Best, result.X, result.Evaluations)
	// Output: 7.000 at [1.000 -2.000] after 1030 evaluations
}

func ExampleLookup() {
	algorithm, err := algorithms.Lookup("acor-pr")
	if err != nil {
		log.Fatal(err)
	}
	function, err := problems.Lookup("sphere")
	if err != nil {
		log.Fatal(err)
	}
	sphere, err := function.Make(problems.Settings{Dim: 10})
	if err != nil {
		log.Fatal(err)
	}
	result, err := algorithms.Solve(context.Background(), algorithm.New(), sphere, algorithms.Budget{Iterations: 5000}, 1)
	fmt.Println(result.Best < 1e-90, err)
	// Output: true <nil>
}
