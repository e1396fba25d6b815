package cmaes

import (
	"errors"
	"fmt"
	"math/rand/v2"

	"gonum.org/v1/gonum/mat"
	"gonum.org/v1/gonum/optimize"

	"github.com/antbench/antbench/algorithms/internal/swarm"
)

// minLogVariance ends a search whose covariance has shrunk, on average, to where
// gonum's mean no longer resolves its samples: a variance of about 1e-26.
const minLogVariance = -60

// errDegenerate is gonum's own end of a search.
var errDegenerate = errors.New("the covariance is degenerate")

// A sampler drives a CmaEsChol a generation at a time, from the origin and the
// identity matrix. It stands in for optimize.Minimize, which would evaluate on
// goroutines of its own, out of the reach of a caller's recover.
type sampler struct {
	operations, results chan optimize.Task
	failure             error // set before operations closes

	generation []optimize.Task
	twin       *rand.Rand // repeats the numbers that gonum draws
}

func startSampler(rng *rand.Rand, size, dim int) *sampler {
	source := rand.NewPCG(rng.Uint64(), rng.Uint64())
	s := &sampler{
		// With room for a whole generation and one more, no send ever blocks.
		operations: make(chan optimize.Task, size+1),
		results:    make(chan optimize.Task, size+1),
		generation: make([]optimize.Task, size),
		twin:       rand.New(new(*source)),
	}
	method := &optimize.CmaEsChol{
		InitStepSize: 1,
		InitCholesky: identity(dim),
		Population:   size,
		StopLogDet:   minLogVariance * float64(dim),
		ForgetBest:   true,
		Src:          source,
	}
	method.Init(dim, size)
	tasks := make([]optimize.Task, size)
	for i, sample := range swarm.Blank(size, dim) {
		tasks[i].Location = &optimize.Location{X: sample.X}
	}
	go func() {
		defer s.catch()
		method.Run(s.operations, s.results, tasks)
	}()
	return s
}

// identity spares gonum a factorisation, which takes n³ steps on many threads.
func identity(dim int) *mat.Cholesky {
	factor := mat.NewTriDense(dim, mat.Upper, nil)
	for j := range dim {
		factor.SetTri(j, j, 1)
	}
	var c mat.Cholesky
	c.SetFromU(factor)
	return &c
}

// catch keeps a panic in gonum from ending the whole program.
func (s *sampler) catch() {
	if cause := recover(); cause != nil {
		s.failure = fmt.Errorf("panic in gonum's CMA-ES: %v", cause)
		close(s.operations)
	}
}

// ask receives the next generation, and fills in the standard normal numbers
// that each of its samples was made from.
func (s *sampler) ask(normals []swarm.Member) error {
	for i := range s.generation {
		var open bool
		if s.generation[i], open = <-s.operations; !open {
			return s.failure
		}
	}
	for _, z := range normals {
		for j := range z.X {
			z.X[j] = s.twin.NormFloat64()
		}
	}
	return nil
}

// sample returns one of the generation, valid until tell.
func (s *sampler) sample(i int) []float64 { return s.generation[i].X }

// tell passes on the generation's order, best first. Ranks stand in for costs, so
// that gonum meets no tie and no infinity.
func (s *sampler) tell(order []int) error {
	for rank, i := range order {
		s.generation[i].F = float64(rank)
		s.results <- s.generation[i]
	}
	switch report, open := <-s.operations; {
	case !open:
		return s.failure
	case report.Op == optimize.MethodDone:
		return errDegenerate
	default:
		s.results <- report
		return nil
	}
}

// stop ends gonum's goroutine, and waits for its last act.
func (s *sampler) stop() {
	s.results <- optimize.Task{Op: optimize.PostIteration}
	close(s.results)
	for open := true; open; {
		_, open = <-s.operations
	}
}
