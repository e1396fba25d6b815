package acor

import (
	"math"

	"github.com/antbench/antbench/internal/numeric/vec"
)

// stripWidth is how many coordinates all ants sample before any goes on, so that
// they share the archive's values while those are in the cache. It sets the order
// in which noise is used, so results depend on it.
const stripWidth = 512

// An order is a point that is still to be sampled around a guide.
type order struct {
	bearing
	point *solution
	scale float64
}

// construct is one ant's work, less that of any order that it places.
func (c *colony) construct(ant int) *solution {
	s := c.archive.blank()
	s.personality = c.adopt(c.rng, c.archive.counts, c.Archive)
	x := s.x[:c.task.Dim()]
	switch p := &c.personalities[s.personality]; p.operator {
	case gaussian:
		xi := p.xi * c.shrinkage
		if c.guides != nil {
			k := c.guides.kernelFor(ant)
			c.sample(vec.Whole(len(x)), s.x, k.center, k.distances, c.guides.scale(xi))
		} else {
			c.orders = append(c.orders, order{c.archive.bearingOn(c.anyGuide()), s, xi / float64(c.Archive-1)})
		}
	case uniformCrossover:
		crossUniformly(c.rng, x, c.parentFor(ant), c.anyMember().x)
	case singlePointCrossover:
		crossAtOnePoint(c.rng, x, c.parentFor(ant), c.anyMember().x)
	}
	return s
}

func (c *colony) parentFor(ant int) vec.Row {
	if c.guides != nil {
		return c.guides.kernelFor(ant).center
	}
	return c.anyGuide().x
}

func (c *colony) anyGuide() *solution  { return c.archive.member(c.ranks.at(c.rng.Float64())) }
func (c *colony) anyMember() *solution { return c.archive.member(c.rng.IntN(c.Archive)) }

func (c *colony) fillOrders() {
	for _, strip := range c.strips {
		for i := range c.orders {
			o := &c.orders[i]
			c.sample(strip, o.point.x, strip.Of(o.guide.x), c.archive.distances(o.bearing, strip), o.scale)
		}
	}
	c.orders = c.orders[:0]
}

// sample is Eqs. 4-5 on a strip of a point, whose centre and distances are given.
func (c *colony) sample(strip vec.Strip, point, center, distances vec.Row, scale float64) {
	x, low, high := strip.Of(point), strip.Of(c.low), strip.Of(c.high)
	n := min(len(x), c.task.Dim()-strip.From())
	vec.Sample(x, center, c.normals.Next(n), distances, low, high, scale)
	if c.Boundary != Redraw {
		return
	}
	const attempts = 100 // then the clamped value stands
	for j := range n {
		for try := 0; try < attempts && (x[j] == low[j] || x[j] == high[j]); try++ {
			if again := math.FMA(scale*distances[j], c.normals.Next(1)[0], center[j]); low[j] <= again && again <= high[j] {
				x[j] = again
				break
			}
		}
	}
}
