package shade

import (
	"math"
	"slices"

	"github.com/antbench/antbench/internal/numeric/vec"
)

// A control is the F and CR of a trial, or the means from which they are drawn.
type control struct{ f, cr float64 }

// noCrossover, or any other negative mean, makes CR 0.
const noCrossover = -1

// draw returns a CR that is normal and an F that is Cauchy around the means.
func (means control) draw(normals *vec.Noise, minCR, maxF float64) (c control) {
	const spread = 0.1
	z := normals.Next(3)
	if c.cr = minCR; means.cr >= 0 {
		c.cr = min(max(math.FMA(spread, z[0], means.cr), minCR), 1)
	}
	// The ratio of two normal values is a Cauchy value.
	for z = z[1:]; ; z = normals.Next(2) {
		if f := math.FMA(spread, z[0]/z[1], means.f); f > 0 {
			c.f = min(f, maxF)
			return c
		}
	}
}

// A history is the memory of the papers: the means of recent generations.
type history struct {
	slots   []control
	updates int
}

func newHistory(size int, start control) *history {
	return &history{slots: slices.Repeat([]control{start}, size)}
}

// next returns the slot whose turn it is to be updated.
func (h *history) next() *control {
	h.updates++
	return &h.slots[(h.updates-1)%len(h.slots)]
}

// successes sums the controls of the trials that beat their parents, weighted by the gain.
type successes struct{ sum, squares control }

func (s *successes) add(c control, gain float64) {
	gain = min(gain, 1e300) // a parent may cost +Inf, and the sums must stay finite
	f, cr := float64(gain*c.f), float64(gain*c.cr)
	s.sum = control{s.sum.f + f, s.sum.cr + cr}
	s.squares = control{math.FMA(f, c.f, s.squares.f), math.FMA(cr, c.cr, s.squares.cr)}
}

// means returns the weighted Lehmer means, if any trial succeeded.
func (s *successes) means() (means control, ok bool) {
	if s.sum.f == 0 {
		return means, false
	}
	means = control{f: s.squares.f / s.sum.f, cr: noCrossover}
	if s.sum.cr > 0 {
		means.cr = s.squares.cr / s.sum.cr
	}
	return means, true
}
