package vec

import (
	"math/rand/v2"
	"slices"
	"testing"
)

// A filler samples the points of some orders.
type filler func(set *RowSet, orders []Order, noise *Noise, low, high Row)

func inSeparateSteps(set *RowSet, orders []Order, noise *Noise, low, high Row) {
	for _, o := range orders {
		widths := set.Distances(Whole(set.n), o.Seat, o.Behind)
		Sample(o.Point, set.Row(o.Seat), noise.Next(set.n), widths, low, high, o.Scale)
	}
}

// sampled returns all that fill writes, and the memory around it, in a random
// history of a set. A few rows are far out, so that sums cancel when they leave.
func sampled(seed uint64, fill filler) (written []float64) {
	const seats, mostOrders = 7, 4
	rng := rand.New(rand.NewPCG(seed, 1))
	n, scale := 1+int(seed%MaxShort), scales[rng.IntN(len(scales))]
	row := func() guarded {
		g := newGuarded(rng, padded(n), scale*[]float64{1, 1, 1, 1e4}[rng.IntN(4)])
		clear(g.values()[n:])
		return g
	}
	set, noise, low, high := NewRowSet(seats, n), NewNormal(rng, mostOrders*n), row().values(), row().values()
	for j := range n {
		low[j], high[j] = min(low[j], -9*scale), max(high[j], 9*scale)
	}
	for range seats {
		set.Append(row().values())
	}
	for range 12 {
		var points []guarded
		var orders []Order
		for range rng.IntN(mostOrders + 1) {
			point, seat := row(), rng.IntN(seats/2)
			points = append(points, point)
			orders = append(orders, Order{Point: point.values(), Scale: rng.Float64(), Seat: seat, Behind: set.Claim(seat)})
		}
		fill(set, orders, noise, low, high)
		written = append(written, slices.Concat(points...)...)
		for _, total := range set.sums {
			written = append(append(written, set.rowAt(total.added)...), set.rowAt(total.removed)...)
		}
		for range rng.IntN(4) {
			set.Replace(rng.IntN(seats), row().values())
		}
	}
	return written
}

func TestShortStepAndItsTwinMatchTheSeparateSteps(t *testing.T) {
	defer func(p path) { active = p }(active)
	for seed := range uint64(10 * MaxShort) {
		active = pureGo
		want := sampled(seed, inSeparateSteps)
		for _, active = range supported {
			if !slices.EqualFunc(sampled(seed, (*RowSet).SampleShort), want, sameBits) {
				t.Fatalf("%s differs with seed %d", active.name, seed)
			}
		}
	}
}
