package acor

import "github.com/antbench/antbench/internal/vec"

type solution struct {
	x           vec.Row
	cost        float64
	personality int

	seat int           // in the archive's seats
	sums *distanceSums // once it has been a guide
}

// An archive holds the best solutions and owns all their memory.
type archive struct {
	members []*solution // best first
	costs   []float64   // the members' costs, side by side for searching
	counts  []float64   // members by personality, ς of Eq. 7
	seats   vec.List    // the members' points, each in the place of the one that it pushed out
	spare   []*solution
	entries int // solutions admitted so far; it tells whether the members have changed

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
		members:  make([]*solution, 0, size),
		costs:    make([]float64, 0, size),
		counts:   make([]float64, personalities),
		seats:    vec.NewList(size, dim),
		swaps:    vec.NewSwaps(size/2, dim),
		departed: make([]*solution, size/2),
		sums:     newSumPool(size, dim),
	}
	solutions := make([]solution, size+len(a.departed)+ants)
	a.spare = make([]*solution, len(solutions))
	for i, row := range vec.NewRows(len(solutions), dim) {
		solutions[i].x = row
		a.spare[i] = &solutions[i]
	}
	return a
}

// blank returns a solution to fill in and offer.
func (a *archive) blank() *solution { return pop(&a.spare) }

// offer ranks s behind all members that are as good, and drops the worst
// solution if the archive is then too large. Offering an iteration's solutions
// one by one equals adding them all, sorting stably and truncating.
func (a *archive) offer(s *solution) {
	switch size := len(a.members); {
	case size < cap(a.members):
		s.seat = size
		a.seats.Append(s.x)
	case s.cost < a.costs[size-1]:
		a.replaceWorst(s)
	default:
		a.spare = append(a.spare, s)
		return
	}
	rank := countAtMost(a.costs, s.cost)
	a.members, a.costs = insert(a.members, rank, s), insert(a.costs, rank, s.cost)
	a.counts[s.personality]++
	a.entries++
}

func (a *archive) replaceWorst(s *solution) {
	worst := a.dropWorst()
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

func (a *archive) dropWorst() *solution {
	worst := pop(&a.members)
	pop(&a.costs)
	a.counts[worst.personality]--
	a.sums.release(worst)
	return worst
}

func (a *archive) clear() {
	a.seats.Clear()
	for len(a.members) > 0 {
		a.spare = append(a.spare, a.dropWorst())
	}
}

// countAtMost bisects sorted costs without a branch, which would be mispredicted
// at every other step.
func countAtMost(costs []float64, limit float64) (count int) {
	for n := len(costs); n > 0; n /= 2 {
		below := 0
		if costs[count+(n-1)/2] <= limit {
			below = 1
		}
		count += below * ((n + 1) / 2)
	}
	return count
}

func pop[T any](stack *[]T) T {
	last := len(*stack) - 1
	top := (*stack)[last]
	*stack = (*stack)[:last]
	return top
}

// insert is [slices.Insert] for one value and a slice with room for it, without
// that function's checks, which cost more than the move.
func insert[T any](s []T, i int, value T) []T {
	s = s[:len(s)+1]
	copy(s[i+1:], s[i:])
	s[i] = value
	return s
}
