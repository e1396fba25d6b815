package acopes

import (
	"math/rand/v2"
	"slices"

	"github.com/antbench/antbench/algorithms"
	"github.com/antbench/antbench/problems"
)

// FAACO is a reconstruction, from the paper's summary, of the adaptive colony of
// its reference 15. It starts from the first window centre of [Control], found by
// a uniform test of its own, and reports that start. Whenever the best so far has
// stood for some iterations, it raises α, at most to 5, and lowers ρ.
type FAACO struct {
	tuner
	Patience int       `param:"patience" range:"[1, inf)" help:"iterations without a new best before α and ρ change"`
	Step     float64   `param:"step" range:"[0, 1)" help:"share by which α rises and ρ falls"`
	Weights  []float64 `param:"weights" range:"(0, 1)" help:"λ of the uniform test, as in acop-es"`
	Curve    Curve     `param:"curve" choices:"best-so-far iteration-best" help:"the packings behind the uniform test's F, as in acop-es"`
	Start    Start     `param:"start" choices:"merit profit" help:"what the uniform test judges, as in acop-es"`
}

// Tune implements [algorithms.Tuner].
func (f FAACO) Tune(trials *algorithms.Trials, _ *rand.Rand) (algorithms.Tuning, error) {
	score, err := byMerit(trials, f.Weights, f.Curve)
	if err != nil {
		return algorithms.Tuning{}, err
	}
	best, err := uniformTest(f.Start.judge(trials, score))
	if err != nil {
		return algorithms.Tuning{}, err
	}
	start := centreOn(best.point).aco()
	return algorithms.Tuning{Algorithm: adaptive{ACO: start, patience: f.Patience, step: f.Step}, Metrics: start.metrics()}, nil
}

// adaptive is FAACO once its start is known.
type adaptive struct {
	ACO
	patience int
	step     float64
	stagnant int
}

func (a adaptive) Run(task *algorithms.Task, rng *rand.Rand) error {
	c := newColony(task, rng)
	for task.Next() {
		a = a.after(c.iterate(a.ACO))
	}
	c.finish()
	return nil
}

// after returns the state that follows an iteration.
func (a adaptive) after(improved bool) adaptive {
	a.stagnant++
	switch {
	case improved:
		a.stagnant = 0
	case a.stagnant == a.patience:
		a.Alpha = min(a.Alpha*(1+a.step), maxAlpha)
		a.Rho = float64(a.Rho * (1 - a.step))
		a.stagnant = 0
	}
	return a
}

// PSACO is a reconstruction, from the paper's summary, of the self-adaptive colony
// of its reference 22. Each of α, β, ρ and M has evenly spaced levels up to its
// bound in Eq. 5, all with odds of 1 at first. Every iteration draws one level of
// each by roulette, and rewards the four if the best so far improves.
type PSACO struct {
	Levels int     `param:"levels" range:"[1, 1000]" help:"values of each parameter"`
	Reward float64 `param:"reward" range:"[0, 1e100]" help:"added to the odds of the levels that found a new best"`
}

// Accepts implements [algorithms.Specialist].
func (PSACO) Accepts(problem problems.Problem) error { return accepts(problem) }

// Evaluations implements [algorithms.Iterative]. The number of ants varies, so
// this is the most that a run can spend.
func (PSACO) Evaluations(iterations int) int { return maxAnts * iterations }

// Run implements [algorithms.Algorithm].
func (p PSACO) Run(task *algorithms.Task, rng *rand.Rand) error {
	c, l := newColony(task, rng), newLevels(p.Levels)
	for task.Next() {
		if c.iterate(l.draw(rng)) {
			l.reward(p.Reward)
		}
	}
	c.finish()
	return nil
}

type levels struct {
	odds  [4][]float64
	drawn [4]int
}

func newLevels(n int) *levels {
	var l levels
	for k := range l.odds {
		l.odds[k] = slices.Repeat([]float64{1}, n)
	}
	return &l
}

func (l *levels) draw(rng *rand.Rand) ACO {
	var p point
	for k, odds := range l.odds {
		l.drawn[k] = spin(rng, odds)
		p[k] = domain[k] * float64(l.drawn[k]+1) / float64(len(odds))
	}
	return p.aco()
}

func (l *levels) reward(amount float64) {
	for k, level := range l.drawn {
		l.odds[k][level] += amount
	}
}
