package pso

import (
	"math/rand/v2"

	"github.com/antbench/antbench/algorithms"
	"github.com/antbench/antbench/algorithms/internal/swarm"
	"github.com/antbench/antbench/internal/numeric/vec"
	"github.com/antbench/antbench/problems"
)

// A flock is what both swarms keep: where each particle is, the best point that
// it has seen, and the best of those.
type flock struct {
	task     *algorithms.Task
	limits   problems.Box
	uniforms *vec.Noise // up to three for each coordinate

	particles, bests []swarm.Member
	leader           swarm.Member
}

func newFlock(task *algorithms.Task, rng *rand.Rand, size int) *flock {
	particles := swarm.Start(task, rng, size)
	return &flock{
		task:      task,
		limits:    swarm.Limits(task),
		uniforms:  vec.NewUniform(rng, 3*task.Dim()),
		particles: particles,
		bests:     swarm.Clone(particles),
		leader:    swarm.Clone(particles[swarm.Best(particles):][:1])[0],
	}
}

func (f *flock) clamp(j int, x float64) float64 {
	return swarm.Clamp(x, f.limits.Low[j], f.limits.High[j])
}

func (f *flock) evaluate(i int) {
	particle := &f.particles[i]
	if particle.Cost = f.task.Evaluate(particle.X); particle.Cost < f.bests[i].Cost {
		f.bests[i].Set(*particle)
	}
}

// nominate makes a particle's best point the leader, if it is better.
func (f *flock) nominate(i int) {
	if f.bests[i].Cost < f.leader.Cost {
		f.leader.Set(f.bests[i])
	}
}

func (f *flock) elect() { f.nominate(swarm.Best(f.bests)) }
