package acor

import (
	"math"
	"math/rand/v2"

	"github.com/antbench/antbench/algorithms"
	"github.com/antbench/antbench/internal/numeric/vec"
)

// A kernel is what an ant samples from: a centre, and the distance that sets the
// spread of each coordinate. Under [Variance] it holds the distance's square root.
type kernel struct{ center, distances vec.Row }

// guides chooses and measures the ants' guides under the options of Ojha et al.
type guides struct {
	guide       Guide
	probability Probability
	sigma       Sigma
	divisor     float64
	optimum     float64
	archive     *archive
	selector    *selector
	log         *guideLog

	ranks  []int  // a batch: one for each ant, or for each coordinate
	pieced kernel // put together from a batch

	// What follows stands until the archive or q changes.
	entries int
	q       float64
	kernels []kernel  // by rank; without distances until an ant needs them
	rows    []vec.Row // room for those distances
	metric  func(c *column, x float64) float64
	columns []column // only if there is a metric
}

// guideRows is the number of rows that guides allocate, or a few more.
func guideRows(size int) int { return 2*size + 8 }

func newGuides(task *algorithms.Task, rng *rand.Rand, s Standard, a *archive) *guides {
	batch, dim := s.Ants, task.Dim()
	if s.Guide == PerCoordinate {
		batch = dim
	}
	rows := vec.NewRows(s.Archive+2, dim)
	g := &guides{
		guide:       s.Guide,
		probability: s.Probability,
		sigma:       s.Sigma,
		divisor:     s.divisor(),
		archive:     a,
		selector:    newSelector(rng, s.Selection, s.Archive, batch),
		log:         newGuideLog(task, s.Archive),
		ranks:       make([]int, batch),
		pieced:      kernel{rows[0], rows[1]},
		kernels:     make([]kernel, s.Archive),
		rows:        rows[2:],
		metric:      metrics[s.Distance],
	}
	g.optimum, _ = task.Optimum()
	if g.metric != nil {
		g.columns = make([]column, dim)
		for j := range g.columns {
			g.columns[j].values = make([]float64, s.Archive)
		}
	}
	return g
}

// begin starts an iteration.
func (g *guides) begin(q float64) {
	changed := g.entries != g.archive.entries
	if changed {
		g.readArchive()
	}
	switch {
	case g.probability == ByFitness && changed:
		weighCosts(g.selector.weights, g.archive.costs(), g.optimum)
		g.selector.build()
	case g.probability == ByRank && (g.selector.wheel.totals == nil || q != g.q):
		weighRanks(g.selector.weights, q)
		g.selector.build()
		g.q = q
	}
	g.log.begin()
	if g.guide == PerAnt {
		g.draw()
	}
}

func (g *guides) readArchive() {
	g.entries = g.archive.entries
	for rank := range g.kernels {
		g.kernels[rank] = kernel{center: g.archive.point(rank)}
	}
	for j := range g.columns {
		g.columns[j].load(g.kernels, j)
	}
}

func (g *guides) draw() {
	g.selector.draw(g.ranks)
	g.log.count(g.ranks)
}

// kernelFor returns an ant's kernel, valid until the next call.
func (g *guides) kernelFor(ant int) *kernel {
	if g.guide == PerAnt {
		return g.kernelAt(g.ranks[ant])
	}
	g.draw()
	if g.selector.onlyBest() {
		return g.kernelAt(0)
	}
	center, distances := g.pieced.center[:len(g.ranks)], g.pieced.distances[:len(g.ranks)]
	for j, rank := range g.ranks {
		k := g.kernelAt(rank)
		center[j], distances[j] = k.center[j], k.distances[j]
	}
	return &g.pieced
}

func (g *guides) kernelAt(rank int) *kernel {
	k := &g.kernels[rank]
	if k.distances == nil {
		g.measure(rank)
	}
	return k
}

func (g *guides) measure(rank int) {
	guide, distances := g.archive.point(rank), g.rows[rank]
	if g.metric == nil {
		members, seat := g.archive.points, g.archive.ranking.Seat(rank)
		copy(distances, members.Distances(vec.Whole(len(distances)), seat, members.Claim(seat)))
	}
	for j := range g.columns {
		distances[j] = g.metric(&g.columns[j], guide[j])
	}
	if g.sigma == Variance {
		for j, distance := range distances {
			distances[j] = math.Sqrt(distance)
		}
	}
	g.kernels[rank].distances = distances
}

// scale returns the factor that turns a kernel's distances into standard deviations.
func (g *guides) scale(xi float64) float64 {
	if g.sigma == Variance {
		return math.Sqrt(xi / g.divisor)
	}
	return xi / g.divisor
}

// A guideLog records the ranks selected, as in Ojha et al.'s Figs. 4-5. It is
// nil, and does nothing, in a run without logs.
type guideLog struct {
	totals, first *algorithms.Probe
	counts        []int // by rank
	iteration     int
	selections    int // in the first iteration
}

func newGuideLog(task *algorithms.Task, size int) *guideLog {
	totals := task.Log("guides", "rank", "selections")
	if totals == nil {
		return nil
	}
	return &guideLog{totals: totals, first: task.Log("first-guides", "selection", "rank"), counts: make([]int, size)}
}

func (l *guideLog) begin() {
	if l != nil {
		l.iteration++
	}
}

func (l *guideLog) count(ranks []int) {
	if l == nil {
		return
	}
	for _, rank := range ranks {
		l.counts[rank]++
		if l.iteration == 1 {
			l.selections++
			l.first.Record(float64(l.selections), float64(rank+1))
		}
	}
}

func (l *guideLog) finish() {
	if l == nil {
		return
	}
	for rank, count := range l.counts {
		l.totals.Record(float64(rank+1), float64(count))
	}
}
