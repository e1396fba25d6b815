package stats

import (
	"cmp"
	"fmt"
	"math"

	descriptive "github.com/montanaflynn/stats"
)

// A Summary describes a sample.
type Summary struct {
	N      int
	Mean   float64
	StdDev float64 // with divisor N−1; 0 for one value

	Min, Q1, Median, Q3, Max float64 // as from [Quantile]
}

// Describe summarises x, whose values must be finite. The result depends
// neither on their order nor on the processor, and nothing overflows or
// underflows unless the answer itself does.
func Describe(x []float64) (Summary, error) {
	if err := checkSample("x", x); err != nil {
		return Summary{}, err
	}
	for i, v := range x {
		if math.IsInf(v, 0) {
			return Summary{}, fmt.Errorf("stats: x[%d] is %v, want a finite value", i, v)
		}
	}

	// The library's deviations and percentiles multiply and add in ways that
	// some processors fuse, so only these three come from it.
	sorted := sortedCopy(x)
	mean, meanErr := descriptive.Mean(sorted)
	lowest, minErr := descriptive.Min(sorted)
	highest, maxErr := descriptive.Max(sorted)
	if err := cmp.Or(meanErr, minErr, maxErr); err != nil {
		return Summary{}, fmt.Errorf("stats: %w", err)
	}
	mean = min(max(mean, lowest), highest) // three times 0.1 would average above 0.1

	return Summary{
		N:      len(x),
		Mean:   mean,
		StdDev: stdDev(sorted, mean, max(-lowest, highest)),
		Min:    lowest,
		Q1:     quantileSorted(sorted, 0.25),
		Median: quantileSorted(sorted, 0.5),
		Q3:     quantileSorted(sorted, 0.75),
		Max:    highest,
	}, nil
}

// stdDev returns the sample standard deviation of x, given its mean and its
// largest magnitude.
func stdDev(x []float64, mean, magnitude float64) float64 {
	if len(x) == 1 {
		return 0
	}
	// Scaling by a power of two is exact, and keeps the squares in range.
	_, exponent := math.Frexp(magnitude)
	deviations := make([]float64, len(x))
	for i, v := range x {
		deviations[i] = math.Ldexp(v, -exponent) - math.Ldexp(mean, -exponent)
	}
	// Centring again removes the mean's rounding error, which matters when the
	// values differ only in their last bits.
	n := float64(len(x))
	variance := sumSquares(deviations, sum(deviations)/n) / (n - 1)
	return math.Ldexp(math.Sqrt(variance), exponent)
}
