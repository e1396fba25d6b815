package acopes

import (
	"math"
	"math/rand/v2"

	"github.com/antbench/antbench/algorithms"
)

const (
	designAnts    = 20
	designRepeats = 10 // the usual number of trials behind a group's mean profit
)

// A Start says how the uniform test that gives the first window its centre judges
// a group. The paper asks only for "a relatively optimal solution".
type Start int

// The measures of a group.
const (
	ByMerit  Start = iota // the F of one trial
	ByProfit              // the mean profit of ten trials, as in [UniformDesign]
)

// judge returns the objective of the uniform test, given that of F.
func (s Start) judge(trials *algorithms.Trials, merit objective) objective {
	if s == ByProfit {
		return byProfit(trials, designRepeats)
	}
	return merit
}

// byProfit scores a choice by the total profit of some trials.
func byProfit(trials *algorithms.Trials, repeats int) objective {
	return func(a ACO) (total float64, err error) {
		for range repeats {
			trial, err := trials.Try(a)
			if err != nil {
				return 0, err
			}
			total += trial.Best
		}
		return total, nil
	}
}

// design is α, β and ρ of Table I, as printed: ρ = 0.129 occurs twice.
var design = [...][3]float64{
	{2.45, 4.19, 0.303}, {4.19, 2.45, 0.129}, {1.58, 1.29, 0.129}, {3.32, 3.32, 0.5}, {3.03, 5, 0.187},
	{5, 1.87, 0.332}, {1, 2.74, 0.245}, {4.48, 4.77, 0.448}, {1.87, 3.61, 0.1}, {3.61, 1, 0.274},
	{2.16, 2.16, 0.477}, {4.77, 3.9, 0.216}, {1.29, 4.48, 0.361}, {2.74, 1.58, 0.158}, {3.9, 3.03, 0.39},
}

// A candidate is a choice of parameters and its score.
type candidate struct {
	point point
	score float64
}

// uniformTest returns the best group of the design. Of equals, the first wins.
func uniformTest(score objective) (candidate, error) {
	best := candidate{score: math.Inf(-1)}
	for _, group := range design {
		p := point{group[0], group[1], group[2], designAnts}
		s, err := score(p.aco())
		if err != nil {
			return best, err
		}
		if s > best.score {
			best = candidate{p, s}
		}
	}
	return best, nil
}

// UniformDesign tries the 15 groups of Table I, and chooses one. The paper does
// not say how; here it is the first with the highest mean profit.
type UniformDesign struct {
	tuner
	Repeats int `param:"repeats" range:"[1, 10000]" help:"trials of each group"`
}

// Tune implements [algorithms.Tuner].
func (u UniformDesign) Tune(trials *algorithms.Trials, _ *rand.Rand) (algorithms.Tuning, error) {
	best, err := uniformTest(byProfit(trials, u.Repeats))
	if err != nil {
		return algorithms.Tuning{}, err
	}
	choice := best.point.aco()
	return algorithms.Tuning{Algorithm: choice, Metrics: choice.metrics()}, nil
}
