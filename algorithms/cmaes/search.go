package cmaes

import (
	"cmp"
	"errors"
	"math"
	"math/rand/v2"
	"slices"

	"gonum.org/v1/gonum/floats"

	"github.com/antbench/antbench/algorithms"
	"github.com/antbench/antbench/algorithms/internal/swarm"
	"github.com/antbench/antbench/problems"
)

// tolerance is the share of the range, or of a cost, below which a search has converged.
const tolerance = 1e-12

// A search is CMA-ES from one start. A sample y of gonum's stands for the point
// mean + σ·width·(y − origin), where origin is gonum's own mean.
type search struct {
	task    *algorithms.Task
	sampler *sampler
	limits  problems.Box
	widths  []float64
	weights []float64

	mean, origin []float64
	sigma        float64
	path         *path // nil without step control

	normals []swarm.Member // the noise behind each sample, and the sample's cost
	order   []int          // of the samples, best first
	spread  []float64      // their furthest from the mean, as a share of the range
	scratch []float64

	level         float64 // a generation's best cost
	calm, maxCalm int     // generations whose best has stayed at that level
}

func (r Restarting) search(task *algorithms.Task, rng *rand.Rand, size int) error {
	s := r.newSearch(task, rng, size)
	defer s.sampler.stop()
	err := s.run()
	if errors.Is(err, errDegenerate) {
		return nil
	}
	return err
}

func (r Restarting) newSearch(task *algorithms.Task, rng *rand.Rand, size int) *search {
	dim, start := task.Dim(), task.InitBounds()
	s := &search{
		task:    task,
		limits:  swarm.Limits(task),
		widths:  swarm.Widths(task),
		weights: recombinationWeights(size),
		mean:    make([]float64, dim),
		origin:  make([]float64, dim),
		sigma:   r.Sigma,
		normals: swarm.Blank(size, dim),
		order:   make([]int, size),
		spread:  make([]float64, dim),
		scratch: make([]float64, dim),
		maxCalm: 10 + 30*dim/size,
	}
	for j := range s.mean {
		s.mean[j] = swarm.Between(start.Low[j], start.High[j], rng.Float64())
	}
	if r.StepControl == Cumulative {
		s.path = new(newPath(dim, s.weights))
	}
	s.sampler = startSampler(rng, size, dim)
	return s
}

func (s *search) run() error {
	for s.task.Next() {
		if err := s.sampler.ask(s.normals); err != nil {
			return err
		}
		s.evaluate()
		if s.task.Done() || s.collapsed() || s.lost() || s.stalled() {
			return nil
		}
		s.recombine()
		if err := s.sampler.tell(s.order); err != nil {
			return err
		}
	}
	return nil
}

func (s *search) evaluate() {
	clear(s.spread)
	for i := range s.normals {
		for j, y := range s.sampler.sample(i) {
			offset := s.sigma * (y - s.origin[j])
			s.spread[j] = max(s.spread[j], math.Abs(offset))
			s.scratch[j] = mirror(s.mean[j]+offset*s.widths[j], s.limits.Low[j], s.limits.High[j])
		}
		s.order[i], s.normals[i].Cost = i, s.task.Evaluate(s.scratch)
	}
	slices.SortStableFunc(s.order, func(a, b int) int { return cmp.Compare(s.normals[a].Cost, s.normals[b].Cost) })
}

// mirror reflects x at the bounds until it lies between them.
func mirror(x, low, high float64) float64 {
	switch {
	case x < low:
		x = low + math.Abs(math.Remainder(low-x, 2*(high-low)))
	case x > high:
		x = high - math.Abs(math.Remainder(x-high, 2*(high-low)))
	}
	return swarm.Clamp(x, low, high)
}

// recombine follows gonum's move of its mean, and adapts the step size.
func (s *search) recombine() {
	s.average(s.sampler.sample)
	for j, y := range s.scratch {
		s.mean[j] += s.sigma * (y - s.origin[j]) * s.widths[j]
	}
	copy(s.origin, s.scratch)
	if s.path != nil {
		s.average(func(i int) []float64 { return s.normals[i].X })
		s.sigma *= s.path.extend(s.scratch)
	}
}

// average sets scratch to the weighted mean of the better samples' vectors.
func (s *search) average(vector func(i int) []float64) {
	clear(s.scratch)
	for rank, weight := range s.weights {
		floats.AddScaled(s.scratch, weight, vector(s.order[rank]))
	}
}

func (s *search) collapsed() bool { return slices.Max(s.spread) < tolerance }

// lost reports whether the samples overflow, or see only the range's mirror images.
func (s *search) lost() bool {
	everywhere := true
	for j, spread := range s.spread {
		reach := spread * s.widths[j]
		if !(math.Abs(s.mean[j])+reach <= math.MaxFloat64) {
			return true
		}
		everywhere = everywhere && reach >= 2*(s.limits.High[j]-s.limits.Low[j])
	}
	return everywhere
}

// stalled notes a generation's best cost, and reports whether that has long been the same.
func (s *search) stalled() bool {
	best := s.normals[s.order[0]].Cost
	if best != s.level && !(math.Abs(best/s.level-1) <= tolerance) {
		s.level, s.calm = best, 0
	}
	s.calm++
	return s.calm >= s.maxCalm
}
