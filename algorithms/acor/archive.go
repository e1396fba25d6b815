package acor

import "github.com/antbench/antbench/internal/numeric/vec"

type solution struct {
	x           vec.Row
	cost        float64
	personality int
}

// An archive holds the best solutions. A member keeps one seat, in which it
// follows the member that it pushed out.
type archive struct {
	size          int // when full
	ranking       vec.Ranking
	points        *vec.RowSet // by seat; it keeps the sums of Eq. 5
	personalities []int       // by seat
	counts        []float64   // members by personality, ς of Eq. 7; not kept if there is only one
	sorted        []float64   // room for the costs by rank
	entries       int         // solutions admitted so far; it tells whether the members have changed
}

// archiveRows is the number of rows that an archive and its ants allocate, or a few more.
func archiveRows(size, ants int) int { return 4*size + ants }

func newArchive(size, dim, personalities int) *archive {
	return &archive{
		size:          size,
		ranking:       vec.NewRanking(size),
		points:        vec.NewRowSet(size, dim),
		personalities: make([]int, size),
		counts:        make([]float64, personalities),
		sorted:        make([]float64, size),
	}
}

// point returns the member of a rank, counted from 0 for the best.
func (a *archive) point(rank int) vec.Row { return a.points.Row(a.ranking.Seat(rank)) }

// costs returns the members' costs by rank, valid until the next call.
func (a *archive) costs() []float64 {
	costs := a.sorted[:a.ranking.Len()]
	for rank := range costs {
		costs[rank] = a.ranking.Cost(rank)
	}
	return costs
}

// offer ranks s behind all members that are as good, and drops the worst
// solution if the archive is then too large. Offering an iteration's solutions
// one by one equals adding them all, sorting stably and truncating.
//
// If the archive keeps the point, s gets a spare row in its place.
func (a *archive) offer(s *solution) {
	if a.ranking.Admits(s.cost) {
		a.admit(s)
	}
}

func (a *archive) admit(s *solution) {
	full := a.ranking.Len() == a.size
	seat := a.ranking.Insert(s.cost)
	if full {
		s.x = a.points.Replace(seat, s.x)
	} else {
		s.x = a.points.Append(s.x)
	}
	if len(a.counts) > 1 {
		if full {
			a.counts[a.personalities[seat]]--
		}
		a.personalities[seat] = s.personality
		a.counts[s.personality]++
	}
	a.entries++
}

func (a *archive) clear() {
	clear(a.counts)
	a.points.Clear()
	a.ranking.Clear()
}
