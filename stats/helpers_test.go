package stats_test

import (
	"math"

	"pgregory.net/rapid"

	"github.com/antbench/antbench/stats"
)

var (
	inf = math.Inf(1)
	nan = math.NaN()

	alternatives = []stats.Alternative{stats.TwoSided, stats.Less, stats.Greater}

	anyAlternative = rapid.SampledFrom(alternatives)
	anyMethod      = rapid.SampledFrom([]stats.Method{stats.Auto, stats.Exact, stats.Normal})

	// anyScore is rich in ties, zeros and extremes.
	anyScore = rapid.OneOf(
		rapid.Map(rapid.IntRange(-3, 3), func(i int) float64 { return float64(i) }),
		rapid.SampledFrom([]float64{-inf, inf, math.Copysign(0, -1), 1e-108, -1e-108, 5e-324}),
		rapid.Float64(),
	)
)

// must returns v, and stops the tests if valid input was refused.
func must[T any](v T, err error) T {
	if err != nil {
		panic(err)
	}
	return v
}

// near checks relative error, so a want of 0, Inf or NaN must be met exactly.
func near(t rapid.TB, name string, got, want, tolerance float64) {
	t.Helper()
	if got == want || math.IsNaN(got) && math.IsNaN(want) {
		return
	}
	if math.Abs(got-want)/math.Abs(want) <= tolerance {
		return
	}
	t.Errorf("%s = %v, want %v", name, got, want)
}

func negated(x []float64) []float64 {
	y := make([]float64, len(x))
	for i, v := range x {
		y[i] = -v
	}
	return y
}

// upTo returns 1, 2, ..., n.
func upTo(n int) []float64 {
	x := make([]float64, n)
	for i := range x {
		x[i] = float64(i + 1)
	}
	return x
}

func mirrored(a stats.Alternative) stats.Alternative {
	return map[stats.Alternative]stats.Alternative{
		stats.TwoSided: stats.TwoSided,
		stats.Less:     stats.Greater,
		stats.Greater:  stats.Less,
	}[a]
}

// countedRank is the definition of the midrank of v among x.
func countedRank(v float64, x []float64) float64 {
	return countedU([]float64{v}, x) + 0.5
}

// countedU is the definition of the Mann-Whitney statistic.
func countedU(x, y []float64) float64 {
	var u float64
	for _, a := range x {
		for _, b := range y {
			if a > b {
				u++
			} else if a == b {
				u += 0.5
			}
		}
	}
	return u
}

// countedP is the p-value of observed among equally likely outcomes.
func countedP(observed float64, outcomes []float64, alternative stats.Alternative) float64 {
	var below, above float64
	for _, v := range outcomes {
		if v <= observed {
			below++
		}
		if v >= observed {
			above++
		}
	}
	n := float64(len(outcomes))
	return map[stats.Alternative]float64{
		stats.TwoSided: min(n, 2*below, 2*above),
		stats.Less:     below,
		stats.Greater:  above,
	}[alternative] / n
}
