package stats

import (
	"cmp"
	"fmt"
	"math"
	"slices"
)

// Quantile returns the p-quantile of x, for p from 0 to 1, by linear
// interpolation at index p(n−1) of the sorted values. This is Hyndman and Fan's
// type 7, the default in R and NumPy.
//
// A quantile between a finite value and an infinity is that infinity; one
// between −Inf and +Inf is an error.
func Quantile(x []float64, p float64) (float64, error) {
	if err := cmp.Or(checkSample("x", x), checkProbability("p", p)); err != nil {
		return 0, err
	}
	q := quantileSorted(sortedCopy(x), p)
	if math.IsNaN(q) {
		return 0, fmt.Errorf("stats: the %v quantile falls between -Inf and +Inf", p)
	}
	return q, nil
}

func quantileSorted(sorted []float64, p float64) float64 {
	index := float64(p * float64(len(sorted)-1))
	i := int(index)
	fraction := index - float64(i)
	if fraction == 0 || sorted[i] == sorted[i+1] {
		return sorted[i]
	}
	low, high := sorted[i], sorted[i+1]
	if math.IsInf(high-low, 0) {
		return float64((1-fraction)*low) + float64(fraction*high)
	}
	// Unlike the weighted mean above, this never decreases as p grows.
	return min(high, low+float64(fraction*(high-low)))
}

func sortedCopy(x []float64) []float64 {
	sorted := slices.Clone(x)
	slices.Sort(sorted)
	return sorted
}
