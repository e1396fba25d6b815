// Package acopes implements ACOP_ES, which tunes an ant colony for
// multidimensional knapsacks by the curve of its evolutionary strength, with
// that colony and three rivals. Equation and table numbers are those of
//
//	Chang, Cao, Weng & Lv, Ant Colony Optimization Parameters Control Based on
//	Evolutionary Strength.
//
// Each type lists what it assumes where the paper is silent.
package acopes

import (
	"errors"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"

	"github.com/antbench/antbench/algorithms"
	"github.com/antbench/antbench/problems"
)

// ACO is the colony whose parameters the other algorithms choose. The paper does
// not describe it, so all of this is assumed:
//   - each item has one pheromone value τ, which starts at 1;
//   - an ant packs one item after another, choosing among those that still fit
//     in proportion to τ^α η^β, where η = profit ÷ Σ weight/capacity;
//   - after an iteration τ falls to (1 − ρ)τ, and each item of the iteration's
//     best packing gains that packing's profit ÷ the sum of all profits.
//
// Once the odds of any other packing fall below 2⁻³², ants repeat the last one.
//
// It logs the series "strength" (Eqs. 1-3), with Rᵢ and Vᵢ as Curve says. R₀ is
// empty, so I₁ = 1. V_b is the optimum or, if none is known, the run's best.
type ACO struct {
	Alpha float64 `param:"alpha" range:"[0, 100]" help:"weight of pheromone, α"`
	Beta  float64 `param:"beta" range:"[0, 100]" help:"weight of an item's profit for its size, β"`
	Rho   float64 `param:"rho" range:"[0, 1)" help:"share of pheromone that evaporates in an iteration, ρ"`
	Ants  int     `param:"ants" range:"[1, 100000]" help:"packings in an iteration, M"`
	Curve Curve   `param:"curve" choices:"best-so-far iteration-best" help:"the packings whose evolutionary strength is logged"`
}

// The upper bounds of Eq. 5.
const (
	maxAlpha = 5
	maxBeta  = 5
	maxRho   = 0.5
	maxAnts  = 30
)

// Accepts implements [algorithms.Specialist].
func (ACO) Accepts(problem problems.Problem) error { return accepts(problem) }

// Evaluations implements [algorithms.Iterative].
func (a ACO) Evaluations(iterations int) int { return a.Ants * iterations }

// Run implements [algorithms.Algorithm].
func (a ACO) Run(task *algorithms.Task, rng *rand.Rand) error {
	c := newColony(task, rng)
	c.curve.follow(a.Curve)
	for task.Next() {
		c.iterate(a)
	}
	c.finish()
	return nil
}

var metricNames = []string{"alpha", "beta", "rho", "ants"}

// metrics reports a tuner's choice.
func (a ACO) metrics() []problems.Metric {
	metrics := make([]problems.Metric, len(metricNames))
	for i, value := range a.point() {
		metrics[i] = problems.Metric{Name: metricNames[i], Value: value}
	}
	return metrics
}

// A point is α, β, ρ and M, of which the last need not be whole.
type point [4]float64

func (a ACO) point() point { return point{a.Alpha, a.Beta, a.Rho, float64(a.Ants)} }

func (p point) aco() ACO {
	return ACO{Alpha: p[0], Beta: p[1], Rho: p[2], Ants: max(1, int(math.Round(p[3])))}
}

// allows reports whether a value of parameter k lies in its open range of Eq. 5.
// So must M once it is rounded.
func allows(k int, value float64) bool {
	var p point
	p[k] = value
	return 0 < value && p.aco().point()[k] < domain[k]
}

func (p point) allowed() bool {
	for k, value := range p {
		if !allows(k, value) {
			return false
		}
	}
	return true
}

func accepts(problem problems.Problem) error {
	packing, ok := problem.(problems.Packing)
	if !ok || !problems.Maximizes(problem) {
		return errors.New("it packs knapsacks, and the problem is not one")
	}
	k := packing.Knapsack()
	if len(k.Profits) > maxItems {
		return fmt.Errorf("it packs at most %d items, not %d", maxItems, len(k.Profits))
	}
	for _, row := range append([][]float64{k.Profits, k.Capacities}, k.Weights...) {
		if slices.ContainsFunc(row, func(v float64) bool { return !(0 <= v && v <= math.MaxFloat64) }) {
			return errors.New("it needs profits, weights and capacities that are finite and not negative")
		}
	}
	return nil
}

// tuner holds what all tuners share.
type tuner struct{}

// Accepts implements [algorithms.Specialist].
func (tuner) Accepts(problem problems.Problem) error { return accepts(problem) }

// Evaluations implements [algorithms.Iterative]. The number of ants is not known
// before tuning, so it is that of Table I. It leaves out the tuning.
func (tuner) Evaluations(iterations int) int { return designAnts * iterations }

// Run implements [algorithms.Algorithm]. The harness runs a tuner's choice instead.
func (tuner) Run(*algorithms.Task, *rand.Rand) error {
	return errors.New("a tuner is run through algorithms.Solve or algorithms.Tune")
}
