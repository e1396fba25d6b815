package bitgraph

import (
	"math"
	"math/rand/v2"
	"slices"

	"github.com/antbench/antbench/internal/numeric/fmath"
)

// A graph is the paths of one variable (Eqs. 6-7). Element i holds the two nodes
// from which an ant sets the bit of weight 2ⁱ, by the value of the bit above. The
// highest bit has none above it, and its node 0 is the start node.
//
// A path is the number that it spells.
type graph [][2]node

// A node has an arc to each value of the next bit.
type node struct {
	pheromone [2]float64
	chance    float64 // of the arc to 1
}

// nodes returns the nodes from which bit i can be set.
func (g graph) nodes(i int) []node {
	if i == len(g)-1 {
		return g[i][:1]
	}
	return g[i][:]
}

// scatter gives each arc random pheromone.
func (g graph) scatter(rng *rand.Rand, initial Initial) {
	var total float64
	for i := range g {
		for from := range g.nodes(i) {
			arcs := [2]float64{1 - float64(rng.Float64()), 1 - float64(rng.Float64())}
			g[i][from].pheromone = arcs
			total += arcs[0] + arcs[1]
		}
	}
	if initial == Shares {
		g.scale(1 / total)
	}
}

func (g graph) scale(factor float64) {
	for i := range g {
		for from := range g[i] {
			arcs := &g[i][from].pheromone
			arcs[0], arcs[1] = arcs[0]*factor, arcs[1]*factor
		}
	}
}

// weigh works out Eq. 1 at each node.
func (g graph) weigh(index float64) {
	const (
		// Evaporation alone changes no chance, so a node that has been deserted
		// keeps its own rather than lose it to underflow.
		faded = 0x1p-1000
		// An index of 0 must not meet an infinite logarithm.
		maxLog = 1500
	)
	for i := range g {
		for from := range g.nodes(i) {
			if n := &g[i][from]; max(n.pheromone[0], n.pheromone[1]) > faded {
				logOdds := min(max(fmath.Log(n.pheromone[0]/n.pheromone[1]), -maxLog), maxLog)
				n.chance = 1 / (1 + fmath.Exp(index*logOdds))
			}
		}
	}
}

// walk returns one ant's path.
func (g graph) walk(rng *rand.Rand) (path uint64) {
	for i := range slices.Backward(g) {
		var bit uint64
		if rng.Float64() < g[i][path&1].chance {
			bit = 1
		}
		path = path<<1 | bit
	}
	return path
}

// deposit adds weight × amounts[i] to the arc by which a path sets bit i.
func (g graph) deposit(path uint64, amounts []float64, weight float64) {
	for i, amount := range amounts {
		arc := &g[i][path>>1&1].pheromone[path&1]
		*arc = math.FMA(weight, amount, *arc)
		path >>= 1
	}
}

// decode is Eq. 8.
func (g graph) decode(path uint64, low, high float64) float64 {
	share := float64(path) / float64(uint64(1)<<len(g)-1)
	return fmath.Along(low, high, share)
}
