package acopes

import (
	"math"
	"math/rand/v2"

	"github.com/antbench/antbench/algorithms"
	"github.com/antbench/antbench/internal/numeric/fmath"
	"github.com/antbench/antbench/internal/numeric/vec"
	"github.com/antbench/antbench/problems"
)

// A colony is the state of one run, whose parameters may change between iterations.
type colony struct {
	task  *algorithms.Task
	ant   *ant
	curve *curve

	trail, logTrail []float64 // τ, and ln τ, which goes on where τ underflows
	logAppeal       []float64 // ln η
	logWeight       []float64 // ln τ^α η^β
	allProfits      float64

	leader []float64 // the iteration's best packing
	best   float64   // the highest profit so far
}

func newColony(task *algorithms.Task, rng *rand.Rand) *colony {
	k, n := task.Knapsack(), task.Dim()
	c := &colony{
		task: task, ant: newAnt(k, rng), curve: newCurve(task),
		trail: make([]float64, n), logTrail: make([]float64, n),
		logAppeal: make([]float64, n), logWeight: make([]float64, n),
		allProfits: vec.Sum(k.Profits), leader: make([]float64, n), best: math.Inf(-1),
	}
	for j := range n {
		c.trail[j], c.logAppeal[j] = 1, fmath.Log(appeal(k, j))
	}
	return c
}

// appeal is η, kept away from 0 and infinity so that it has a logarithm.
func appeal(k *problems.Knapsack, item int) float64 {
	const least, most = 1e-300, 1e300
	size := least
	for i, weights := range k.Weights {
		if weights[item] > 0 {
			size += weights[item] / k.Capacities[i]
		}
	}
	return min(max(k.Profits[item]/size, least), most)
}

// iterate sends out the ants, and reports whether they found a new best.
func (c *colony) iterate(with ACO) (improved bool) {
	for j, logTrail := range c.logTrail {
		c.logWeight[j] = float64(with.Alpha*logTrail) + float64(with.Beta*c.logAppeal[j])
	}
	c.ant.weigh(c.logWeight)
	profit := math.Inf(-1)
	for range with.Ants {
		if c.task.Done() {
			break
		}
		x := c.ant.pack()
		if p := -c.task.Evaluate(x); p > profit {
			profit = p
			copy(c.leader, x)
		}
	}
	c.evaporate(with.Rho)
	if profit > 0 && c.allProfits > 0 {
		c.deposit(profit / c.allProfits)
	}
	c.curve.observe(c.leader, profit)
	improved = profit > c.best
	c.best = max(c.best, profit)
	return improved
}

func (c *colony) evaporate(rho float64) {
	const negligible = 1e-280 // beside any deposit; arithmetic near underflow is slow
	logKept := fmath.Log(1 - rho)
	for j := range c.trail {
		c.logTrail[j] += logKept
		if c.trail[j] = float64(c.trail[j] * (1 - rho)); c.trail[j] < negligible {
			c.trail[j] = 0
		}
	}
}

func (c *colony) deposit(amount float64) {
	for j, packed := range c.leader {
		if packed != 0 {
			c.trail[j] += amount
			c.logTrail[j] = fmath.Log(c.trail[j])
		}
	}
}

func (c *colony) finish() { c.curve.flush(c.best) }
