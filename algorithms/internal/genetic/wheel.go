package genetic

import (
	"math"
	"math/rand/v2"

	"github.com/antbench/antbench/algorithms/internal/swarm"
)

// A wheel holds the running totals of the members' weights.
type wheel []float64

// weigh gives each member its distance from the worst finite cost. If that
// leaves no weight, the members of least cost share the wheel.
func (w wheel) weigh(members []swarm.Member) {
	best, worst := math.Inf(1), math.Inf(-1)
	for _, member := range members {
		if member.Cost < best {
			best = member.Cost
		}
		if member.Cost > worst && !math.IsInf(member.Cost, 1) {
			worst = member.Cost
		}
	}
	// Halves cannot overflow when subtracted, nor shares of the span when added.
	half := func(cost float64) float64 { return float64(cost / 2) }
	span, total := half(worst)-half(best), 0.0
	for i, member := range members {
		switch {
		case member.Cost == best:
			total++
		case member.Cost < worst && span > 0:
			total += (half(worst) - half(member.Cost)) / span
		}
		w[i] = total
	}
}

// spin picks a member. It bisects without a branch, which would be mispredicted
// at every other step.
func (w wheel) spin(rng *rand.Rand) (member int) {
	pointer := rng.Float64() * w[len(w)-1]
	for n := len(w); n > 1; n -= n / 2 {
		passed := 0
		if w[member+n/2-1] <= pointer {
			passed = 1
		}
		member += -passed & (n / 2)
	}
	return member
}
