package acor

import (
	"math/rand/v2"

	"github.com/antbench/antbench/algorithms"
	"github.com/antbench/antbench/algorithms/internal/swarm"
	"github.com/antbench/antbench/internal/numeric/vec"
)

// A colony is the state of one run of any variant.
type colony struct {
	Standard
	plan
	task *algorithms.Task
	rng  *rand.Rand

	archive   *archive
	ranks     *wheel
	guides    *guides // stands in for ranks if any option is set
	start     *vec.UniformBox
	normals   *vec.Noise
	low, high vec.Row
	strips    []vec.Strip
	short     bool // one kernel can fill all orders
	orders    []vec.Order
	offspring []solution
	points    [][]float64 // theirs, to be evaluated together
	costs     []float64

	shrinkage float64 // the decay since the last reset
	stagnant  int     // iterations since the top solution changed
}

// run is Algorithm 3, of which Algorithms 1 and 2 are special cases.
func run(task *algorithms.Task, rng *rand.Rand, settings Standard, p plan) error {
	c := newColony(task, rng, settings, p)
	defer c.finish()
	probe := c.probePersonalities()
	c.reset(nil)
	for task.Next() {
		if c.stagnated() {
			c.reset(nil)
		}
		probe.Record(c.archive.counts...)
		c.iterate()
	}
	return nil
}

func newColony(task *algorithms.Task, rng *rand.Rand, settings Standard, p plan) *colony {
	short := task.Dim() <= vec.MaxShort && settings.Boundary == Clamp && !settings.usesOptions()
	normalsAtOnce := task.Dim()
	if short {
		normalsAtOnce *= settings.Ants
	}
	limits := swarm.Limits(task)
	c := &colony{
		Standard:  settings,
		plan:      p,
		task:      task,
		rng:       rng,
		archive:   newArchive(settings.Archive, task.Dim(), len(p.personalities)),
		ranks:     rankWheel(settings.Archive, settings.Q),
		start:     vec.NewUniformBox(rng, task.InitBounds().Low, task.InitBounds().High),
		normals:   vec.NewNormal(rng, normalsAtOnce),
		low:       vec.RowOf(limits.Low),
		high:      vec.RowOf(limits.High),
		strips:    vec.Strips(task.Dim(), stripWidth),
		short:     short,
		orders:    make([]vec.Order, 0, settings.Ants),
		offspring: make([]solution, settings.Ants),
		points:    make([][]float64, settings.Ants),
		costs:     make([]float64, settings.Ants),
	}
	for ant, row := range vec.NewRows(settings.Ants, task.Dim()) {
		c.offspring[ant].x = row
	}
	if settings.usesOptions() {
		c.guides = newGuides(task, rng, settings, c.archive)
	}
	return c
}

func (c *colony) finish() {
	if c.guides != nil {
		c.guides.log.finish()
	}
}

func (c *colony) probePersonalities() *algorithms.Probe {
	if len(c.personalities) == 1 {
		return nil
	}
	names := make([]string, len(c.personalities))
	for i, p := range c.personalities {
		names[i] = p.String()
	}
	return c.task.Probe("personalities", names...)
}

func (c *colony) stagnated() bool { return c.Stagnation > 0 && c.stagnant >= c.Stagnation }

// reset fills the archive with the heirs of a genetic start, if any, and with
// uniform points.
func (c *colony) reset(heirs []swarm.Member) {
	c.archive.clear()
	s := &c.offspring[0]
	for _, heir := range heirs {
		copy(s.x, heir.X)
		s.personality, s.cost = c.initial, heir.Cost
		c.archive.offer(s)
	}
	for range c.Archive - len(heirs) {
		c.start.Draw(s.x)
		s.personality, s.cost = c.initial, c.task.Evaluate(s.x[:c.task.Dim()])
		c.archive.offer(s)
	}
	c.shrinkage, c.stagnant = 1, 0
}

// tune changes ξ and q, in a colony of one personality.
func (c *colony) tune(xi, q float64) {
	c.personalities[0].xi, c.Q = xi, q
	if c.guides == nil {
		weights := c.ranks.totals[:c.Archive]
		weighRanks(weights, q)
		c.ranks.build(weights)
	}
}

func (c *colony) iterate() {
	c.shrinkage *= c.decay // Eq. 18
	if c.guides != nil {
		c.guides.begin(c.Q)
	}
	c.constructAll()
	c.fillOrders()
	c.task.EvaluateAll(c.points, c.costs)
	top := c.archive.ranking.Cost(0)
	for ant := range c.offspring {
		s := &c.offspring[ant]
		s.cost = c.costs[ant]
		c.archive.offer(s)
	}
	c.stagnant++
	if c.archive.ranking.Cost(0) < top {
		c.stagnant = 0
	}
}
