package metric

import (
	"math"
	"slices"

	"github.com/antbench/antbench/stats"
)

var (
	average = statistic{averages: true, reduce: func(v []float64, _ bool) float64 { return mean(v) }}
	worst   = statistic{reduce: func(v []float64, higher bool) float64 { return extreme(v, !higher) }}
	median  = statistic{reduce: func(v []float64, _ bool) float64 {
		middle, _ := stats.Quantile(v, 0.5) // a sample is finite and not empty
		return middle
	}}
	// relativeError is how far the mean lies from the best run, as a share of that.
	relativeError = statistic{spread: true, unbounded: "undefined, as the best run is 0", reduce: func(v []float64, higher bool) float64 {
		best := extreme(v, higher)
		if gap := mean(v) - best; gap != 0 {
			return min(math.Abs(gap/best), math.MaxFloat64)
		}
		return 0
	}}
)

func outOf(n int) statistic {
	return statistic{reduce: func(v []float64, _ bool) float64 { return sum(v) * float64(n) / float64(len(v)) }}
}

func standardDeviation(population bool) statistic {
	return statistic{spread: true, averages: true, reduce: func(v []float64, _ bool) float64 { return deviationOf(v, population) }}
}

func variance(population bool) statistic {
	return statistic{spread: true, averages: true, reduce: func(v []float64, _ bool) float64 {
		deviation := deviationOf(v, population)
		return min(deviation*deviation, math.MaxFloat64)
	}}
}

// A forecast reduces thousands of samples for each cell, so these do not sort,
// as [stats.Describe] does.

func sum(values []float64) (total float64) {
	for _, v := range values {
		total += v
	}
	return total
}

// mean is exact for equal values, and survives a sum that would overflow.
func mean(values []float64) float64 {
	first, n, shares := values[0], float64(len(values)), 0.0
	if !slices.ContainsFunc(values, func(v float64) bool { return v != first }) {
		return first
	}
	if total := sum(values); math.Abs(total) <= math.MaxFloat64 {
		return total / n
	}
	for _, v := range values {
		shares += v / n
	}
	return shares
}

// deviationOf works in units of the largest deviation, since the square of 1e-200 is 0.
func deviationOf(values []float64, population bool) float64 {
	centre, unit, squares := mean(values), 0.0, 0.0
	for _, v := range values {
		if distance := math.Abs(v - centre); distance > unit {
			unit = distance
		}
	}
	if unit == 0 {
		return 0
	}
	for _, v := range values {
		z := (v - centre) / unit
		squares = math.FMA(z, z, squares)
	}
	divisor := len(values) - 1
	if population {
		divisor++
	}
	return float64(unit * math.Sqrt(squares/float64(divisor)))
}

func extreme(values []float64, highest bool) float64 {
	if highest {
		return slices.Max(values)
	}
	return slices.Min(values)
}
