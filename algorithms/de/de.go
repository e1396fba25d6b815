// Package de implements differential evolution, DE/rand-to-best/1/bin, as in
// Section III-D of
//
//	Ojha, Abraham & Snášel, ACO for Continuous Function Optimization: A
//	Performance Analysis, 2014.
//
// The paper names the scheme, and gives the population, F and CR. The rest is assumed:
//   - a member x has the mutant x + F (best − x) + F (a − b), where a and b are two
//     other members; some authors call this current-to-best/1;
//   - its trial takes one random coordinate from the mutant, and each of the rest
//     with the chance CR, clamped to the search range;
//   - a trial that is no worse replaces its member;
//   - it does so between generations, unless Asynchronous is set.
package de

import (
	"math"
	"math/rand/v2"

	"github.com/antbench/antbench/algorithms"
	"github.com/antbench/antbench/algorithms/internal/swarm"
	"github.com/antbench/antbench/internal/numeric/vec"
	"github.com/antbench/antbench/internal/plugin/memory"
	"github.com/antbench/antbench/problems"
)

func init() {
	algorithms.Register(algorithms.Definition{
		Name:     "de",
		Summary:  "differential evolution, rand-to-best/1/bin",
		Source:   "Ojha, Abraham & Snášel 2014, Section III-D",
		Revision: 1,
		New:      func() algorithms.Algorithm { return &RandToBest{Population: 10, Weight: 0.7, Crossover: 0.9} },
	})
}

// RandToBest is DE/rand-to-best/1/bin. An iteration is a generation.
type RandToBest struct {
	Population   int     `param:"population" range:"[3, 100000]" help:"members"`
	Weight       float64 `param:"weight" range:"(0, 2]" help:"factor on both differences, F"`
	Crossover    float64 `param:"crossover" range:"[0, 1]" help:"chance that a coordinate comes from the mutant, CR"`
	Asynchronous bool    `param:"asynchronous" help:"a trial replaces its member at once, not after the generation"`
}

// Evaluations implements [algorithms.Iterative].
func (r RandToBest) Evaluations(iterations int) int { return r.Population * (1 + iterations) }

// Memory implements [algorithms.Sized].
func (r RandToBest) Memory(dim, _ int) float64 { return memory.Vectors(2*r.Population, dim) }

// Run implements [algorithms.Algorithm].
func (r RandToBest) Run(task *algorithms.Task, rng *rand.Rand) error {
	p := population{
		RandToBest: r,
		task:       task,
		rng:        rng,
		limits:     swarm.Limits(task),
		members:    swarm.Start(task, rng, r.Population),
		trials:     swarm.Blank(r.Population, task.Dim()),
		coins:      vec.NewUniform(rng, task.Dim()),
	}
	p.best = swarm.Best(p.members)
	for task.Next() {
		p.evolve()
	}
	return nil
}

// A population is the state of one run.
type population struct {
	RandToBest
	task   *algorithms.Task
	rng    *rand.Rand
	limits problems.Box

	members, trials []swarm.Member
	best            int
	coins           *vec.Noise
}

func (p *population) evolve() {
	for i := range p.members {
		p.try(i)
		if p.Asynchronous {
			p.compete(i)
		}
	}
	if !p.Asynchronous {
		for i := range p.members {
			p.compete(i)
		}
	}
}

// try builds and evaluates a member's trial.
func (p *population) try(i int) {
	x, best, trial := p.members[i].X, p.members[p.best].X, p.trials[i].X
	a, b := p.twoOthers(i)
	forced, coins := p.rng.IntN(len(x)), p.coins.Next(len(x))
	for j := range x {
		trial[j] = x[j]
		if coins[j] < p.Crossover || j == forced {
			mutant := math.FMA(p.Weight, a[j]-b[j], math.FMA(p.Weight, best[j]-x[j], x[j]))
			trial[j] = swarm.Clamp(mutant, p.limits.Low[j], p.limits.High[j])
		}
	}
	p.trials[i].Cost = p.task.Evaluate(trial)
}

func (p *population) twoOthers(i int) (a, b []float64) {
	first := swarm.Other(p.rng, p.Population, i)
	second := first
	for second == first {
		second = swarm.Other(p.rng, p.Population, i)
	}
	return p.members[first].X, p.members[second].X
}

func (p *population) compete(i int) {
	if p.trials[i].Cost <= p.members[i].Cost {
		p.members[i], p.trials[i] = p.trials[i], p.members[i]
	}
	if p.members[i].Cost < p.members[p.best].Cost {
		p.best = i
	}
}
