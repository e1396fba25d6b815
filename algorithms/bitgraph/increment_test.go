package bitgraph

import (
	"math"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/antbench/antbench/internal/dev/seeded"
)

// increments returns Eq. 9 for k from 1 to 8.
func increments(a Adaptive, cost, least float64) []float64 {
	a.Position, a.Deposit = Head, Summed
	amounts := rows[[]float64](1, 8)
	a.lay(amounts, []float64{cost}, least)
	return amounts[0]
}

// anyShape draws β and δ small enough that no increment rounds to 0 or 1.
func anyShape(t *rapid.T) Adaptive {
	return Adaptive{Beta: rapid.Float64Range(0.01, 1).Draw(t, "β"), Delta: rapid.Float64Range(0.01, 0.5).Draw(t, "δ")}
}

func TestIncrementIsEq9(t *testing.T) {
	seeded.Check(t, func(t *rapid.T) {
		a, least := anyShape(t), rapid.Float64Range(-5, 5).Draw(t, "f_min")
		f := least + rapid.Float64Range(0, 5).Draw(t, "excess")
		for reading, factor := range map[Increment]float64{Magnitude: math.Abs(f), Printed: f} {
			a.Increment = reading
			for i, got := range increments(a, f, least) {
				want := 1 / (1 + math.Exp(a.Beta*float64(i+1)*factor*(f-(least+a.Delta))))
				if !(math.Abs(got-want) <= 1e-12*want) {
					t.Fatalf("reading %d, k = %d: got %v, want %v", reading, i+1, got, want)
				}
			}
		}
	})
}

// The first property holds for a fixed |f|, so f_min moves here in place of f.
func TestBetterPathsGetMore(t *testing.T) {
	seeded.Check(t, func(t *rapid.T) {
		a, size := anyShape(t), rapid.Float64Range(0.1, 3).Draw(t, "|f|")
		excess, more := rapid.Float64Range(0, 1).Draw(t, "excess"), rapid.Float64Range(0.01, 1).Draw(t, "more")
		for _, f := range []float64{size, -size} {
			better, worse := increments(a, f, f-excess), increments(a, f, f-excess-more)
			for i := range better {
				if better[i] <= worse[i] {
					t.Fatalf("f = %v, k = %d: %v for the better path, %v for the worse", f, i+1, better[i], worse[i])
				}
			}
		}
	})
}

// As the paper states it, with f_min fixed, the first property needs f_min ≥ δ.
func TestFirstPropertyAsStated(t *testing.T) {
	falls := func(least float64) bool {
		var values []float64
		for step := range 100 {
			values = append(values, -increments(defaultAdaptive(), least+float64(step)/50, least)[3])
		}
		return slices.IsSorted(values)
	}
	for least, want := range map[float64]bool{1.2573: true, 0.1: true, 0: false, -1.0316: false} {
		if got := falls(least); got != want {
			t.Errorf("f_min = %v: the increment falls throughout is %v", least, got)
		}
	}
}

// The second and third properties.
func TestHighBitsGetMoreOnlyOnGoodPaths(t *testing.T) {
	seeded.Check(t, func(t *rapid.T) {
		a, size := anyShape(t), rapid.Float64Range(0.1, 3).Draw(t, "|f|")
		near, far := rapid.Float64Range(0, 0.99).Draw(t, "near"), rapid.Float64Range(1.01, 5).Draw(t, "far")
		for _, f := range []float64{size, -size} {
			good, poor := increments(a, f, f-near*a.Delta), increments(a, f, f-far*a.Delta)
			for i := 1; i < len(good); i++ {
				if good[i] <= good[i-1] || poor[i] >= poor[i-1] {
					t.Fatalf("f = %v: %v on a good path, %v on a poor one", f, good, poor)
				}
			}
		}
	})
}

func TestPrintedFormRewardsWorseNegativeCosts(t *testing.T) {
	a := defaultAdaptive()
	a.Increment = Printed
	if best, worse := increments(a, -1, -1)[7], increments(a, -0.5, -1)[7]; best >= worse {
		t.Errorf("%v for the best path, %v for a worse", best, worse)
	}
}

func TestSharesSurviveUnderflow(t *testing.T) {
	// The exponents are 1e6 k and a little more, so the better ant's lowest bit takes all.
	amounts := rows[[]float64](3, 2)
	defaultAdaptive().lay(amounts, []float64{1001, 1000, math.Inf(1)}, 0)
	if got := slices.Concat(amounts...); !slices.Equal(got, []float64{0, 0, 1, 0, 0, 0}) {
		t.Errorf("got %v", got)
	}
}

func TestAmountsAreFiniteAtAnyCost(t *testing.T) {
	seeded.Check(t, func(t *rapid.T) {
		cost := rapid.OneOf(rapid.Float64(), rapid.SampledFrom([]float64{0, math.MaxFloat64, -math.MaxFloat64}))
		costs := append(rapid.SliceOfN(cost, 1, 3).Draw(t, "costs"), math.Inf(1))
		least, a := min(slices.Min(costs), cost.Draw(t, "f_min")), anyShape(t)
		a.Increment, a.Deposit = Increment(rapid.IntRange(0, 1).Draw(t, "increment")), Deposit(rapid.IntRange(0, 1).Draw(t, "deposit"))
		for _, lay := range []rule{a.lay, a.Basic.lay} {
			amounts := rows[[]float64](len(costs), 52)
			lay(amounts, costs, least)
			if slices.ContainsFunc(slices.Concat(amounts...), func(v float64) bool { return !(0 <= v && v <= 1) }) || slices.Max(amounts[len(costs)-1]) > 0 {
				t.Fatalf("got %v", amounts)
			}
		}
	})
}
