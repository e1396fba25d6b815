package shade

import (
	"math"
	"math/rand/v2"

	"github.com/antbench/antbench/algorithms"
	"github.com/antbench/antbench/internal/numeric/fmath"
)

// JSO is the algorithm of
//
//	Brest, Sepesy Maučec & Bošković, Single Objective Real-Parameter Optimization:
//	Algorithm jSO, CEC 2017.
//
// It is [LSHADE] with these changes:
//   - early in a run, CR has a floor, F has a lower cap, the pull toward pbest is
//     weaker, and a member is not its own pbest;
//   - the share of members from which pbest is drawn falls to half of its start;
//   - an update moves a slot of the memory only half of the way;
//   - the last slot always gives F and CR the mean 0.9, so its updates are lost.
type JSO struct {
	Population      int     `param:"population" range:"[0, 100000]" help:"members at the start; 0 for 25 √d ln d"`
	PopulationFinal int     `param:"population_final" range:"[4, 100000]" help:"members at the end"`
	Slots           int     `param:"memory" range:"[1, 100000]" help:"slots for the means of F and CR, H"`
	BestShare       float64 `param:"best_share" range:"(0, 1]" help:"share of the population from which pbest is drawn at the start, p"`
	ArchiveRate     float64 `param:"archive_rate" range:"[0, 100]" help:"size of the archive, in populations"`
}

// Validate implements [algorithms.Validator].
func (j JSO) Validate() error { return checkSizes(j.Population, j.PopulationFinal) }

// Memory implements [algorithms.Sized].
func (j JSO) Memory(dim, _ int) float64 { return j.sizes(dim).memory(dim) }

func (j JSO) sizes(dim int) sizes {
	return newSizes(j.Population, jsoPopulation(dim), j.PopulationFinal, j.ArchiveRate)
}

// Run implements [algorithms.Algorithm].
func (j JSO) Run(task *algorithms.Task, rng *rand.Rand) error {
	s := newSearch(task, rng, j.sizes(task.Dim()))
	history, bestShare := newHistory(j.Slots, control{f: 0.3, cr: 0.8}), j.BestShare
	for task.Next() {
		history.slots[j.Slots-1] = control{f: 0.9, cr: 0.9}
		if means, ok := s.evolve(history.slots, jsoRules(s.progress(), bestShare)); ok {
			slot := history.next()
			*slot = control{f: (slot.f + means.f) / 2, cr: (slot.cr + means.cr) / 2}
		}
		if s.shrink() {
			bestShare = j.BestShare * math.FMA(-0.5, s.progress(), 1)
		}
	}
	return nil
}

func jsoPopulation(dim int) int {
	d := float64(dim)
	return int(math.Round(25 * fmath.Log(d) * math.Sqrt(d)))
}

// jsoRules returns the rules of a generation that starts when a share of the budget is spent.
func jsoRules(progress, bestShare float64) rules {
	r := rules{bestShare: bestShare, maxF: 1, pull: 1.2, otherBest: progress < 0.5}
	switch {
	case progress < 0.25:
		r.minCR = 0.7
	case progress < 0.5:
		r.minCR = 0.6
	}
	if progress < 0.6 {
		r.maxF = 0.7
	}
	switch {
	case progress < 0.2:
		r.pull = 0.7
	case progress < 0.4:
		r.pull = 0.8
	}
	return r
}
