package acor

import "github.com/antbench/antbench/internal/vec"

// distanceSums holds the sum of Eq. 5 for one guide, as the difference of two
// totals that only grow. Their rounding errors are therefore small beside the
// totals themselves, and the subtraction shows how much has cancelled.
type distanceSums struct {
	added, removed vec.Row
	asOf           int // replacements accounted for
}

// A sumPool lends distance sums to the members that have served as guides.
type sumPool struct {
	spare []*distanceSums
	net   vec.Row
}

func newSumPool(size, dim int) sumPool {
	rows, sums := vec.NewRows(2*size+1, dim), make([]distanceSums, size)
	p := sumPool{
		spare: make([]*distanceSums, size),
		net:   rows[2*size],
	}
	for i := range sums {
		sums[i] = distanceSums{added: rows[2*i], removed: rows[2*i+1]}
		p.spare[i] = &sums[i]
	}
	return p
}

func (p *sumPool) release(s *solution) {
	if s.sums != nil {
		p.spare = append(p.spare, s.sums)
		s.sums = nil
	}
}

// distances returns Σᵣ |guideⱼ − sᵣⱼ| for every coordinate j, valid until the
// next call. It sums afresh whenever any coordinate has lost ten bits to
// cancellation, so the result is accurate however far the archive shrinks.
func (a *archive) distances(guide *solution) vec.Row {
	if sums := guide.sums; sums == nil {
		guide.sums = pop(&a.sums.spare)
	} else if behind := a.replaced - sums.asOf; behind <= len(a.departed) {
		if sums.asOf = a.replaced; a.swaps.Replay(behind, a.sums.net, sums.added, sums.removed, guide.x) {
			return a.sums.net
		}
	}
	a.sumAfresh(guide)
	return guide.sums.added
}

func (a *archive) sumAfresh(guide *solution) {
	clear(guide.sums.added)
	clear(guide.sums.removed)
	vec.AddDistances(guide.sums.added, guide.x, &a.seats)
	guide.sums.asOf = a.replaced
}
