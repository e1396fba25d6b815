package stats_test

import (
	"crypto/sha256"
	"fmt"
	"math"
	"math/big"
	"math/rand/v2"
	"testing"

	"pgregory.net/rapid"

	"github.com/antbench/antbench/internal/dev/seeded"
	"github.com/antbench/antbench/stats"
)

func TestDescribeConstant(t *testing.T) {
	for _, v := range []float64{0, 0.1, -1e-200, 5e-324, math.MaxFloat64} {
		var x []float64
		for range 7 {
			x = append(x, v)
			want := stats.Summary{N: len(x), Mean: v, Min: v, Q1: v, Median: v, Q3: v, Max: v}
			if got := must(stats.Describe(x)); got != want {
				t.Errorf("got %+v, want %+v", got, want)
			}
		}
	}
}

func TestDescribeAtAnyScale(t *testing.T) {
	for _, scale := range []float64{1e-300, 1e-200, 1, 1e300, 4e307} {
		s := must(stats.Describe([]float64{4 * scale, scale, 3 * scale, 2 * scale}))
		near(t, "Mean", s.Mean, 2.5*scale, 1e-15)
		near(t, "StdDev", s.StdDev, math.Sqrt(5.0/3)*scale, 1e-15)
		near(t, "Min", s.Min, scale, 0)
		near(t, "Q1", s.Q1, 1.75*scale, 1e-15)
		near(t, "Median", s.Median, 2.5*scale, 1e-15)
		near(t, "Q3", s.Q3, 3.25*scale, 1e-15)
		near(t, "Max", s.Max, 4*scale, 0)
	}
}

// exactStdDev uses s² = Σ(x[i] − x[j])² / n(n−1) over pairs, in which nothing cancels.
func exactStdDev(x []float64) float64 {
	total := new(big.Float).SetPrec(200)
	for i, a := range x {
		for _, b := range x[:i] {
			d := new(big.Float).SetPrec(200).Sub(big.NewFloat(a), big.NewFloat(b))
			total.Add(total, d.Mul(d, d))
		}
	}
	total.Quo(total, big.NewFloat(float64(len(x)*(len(x)-1))))
	sd, _ := total.Sqrt(total).Float64()
	return sd
}

func TestStdDevMatchesHighPrecision(t *testing.T) {
	for name, value := range map[string]*rapid.Generator[float64]{
		"wide":      rapid.Float64Range(-1e308, 1e308),
		"tiny":      rapid.Float64Range(1e-210, 1e-200),
		"last bits": rapid.Float64Range(99.99999999999996, 100),
	} {
		t.Run(name, rapid.MakeCheck(func(t *rapid.T) {
			x := rapid.SliceOfN(value, 2, 30).Draw(t, "x")
			near(t, "StdDev", must(stats.Describe(x)).StdDev, exactStdDev(x), 1e-14)
		}))
	}
}

func TestDescribeIgnoresOrder(t *testing.T) {
	seeded.Check(t, func(t *rapid.T) {
		x := rapid.SliceOfN(rapid.Float64(), 1, 30).Draw(t, "x")
		shuffled := rapid.Permutation(x).Draw(t, "shuffled")
		if got, want := must(stats.Describe(shuffled)), must(stats.Describe(x)); got != want {
			t.Errorf("got %+v, want %+v", got, want)
		}
	})
}

// A product fused with an addition changes the digest on arm64 or GOAMD64=v3.
func TestSummariesHaveTheSameBitsEverywhere(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	digest := sha256.New()
	var x []float64
	for range 300 {
		x = append(x, float64(random.Int64N(1<<40)-1<<39)/1e9)
		fmt.Fprintln(digest, must(stats.Describe(x)), must(stats.Quantile(x, 0.995)))
	}
	const want = "ff4bca64f1a4ce6f"
	if got := fmt.Sprintf("%x", digest.Sum(nil)[:8]); got != want {
		t.Errorf("digest is %s, want %s", got, want)
	}
}
