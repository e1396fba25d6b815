package vec

import (
	"math"
	"math/rand/v2"
	"slices"
)

// A Crossover makes the trials of differential evolution within a box.
type Crossover struct {
	dim       int
	low, high Row
	coins     *Noise
}

// NewCrossover returns a crossover for the box from low to high, seeded from rng.
func NewCrossover(rng *rand.Rand, low, high []float64) *Crossover {
	return &Crossover{dim: len(low), low: RowOf(low), high: RowOf(high), coins: NewUniform(rng, len(low))}
}

// NewPoints returns count points of n values. Each has the capacity of a [Row], and
// no more, so that a large population still fits the cache.
func NewPoints(count, n int) [][]float64 {
	points := slices.Collect(slices.Chunk(make([]float64, count*padded(n)), padded(n)))
	for i := range points {
		points[i] = points[i][:n]
	}
	return slices.Clip(points)
}

// Trial crosses x with the mutant x + pull·(best − x) + weight·(a − b). The forced
// coordinate of dst is the mutant's, and so is each other with the chance rate.
// One that reaches a bound is put halfway between x and that bound.
//
// The points come from [NewPoints].
func (c *Crossover) Trial(dst, x, best, a, b []float64, pull, weight, rate float64, forced int) {
	n, coins := len(c.low), c.coins.Next(c.dim)
	coins[forced] = -1
	active.cross(dst[:n], x[:n], best[:n], a[:n], b[:n], coins, c.low, c.high, pull, weight, rate)
}

func crossGo(dst, x, best, a, b, coins, low, high Row, pull, weight, rate float64) {
	for j := range dst {
		mutant := math.FMA(weight, a[j]-b[j], math.FMA(pull, best[j]-x[j], x[j]))
		if !(low[j] < mutant) {
			mutant = math.FMA(0.5, low[j], 0.5*x[j])
		}
		if !(mutant < high[j]) {
			mutant = math.FMA(0.5, high[j], 0.5*x[j])
		}
		if dst[j] = x[j]; coins[j] < rate {
			dst[j] = mutant
		}
	}
}
