package acor

import (
	"math"

	"github.com/antbench/antbench/internal/numeric/vec"
)

// distanceSums holds the sum of Eq. 5 for one guide.
type distanceSums struct {
	vec.Sums
	asOf int // replacements accounted for
}

// A sumPool lends distance sums to the members that have served as guides.
type sumPool []*distanceSums

func newSumPool(size, dim int) sumPool {
	rows, sums, p := vec.NewRows(2*size, dim), make([]distanceSums, size), make(sumPool, size)
	for i := range sums {
		sums[i].Added, sums[i].Removed = rows[2*i], rows[2*i+1]
		p[i] = &sums[i]
	}
	return p
}

func (p *sumPool) release(s *solution) {
	if s.sums != nil {
		*p = append(*p, s.sums)
		s.sums = nil
	}
}

// A bearing is a guide, with the number of replacements that its sums lack.
type bearing struct {
	guide  *solution
	behind int
}

// bearingOn promises that distances will be called for every strip of the guide,
// after those of earlier bearings and before the archive changes.
func (a *archive) bearingOn(guide *solution) bearing {
	b := bearing{guide, math.MaxInt}
	if guide.sums == nil {
		guide.sums = pop(&a.sums)
	} else {
		b.behind = a.replaced - guide.sums.asOf
	}
	guide.sums.asOf = a.replaced
	return b
}

// distances returns Σᵣ |guideⱼ − sᵣⱼ| for the coordinates j of a strip, valid until
// the next call. It sums afresh whenever any has lost ten bits to cancellation,
// so the result is accurate however far the archive shrinks.
func (a *archive) distances(b bearing, strip vec.Strip) vec.Row {
	sums := &b.guide.sums.Sums
	if b.behind <= len(a.departed) {
		if net, accurate := a.swaps.Replay(strip, b.behind, sums, b.guide.x); accurate {
			return net
		}
	}
	clear(strip.Of(sums.Added))
	clear(strip.Of(sums.Removed))
	vec.AddDistances(strip, sums.Added, b.guide.x, &a.seats)
	return strip.Of(sums.Added)
}
