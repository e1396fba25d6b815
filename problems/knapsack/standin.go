package knapsack

import (
	"fmt"
	"math/rand/v2"

	"github.com/antbench/antbench/problems"
)

const (
	standInPrefix = "stand-in"
	standInFormat = standInPrefix + "-%dx%d-%d"
)

// standIn returns the generated instance of a name such as stand-in-30x5-1.
func standIn(name string) (*instance, error) {
	var items, constraints int
	var seed uint64
	_, err := fmt.Sscanf(name, standInFormat, &items, &constraints, &seed)
	if err != nil || name != fmt.Sprintf(standInFormat, items, constraints, seed) {
		return nil, fmt.Errorf("instance %.64q is not of the form stand-in-ITEMSxCONSTRAINTS-SEED, such as stand-in-30x5-1", name)
	}
	if items < 1 || items > maxItems || constraints < 1 || constraints > maxConstraints {
		return nil, fmt.Errorf("%s: a stand-in has 1 to %d items and 1 to %d constraints", name, maxItems, maxConstraints)
	}
	in, err := newInstance(generate(items, constraints, seed), 0)
	if err == nil && !in.solved {
		return nil, fmt.Errorf("%s: its optimum is not found within %d nodes; choose fewer items or constraints", name, solvingNodes)
	}
	return in, err
}

// generate draws weights from 1 to 100, and gives each constraint room for half
// of its total. A profit is the item's mean weight plus 1 to 50, so that heavy
// items tempt.
func generate(items, constraints int, seed uint64) problems.Knapsack {
	rng := rand.New(rand.NewPCG(seed, uint64(items)<<32|uint64(constraints)))
	var k problems.Knapsack
	heft := make([]int, items)
	for range constraints {
		row, sum := make([]float64, items), 0
		for j := range row {
			weight := 1 + rng.IntN(100)
			row[j], sum, heft[j] = float64(weight), sum+weight, heft[j]+weight
		}
		k.Weights = append(k.Weights, row)
		k.Capacities = append(k.Capacities, float64(sum/2))
	}
	for _, h := range heft {
		k.Profits = append(k.Profits, float64(h/constraints+1+rng.IntN(50)))
	}
	return k
}
