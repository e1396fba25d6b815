package pso

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/antbench/antbench/algorithms"
	"github.com/antbench/antbench/algorithms/algotest"
	"github.com/antbench/antbench/algorithms/internal/swarm"
	"github.com/antbench/antbench/algorithms/internal/swarm/swarmtest"
	"github.com/antbench/antbench/internal/numeric/vec"
)

var restless = CloudQuantum{Population: 4, Beta: 1.2, BetaFinal: 0.3, Crossover: 0.7, Mutation: 0.6}

func TestCloudQuantumConformance(t *testing.T) {
	for _, c := range []CloudQuantum{defaultCloudQuantum(), restless, {Population: 2, Beta: 1e308, Crossover: 1}} {
		if err := algotest.Check(t.Context(), c); err != nil {
			t.Errorf("%+v: %v", c, err)
		}
		swarmtest.CheckOddRanges(t, c)
	}
	swarmtest.CheckRefused(t, CloudQuantum{Population: 100_000}, 3000, 1)
}

// literalQuantum follows the doc comment, on the same random numbers.
type literalQuantum struct{ CloudQuantum }

func (c literalQuantum) Run(task *algorithms.Task, rng *rand.Rand) error {
	x, n, low, high := swarm.Start(task, rng, c.Population), task.Dim(), task.Bounds().Low[0], task.Bounds().High[0]
	p, uniforms, normals := swarm.Clone(x), vec.NewUniform(rng, 3), vec.NewNormal(rng, 1)
	deviation := func(reach float64) float64 { return reach / 3 * (1 + first(normals)/10) }
	for t := 0.0; task.Next(); t++ {
		beta := c.Beta - (c.Beta-c.BetaFinal)*t/float64(task.Budget().Iterations-1)
		g := p[swarm.Best(p)]
		m, worst := meanAndWorst(p)
		for i := range x {
			y := x[i].X
			for j := range n {
				r := uniforms.Next(3)
				y[j] = r[0]*p[i].X[j] + (1-r[0])*g.X[j] + math.Copysign(beta*math.Abs(m[j]-y[j])*math.Log(1/(1-r[1])), r[2]-0.5)
			}
			if rng.Float64() < c.Crossover {
				mate := p[swarm.Other(rng, len(p), i)].X
				mu := math.Exp(-math.Pow((p[i].Cost-g.Cost)/deviation(worst-g.Cost), 2) / 2)
				for j := range n {
					y[j] = (y[j]+mate[j])/2 + deviation(math.Abs(y[j]-mate[j])/2)*math.Copysign(math.Sqrt(-2*math.Log(mu)), first(normals))
				}
			}
			if rng.Float64() < c.Mutation {
				y[rng.IntN(n)] += deviation((high-low)/2) * first(normals)
			}
			for j := range n {
				y[j] = min(max(y[j], low), high)
			}
			if cost := task.Evaluate(y); cost < p[i].Cost {
				p[i] = swarm.Member{X: slices.Clone(y), Cost: cost}
			}
		}
	}
	return nil
}

func first(noise *vec.Noise) float64 { return noise.Next(1)[0] }

func meanAndWorst(members []swarm.Member) (mean []float64, worst float64) {
	mean = make([]float64, len(members[0].X))
	for _, m := range members {
		for j, x := range m.X {
			mean[j] += x / float64(len(members))
		}
		worst = max(worst, m.Cost)
	}
	return mean, worst
}

func TestCloudQuantumMatchesTheLiteralLoop(t *testing.T) {
	for _, c := range []CloudQuantum{defaultCloudQuantum(), restless} {
		budget := algorithms.Budget{Iterations: 15}
		swarmtest.CheckSame(t, c, literalQuantum{c}, swarmtest.Cube(5, -1, 4), budget)
		if got := swarmtest.Solve(t, c, swarmtest.Cube(5, -1, 4), budget, 1).Evaluations; got != c.Evaluations(15) {
			t.Errorf("%d evaluations, want %d", got, c.Evaluations(15))
		}
	}
}

func BenchmarkCloudQuantum(b *testing.B) {
	for b.Loop() {
		swarmtest.Solve(b, defaultCloudQuantum(), swarmtest.Cube(2, -100, 100), algorithms.Budget{Iterations: 400}, 1)
	}
}
