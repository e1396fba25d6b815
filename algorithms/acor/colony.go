package acor

import (
	"fmt"
	"math"
	"math/rand/v2"

	"github.com/antbench/antbench/algorithms"
	"github.com/antbench/antbench/internal/vec"
)

// maxValues bounds a run's memory at 4 GiB: running out of it would end all runs.
const maxValues = 1 << 29

// A colony is the state of one run of any variant.
type colony struct {
	Standard
	plan
	task *algorithms.Task
	rng  *rand.Rand

	archive   *archive
	ranks     wheel
	start     *vec.UniformBox
	normals   *vec.Noise
	low, high vec.Row
	offspring []*solution

	shrinkage float64 // the decay since the last reset
	stagnant  int     // iterations since the top solution changed
}

// run is Algorithm 3, of which Algorithms 1 and 2 are special cases.
func run(task *algorithms.Task, rng *rand.Rand, settings Standard, p plan) error {
	if archiveRows(settings.Archive, settings.Ants) > maxValues/task.Dim() {
		return fmt.Errorf("an archive of %d with %d ants in %d dimensions needs over 4 GiB", settings.Archive, settings.Ants, task.Dim())
	}
	c := newColony(task, rng, settings, p)
	probe := c.probePersonalities()
	c.reset()
	for task.Next() {
		if c.Stagnation > 0 && c.stagnant >= c.Stagnation {
			c.reset()
		}
		probe.Record(c.archive.counts...)
		c.iterate()
	}
	return nil
}

func newColony(task *algorithms.Task, rng *rand.Rand, settings Standard, p plan) *colony {
	return &colony{
		Standard:  settings,
		plan:      p,
		task:      task,
		rng:       rng,
		archive:   newArchive(settings.Archive, settings.Ants, task.Dim(), len(p.personalities)),
		ranks:     rankWheel(settings.Archive, settings.Q),
		start:     vec.NewUniformBox(rng, task.InitBounds().Low, task.InitBounds().High),
		normals:   vec.NewNormal(rng, task.Dim()),
		low:       vec.RowOf(task.Bounds().Low),
		high:      vec.RowOf(task.Bounds().High),
		offspring: make([]*solution, settings.Ants),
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

func (c *colony) reset() {
	c.archive.clear()
	for range c.Archive {
		s := c.archive.blank()
		c.start.Draw(s.x)
		s.personality, s.cost = c.initial, c.task.Evaluate(s.x[:c.task.Dim()])
		c.archive.offer(s)
	}
	c.shrinkage, c.stagnant = 1, 0
}

func (c *colony) iterate() {
	c.shrinkage *= c.decay // Eq. 18
	for ant := range c.offspring {
		c.offspring[ant] = c.construct()
	}
	top := c.archive.costs[0]
	for _, s := range c.offspring {
		c.archive.offer(s)
	}
	c.stagnant++
	if c.archive.costs[0] < top {
		c.stagnant = 0
	}
}

// construct is one ant's work.
func (c *colony) construct() *solution {
	s := c.archive.blank()
	s.personality = c.adopt(c.rng, c.archive.counts, c.Archive)
	guide := c.archive.members[c.ranks.spin(c.rng)]
	x := s.x[:c.task.Dim()]
	switch p := c.personalities[s.personality]; p.operator {
	case gaussian:
		c.sampleAround(guide, p.xi*c.shrinkage, s.x)
	case uniformCrossover:
		crossUniformly(c.rng, x, guide.x, c.anyMember().x)
	case singlePointCrossover:
		crossAtOnePoint(c.rng, x, guide.x, c.anyMember().x)
	}
	s.cost = c.task.Evaluate(x)
	return s
}

func (c *colony) anyMember() *solution { return c.archive.members[c.rng.IntN(c.Archive)] }

// sampleAround is Eqs. 4-5.
func (c *colony) sampleAround(guide *solution, xi float64, x vec.Row) {
	distances, scale := c.archive.distances(guide), xi/float64(c.Archive-1)
	vec.Sample(x, guide.x, c.normals.Next(c.task.Dim()), distances, c.low, c.high, scale)
	if c.Boundary != Redraw {
		return
	}
	const attempts = 100 // then the clamped value stands
	for j := range c.task.Dim() {
		for try := 0; try < attempts && (x[j] == c.low[j] || x[j] == c.high[j]); try++ {
			if again := math.FMA(scale*distances[j], c.normals.Next(1)[0], guide.x[j]); c.low[j] <= again && again <= c.high[j] {
				x[j] = again
				break
			}
		}
	}
}
