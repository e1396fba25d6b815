// Package knapsack registers the multidimensional 0/1 knapsack problem:
//
//	maximise Σⱼ pⱼxⱼ  subject to  Σⱼ wᵢⱼxⱼ ≤ cᵢ for each constraint i, xⱼ ∈ {0, 1}.
//
// An instance is one of OR-Library's mknap2 by its lower-case name, a generated
// one named stand-in-ITEMSxCONSTRAINTS-SEED, or a problem of a file in one of
// OR-Library's layouts:
//
//	single  items, constraints, optimum, profits, weight rows, capacities
//	mknap1  the number of problems, then each as in single
//	mknap2  constraints, items, profits, capacities, weight rows, optimum; if
//	        there are several problems, each under a line "problem NAME"
//
// An optimum of 0 means that none is given. A branch-and-bound search then
// supplies it, if two million nodes are enough.
//
// An instance has at most 10,000 items and 100 constraints. No number may be
// negative. Decimals are summed exactly, so the profits, and each constraint,
// must add up within 15 digits.
package knapsack

import (
	"errors"
	"math"
	"math/rand/v2"
	"slices"

	"github.com/antbench/antbench/internal/numeric/vec"
	"github.com/antbench/antbench/problems"
)

func init() {
	problems.Register(problems.Definition{
		Name:     "knapsack",
		Summary:  "multidimensional 0/1 knapsack: an instance of mknap2, a generated stand-in, or your own file",
		Source:   "OR-Library (Beasley 1990)",
		Revision: 1,
		Keys:     []string{"instance", "file"},
		Load:     load,
		New:      newProblem,
	})
}

// A packing is an instance as one run sees it.
type packing struct {
	*instance
	approved []float64 // the last feasible point, which a settled search repeats
	order    []int     // scratch space of Sample
	room     []float64
}

type solvedPacking struct{ *packing }

func newProblem(s problems.Settings) (problems.Problem, error) {
	in, ok := s.Data.(*instance)
	if !ok {
		return nil, errNoInstance
	}
	n := len(in.profits)
	p := &packing{in, make([]float64, n), make([]int, n), make([]float64, len(in.capacities))}
	if in.solved {
		return solvedPacking{p}, nil
	}
	return p, nil
}

var errNoInstance = errors.New("a knapsack needs an instance, such as weish01 or stand-in-30x5-1, or a file")

func (p solvedPacking) Optimum() float64 { return p.optimum / p.scale }

func (p *packing) Bounds() problems.Box         { return problems.Range{High: 1}.Box(len(p.profits)) }
func (p *packing) Maximize() bool               { return true }
func (p *packing) Knapsack() *problems.Knapsack { return &p.items }
func (p *packing) Cost() int                    { return len(p.profits) * (1 + len(p.capacities)/4) }

func (p *packing) Evaluate(x []float64) float64 { return total(x, p.profits) / p.scale }

func (p *packing) Feasible(x []float64) bool {
	if slices.Equal(x, p.approved) {
		return true
	}
	if len(x) != len(p.profits) || !zerosAndOnes(x) {
		return false
	}
	for i, weights := range p.weights {
		if total(x, weights) > p.capacities[i] {
			return false
		}
	}
	copy(p.approved, x)
	return true
}

// Sample takes the items in a random order, and packs each one that still fits.
func (p *packing) Sample(rng *rand.Rand, x []float64) {
	for j := range p.order {
		k := rng.IntN(j + 1)
		p.order[j] = p.order[k]
		p.order[k] = j
	}
	clear(x)
	copy(p.room, p.capacities)
	for _, j := range p.order {
		if p.fits(j, p.room) {
			x[j] = 1
			p.shift(j, p.room, -1)
		}
	}
}

// total sums the values of the packed items: 0 and 1 are their own squares.
func total(x, values []float64) float64 { return vec.WeightedSquares(x, values) }

// zerosAndOnes has no branch that depends on which items are packed.
func zerosAndOnes(x []float64) bool {
	var stray uint64
	for _, v := range x {
		stray |= math.Float64bits(v * (v - 1))
	}
	return stray<<1 == 0 // either sign of zero
}
