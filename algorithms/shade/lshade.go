package shade

import (
	"math/rand/v2"

	"github.com/antbench/antbench/algorithms"
)

// LSHADE is the algorithm of
//
//	Tanabe & Fukunaga, Improving the Search Performance of SHADE Using Linear
//	Population Size Reduction, CEC 2014.
//
// In each generation, every member x has the mutant x + F (pbest − x) + F (a − b).
// Here pbest is one of the best members, a is another member, and b is a third or
// comes from an archive. A memory of means gives each trial its F and CR.
//
// As in the authors' program, and unlike in the paper, a slot of the memory that has
// fixed CR at 0 is free again after its next update.
type LSHADE struct {
	Population      int      `param:"population" range:"[0, 100000]" help:"members at the start; 0 for 18 d"`
	PopulationFinal int      `param:"population_final" range:"[4, 100000]" help:"members at the end"`
	Slots           int      `param:"memory" range:"[1, 100000]" help:"slots for the means of F and CR, H"`
	BestShare       float64  `param:"best_share" range:"(0, 1]" help:"share of the population from which pbest is drawn, p"`
	ArchiveRate     float64  `param:"archive_rate" range:"[0, 100]" help:"size of the archive, in populations"`
	Archived        Archived `param:"archived" choices:"parent trial" help:"what enters the archive when a trial beats its parent"`
}

// Archived says what enters the archive when a trial beats its parent.
type Archived int

const (
	// Parent is what the paper says, and what version 1.0.1 of the authors' program does.
	Parent Archived = iota
	// Trial is what version 1.0.0 does, which gave the results of the competition.
	Trial
)

// Validate implements [algorithms.Validator].
func (l LSHADE) Validate() error { return checkSizes(l.Population, l.PopulationFinal) }

// Memory implements [algorithms.Sized].
func (l LSHADE) Memory(dim, _ int) float64 { return l.sizes(dim).memory(dim) }

func (l LSHADE) sizes(dim int) sizes {
	return newSizes(l.Population, 18*dim, l.PopulationFinal, l.ArchiveRate)
}

// Run implements [algorithms.Algorithm].
func (l LSHADE) Run(task *algorithms.Task, rng *rand.Rand) error {
	s := newSearch(task, rng, l.sizes(task.Dim()))
	history := newHistory(l.Slots, control{f: 0.5, cr: 0.5})
	rules := rules{bestShare: l.BestShare, maxF: 1, pull: 1, archived: l.Archived}
	for task.Next() {
		if means, ok := s.evolve(history.slots, rules); ok {
			*history.next() = means
		}
		s.shrink()
	}
	return nil
}
