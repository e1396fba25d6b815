package knapsack

import (
	"crypto/sha256"
	"errors"
	"fmt"
	"math"
	"slices"

	"github.com/antbench/antbench/internal/numeric/vec"
	"github.com/antbench/antbench/internal/output/format"
	"github.com/antbench/antbench/problems"
)

const (
	maxItems       = 10_000
	maxConstraints = 100
	maxTotal       = 1e15 // whole numbers up to here add without rounding

	solvingNodes  = 2_000_000 // to find an optimum that is not given
	checkingNodes = 100_000   // to refute one that is
)

// An instance holds its numbers scaled by powers of ten until they are whole.
// Sums then do not depend on their order, and 0.1 + 0.2 fits into 0.3.
type instance struct {
	weights    [][]float64
	capacities []float64
	profits    []float64
	scale      float64 // of profits and optimum
	optimum    float64
	solved     bool // the optimum is known
	confirmed  bool // it was stated, and the search proved it

	items problems.Knapsack // with the profits as given
}

// newInstance prepares a knapsack whose optimum is stated, or 0.
func newInstance(k problems.Knapsack, stated float64) (*instance, error) {
	profits, scale := whole(append(slices.Clone(k.Profits), stated))
	if profits == nil {
		return nil, errors.New("the profits need more than 15 digits to add up; round them")
	}
	n := len(k.Profits)
	in := &instance{profits: profits[:n], scale: scale, optimum: profits[n]}
	for i, weights := range k.Weights {
		row, _ := whole(append(slices.Clone(weights), k.Capacities[i]))
		if row == nil {
			return nil, fmt.Errorf("the weights of constraint %d need more than 15 digits to add up; round them", i+1)
		}
		in.weights = append(in.weights, row[:n])
		in.capacities = append(in.capacities, row[n])
	}
	in.items = problems.Knapsack{Profits: k.Profits, Weights: in.weights, Capacities: in.capacities}
	return in, in.settleOptimum()
}

// whole returns values times the least power of ten that makes them whole
// numbers, and that power. It returns nil if their sum would not be exact.
func whole(values []float64) (scaled []float64, scale float64) {
	scaled = make([]float64, len(values))
	for scale = 1; scale <= maxTotal; scale *= 10 {
		exact := true
		for j, v := range values {
			scaled[j] = math.Round(v * scale)
			exact = exact && scaled[j]/scale == v
		}
		if exact && vec.Sum(scaled) <= maxTotal {
			return scaled, scale
		}
	}
	return nil, 0
}

// settleOptimum looks for an optimum that is not stated, and tests one that is.
func (in *instance) settleOptimum() error {
	if in.optimum == 0 {
		if low, high := solve(in, solvingNodes); low == high {
			in.optimum, in.solved = low, true
		}
		return nil
	}
	const advice = "correct it, or write 0 if it is not known"
	low, high := solve(in, checkingNodes)
	switch {
	case in.optimum < low:
		return fmt.Errorf("the optimum is given as %.15g, but a packing is worth %.15g; %s", in.optimum/in.scale, low/in.scale, advice)
	case in.optimum > high:
		return fmt.Errorf("the optimum is given as %.15g, but no packing is worth over %.15g; %s", in.optimum/in.scale, high/in.scale, advice)
	}
	in.solved, in.confirmed = true, low == high
	return nil
}

// Digest implements [problems.Data]. It covers the optimum, which algorithms may use.
func (in *instance) Digest() string {
	return fmt.Sprintf("%x", sha256.Sum256(fmt.Append(nil, in.profits, in.scale, in.optimum, in.weights, in.capacities)))
}

// Describe implements [problems.Described].
func (in *instance) Describe() string {
	size := format.Count(len(in.profits), "item") + ", " + format.Count(len(in.capacities), "constraint")
	if !in.solved {
		return size + "; the optimum is not known"
	}
	return fmt.Sprintf("%s; the optimum is %.15g", size, in.optimum/in.scale)
}

func (in *instance) fits(item int, room []float64) bool {
	for i, weights := range in.weights {
		if weights[item] > room[i] {
			return false
		}
	}
	return true
}

// shift adds an item's weights to room, times a sign.
func (in *instance) shift(item int, room []float64, sign float64) {
	for i, weights := range in.weights {
		room[i] += float64(sign * weights[item])
	}
}
