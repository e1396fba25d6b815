package acor

import (
	"math"

	"github.com/antbench/antbench/algorithms"
	"github.com/antbench/antbench/internal/numeric/vec"
)

// An Adaptation turns the fuzzy ratio r into a factor on the initial ξ and q.
// Wang et al.'s text says only that both rise and fall with r, so each rule is assumed.
type Adaptation int

// The rules of adaptation.
const (
	Bounded      Adaptation = iota // 1 + min(r, 1)/2
	Proportional                   // r
	Narrowing                      // (1 + min(r, 1))/2
)

func (a Adaptation) factor(r float64) float64 {
	switch a {
	case Proportional:
		return r
	case Narrowing:
		return (1 + min(r, 1)) / 2
	default:
		return 1 + float64(min(r, 1)/2)
	}
}

// A cloud sees a colony's archive as cloud drops, and sets its ξ and q.
type cloud struct {
	colony   *colony
	settings Hybrid
	log      *algorithms.Probe

	started bool
	initial float64 // the entropy of the first archive

	mean, deviations vec.Row // scratch
}

func newCloud(c *colony, h Hybrid) *cloud {
	rows := vec.NewRows(2, c.task.Dim())
	return &cloud{colony: c, settings: h, log: c.task.Log("adaptation", "iteration", "ξ", "q", "r"), mean: rows[0], deviations: rows[1]}
}

// reset makes the next archive the first.
func (c *cloud) reset() { c.started = false }

// adapt prepares the colony's next iteration.
func (c *cloud) adapt(iteration int) {
	if !c.settings.Cloud && c.log == nil {
		return
	}
	entropy, r, factor := c.entropy(), 1.0, 1.0
	if !c.started {
		c.initial = entropy
	}
	if c.initial > 0 {
		r = capped(entropy / c.initial)
	}
	if c.started && c.settings.Cloud {
		factor = c.settings.Adaptation.factor(r)
	}
	c.started = true
	xi, q := capped(c.settings.Xi*factor), capped(c.settings.Q*factor)
	c.colony.tune(xi, q)
	c.log.Record(float64(iteration), xi, q, r)
}

// entropy is the backward generator's En, averaged over the coordinates.
func (c *cloud) entropy() float64 {
	a, dim := c.colony.archive, c.colony.task.Dim()
	size, mean, origin := float64(a.size), c.mean[:dim], a.point(0)[:dim]
	// Offsets from one drop keep the mean exact when all drops are the same.
	clear(mean)
	for rank := range a.size {
		for j, x := range a.point(rank)[:dim] {
			mean[j] += x - origin[j]
		}
	}
	for j := range mean {
		mean[j] = origin[j] + mean[j]/size
	}
	clear(c.deviations)
	a.points.AddDistances(vec.Whole(dim), c.deviations, c.mean)
	return capped(math.SqrtPi / math.Sqrt2 * vec.Sum(c.deviations[:dim]) / (size * float64(dim)))
}

// capped replaces an overflow by the largest number.
func capped(x float64) float64 {
	if x <= math.MaxFloat64 {
		return x
	}
	return math.MaxFloat64
}
