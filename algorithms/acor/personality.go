package acor

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
)

type operator int

const (
	gaussian operator = iota
	uniformCrossover
	singlePointCrossover
)

// A personality is a way to build a solution.
type personality struct {
	operator operator
	xi       float64
}

func (p personality) String() string {
	switch p.operator {
	case uniformCrossover:
		return "uniform crossover"
	case singlePointCrossover:
		return "single-point crossover"
	default:
		return fmt.Sprint("ξ = ", p.xi)
	}
}

// A plan is all that tells the variants apart.
type plan struct {
	personalities []personality
	initial       int // the personality credited with a fresh archive
	theta         float64
	decay         float64 // multiplies the search width in each iteration
}

func (s Standard) fixedWidth() plan { return plan{personalities: []personality{{xi: s.Xi}}, decay: 1} }

func (a Adaptive) plan() plan {
	widths := slices.Clone(a.Widths)
	if !slices.Contains(widths, a.Xi) {
		widths = append(widths, a.Xi)
	}
	p := plan{initial: slices.Index(widths, a.Xi), theta: a.Theta, decay: 1}
	for _, xi := range widths {
		p.personalities = append(p.personalities, personality{xi: xi})
	}
	if a.UniformCrossover {
		p.personalities = append(p.personalities, personality{operator: uniformCrossover})
	}
	if a.SinglePointCrossover {
		p.personalities = append(p.personalities, personality{operator: singlePointCrossover})
	}
	return p
}

// adopt picks a personality with probability proportional to its count in an
// archive of the given size, plus θ (Eqs. 8-9).
func (p *plan) adopt(rng *rand.Rand, counts []float64, size int) int {
	if len(counts) == 1 {
		return 0
	}
	spin := float64(rng.Float64() * math.FMA(p.theta, float64(len(counts)), float64(size)))
	for i, count := range counts {
		if spin -= count + p.theta; spin < 0 {
			return i
		}
	}
	return len(counts) - 1
}
