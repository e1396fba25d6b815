package acor

import "github.com/antbench/antbench/internal/numeric/vec"

type solution struct {
	x           vec.Row
	cost        float64
	personality int

	id   int           // in the archive's solutions
	seat int           // in the archive's seats
	sums *distanceSums // once it has been a guide
}

// An archive holds the best solutions and owns all their memory.
type archive struct {
	solutions []solution
	ranking   vec.Ranking // of the members
	size      int         // when full
	counts    []float64   // members by personality, ς of Eq. 7
	seats     vec.List    // the members' points, each in the place of the one that it pushed out
	spare     []*solution
	entries   int // solutions admitted so far; it tells whether the members have changed

	// The latest replacements stay in a ring, with the solutions that they
	// pushed out, so that distance sums can catch up with them. Further back
	// than half the archive's size, summing afresh is less work.
	swaps    vec.Swaps
	departed []*solution
	oldest   int // in departed
	replaced int
	sums     sumPool
}

// archiveRows is the number of rows that an archive allocates, or a few more.
func archiveRows(size, ants int) int { return 4*size + ants }

func newArchive(size, ants, dim, personalities int) *archive {
	a := &archive{
		solutions: make([]solution, size+size/2+ants),
		ranking:   vec.NewRanking(size),
		size:      size,
		counts:    make([]float64, personalities),
		seats:     vec.NewList(size, dim),
		swaps:     vec.NewSwaps(size/2, dim),
		departed:  make([]*solution, size/2),
		sums:      newSumPool(size, dim),
	}
	for i, row := range vec.NewRows(len(a.solutions), dim) {
		a.solutions[i] = solution{x: row, id: i}
		a.spare = append(a.spare, &a.solutions[i])
	}
	return a
}

// member returns the member of a rank, counted from 0 for the best.
func (a *archive) member(rank int) *solution { return &a.solutions[a.ranking.ID(rank)] }

// costs returns the members' costs, by rank.
func (a *archive) costs() []float64 { return a.ranking.Costs() }

// blank returns a solution to fill in and offer.
func (a *archive) blank() *solution { return pop(&a.spare) }

// offer ranks s behind all members that are as good, and drops the worst
// solution if the archive is then too large. Offering an iteration's solutions
// one by one equals adding them all, sorting stably and truncating.
func (a *archive) offer(s *solution) {
	switch size := a.ranking.Len(); {
	case size < a.size:
		s.seat = size
		a.seats.Append(s.x)
	case s.cost < a.costs()[size-1]:
		a.replaceWorst(s)
	default:
		a.spare = append(a.spare, s)
		return
	}
	a.ranking.Insert(s.cost, s.id)
	a.counts[s.personality]++
	a.entries++
}

func (a *archive) replaceWorst(s *solution) {
	worst := a.member(a.size - 1)
	a.retire(worst)
	s.seat = worst.seat
	a.seats.Set(s.seat, s.x)
	a.swaps.Record(s.x, worst.x)
	if forgotten := a.departed[a.oldest]; forgotten != nil {
		a.spare = append(a.spare, forgotten)
	}
	a.departed[a.oldest] = worst
	if a.oldest++; a.oldest == len(a.departed) {
		a.oldest = 0
	}
	a.replaced++
}

func (a *archive) retire(member *solution) {
	a.counts[member.personality]--
	a.sums.release(member)
}

func (a *archive) clear() {
	for rank := range a.ranking.Len() {
		a.retire(a.member(rank))
		a.spare = append(a.spare, a.member(rank))
	}
	a.seats.Clear()
	a.ranking.Clear()
}

func pop[S ~[]T, T any](stack *S) T {
	last := len(*stack) - 1
	top := (*stack)[last]
	*stack = (*stack)[:last]
	return top
}
