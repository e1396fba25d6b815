package acopes

import (
	"math"
	"math/bits"
	"math/rand/v2"
	"slices"

	"github.com/antbench/antbench/internal/numeric/fmath"
	"github.com/antbench/antbench/internal/numeric/vec"
	"github.com/antbench/antbench/problems"
)

// An ant builds packings by a race instead of a roulette for each step. Every
// item arrives after an exponential time whose rate is its weight τ^α η^β, and
// is packed if it then fits. Of any set of items, each is first in proportion to
// its weight, and one that no longer fits never will again, so the two give
// every packing the same probability.
type ant struct {
	constraintSet
	normals *vec.Noise

	// An item's mean time is its pace, from 1 to 2, times a power of two. Its
	// handicap is what that power and its number add to an arrival.
	pace     []float64
	handicap []arrival

	x        []float64 // the last packing
	settled  bool      // on it, until the weights change
	arrivals []arrival
	waiting  itemSet
	queue    []arrival // scratch space of packBySorting
	guess    arrival   // of a time until which all arrivals fit
}

// An itemSet has a bit for each item.
type itemSet []uint64

// An arrival is a time and an item in one integer, which orders as the time does.
// The time is a floating-point number with an exponent so wide that weights
// 2^1000000 apart neither underflow nor tie.
type arrival = int64

const (
	itemBits     = 14
	fractionBits = 26
	maxItems     = 1 << itemBits
	maxExponent  = 1 << 21
	manyItems    = 1000 // from which sorting them beats sifting

	never arrival = math.MaxInt64
)

func itemOf(a arrival) int { return int(a & (maxItems - 1)) }

func newAnt(k *problems.Knapsack, rng *rand.Rand) *ant {
	n := len(k.Profits)
	return &ant{
		constraintSet: newConstraintSet(k), normals: vec.NewNormal(rng, 2*n),
		pace: make([]float64, n), handicap: make([]arrival, n),
		x: make([]float64, n), arrivals: make([]arrival, n), waiting: make(itemSet, (n+63)/64),
	}
}

// weigh sets the logarithms of the items' weights.
func (a *ant) weigh(logWeights []float64) {
	if a.settled = a.outweighsTheRest(logWeights); a.settled {
		return
	}
	for j, logWeight := range logWeights {
		doublings := min(max(float64(-logWeight*math.Log2E), -maxExponent), maxExponent)
		exponent := math.Floor(doublings)
		a.pace[j] = fmath.Exp((doublings - exponent) * math.Ln2)
		a.handicap[j] = (arrival(exponent)+maxExponent)<<(fractionBits+itemBits) + arrival(j)
	}
}

// outweighsTheRest reports whether the odds that any other item arrives before
// one of the last packing are below 2⁻³², too fine for an arrival to resolve.
func (a *ant) outweighsTheRest(logWeights []float64) bool {
	lightest, heaviest := math.Inf(1), math.Inf(-1) // inside and outside
	for j, w := range logWeights {
		if a.x[j] == 1 && w < lightest {
			lightest = w
		} else if a.x[j] == 0 && w > heaviest {
			heaviest = w
		}
	}
	pairs := uint(len(a.x) * len(a.x) / 4)
	return !math.IsInf(lightest, 1) && lightest-heaviest > float64(32+bits.Len(pairs))*math.Ln2
}

// pack returns a new packing, valid until the next call.
func (a *ant) pack() []float64 {
	if a.settled {
		return a.x
	}
	firstOutside, lastInside := a.race()
	if lastInside < firstOutside && lastInside >= 0 {
		return a.x // the last packing's items all came first, and left no room
	}
	a.admitBefore(a.addEarly(firstOutside))
	if len(a.x) >= manyItems {
		a.packBySorting()
	} else {
		a.packBySifting()
	}
	return a.x
}

// packBySorting tries the waiting items in the order of their arrival.
func (a *ant) packBySorting() {
	a.queue = a.queue[:0]
	for j, at := range a.arrivals {
		if a.x[j] == 0 {
			a.queue = append(a.queue, at)
		}
	}
	slices.Sort(a.queue)
	for _, at := range a.queue {
		if item := itemOf(at); a.fits(item) {
			a.add(item)
			a.x[item] = 1
		}
	}
}

// packBySifting gives the same packing. It looks at all waiting items again after
// each one that it packs, which is faster while they are few.
func (a *ant) packBySifting() {
	for {
		first := a.dropUnfit(a.waiting, a.arrivals)
		if first == never {
			return
		}
		item := itemOf(first)
		a.add(item)
		a.x[item] = 1
		a.waiting[item/64] &^= 1 << (item % 64)
	}
}

// race draws the arrivals. It returns the first of an item outside the last
// packing, and the last of one inside it, or −1.
func (a *ant) race() (firstOutside, lastInside arrival) {
	n := len(a.x)
	normals := a.normals.Next(2 * n)
	u, v, pace, handicap, arrivals := normals[:n], normals[n:][:n], a.pace[:n], a.handicap[:n], a.arrivals[:n]
	firstOutside, lastInside = never, -1
	for j, packed := range a.x {
		time := (float64(u[j]*u[j]) + float64(v[j]*v[j])) * pace[j] // two squared normals make an exponential
		at := arrival(math.Float64bits(time)>>(52-fractionBits))<<itemBits + handicap[j]
		inside := -arrival(packed) // all ones or all zeros
		arrivals[j] = at
		firstOutside = min(firstOutside, at|inside&never)
		lastInside = max(lastInside, at|^inside)
	}
	return firstOutside, lastInside
}

// addEarly adds at once all that arrive before a deadline, since items that fit
// together fit in any order. The deadline changes the speed, never the packing. It
// is the guess, which settles where five in six succeed, or else firstOutside,
// before which there are only items of the last packing.
func (a *ant) addEarly(firstOutside arrival) (deadline arrival) {
	const nudge = 1 << (fractionBits + itemBits) / 16 // of a doubling
	if a.guess > firstOutside && a.refill(a.arrivals, a.guess) {
		a.guess += nudge
		return a.guess - nudge
	}
	a.guess = max(a.guess-5*nudge, min(firstOutside, never/2)+nudge)
	a.refill(a.arrivals, firstOutside)
	return firstOutside
}

// admitBefore packs the items that arrive before a deadline, and leaves the rest waiting.
func (a *ant) admitBefore(deadline arrival) {
	x, arrivals := a.x, a.arrivals
	for word := range a.waiting {
		var late uint64
		for j := min(len(x), 64*word+64) - 1; j >= 64*word; j-- {
			early := uint64(arrivals[j]-deadline) >> 63
			x[j], late = math.Float64frombits(-early&math.Float64bits(1)), late<<1|(early^1)
		}
		a.waiting[word] = late
	}
}
