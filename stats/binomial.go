package stats

import (
	"fmt"
	"math"

	"gonum.org/v1/gonum/stat/distuv"
)

// maxCount bounds a count of trials. Far beyond it the beta quantile loses its
// accuracy, and Fisher's test takes minutes.
const maxCount = 1_000_000_000

// An Interval is the range from Low to High, both included.
type Interval struct {
	Low, High float64
}

// ClopperPearson returns the exact two-sided interval for a probability of
// success, given k successes in n trials and a confidence level such as 0.95.
// It covers the true probability at least that often. n may be up to 10⁹.
func ClopperPearson(k, n int, level float64) (Interval, error) {
	if err := checkBinomial(k, n, level); err != nil {
		return Interval{}, err
	}
	successes, failures, tail := float64(k), float64(n-k), (1-level)/2
	interval := Interval{Low: 0, High: 1}
	if k > 0 {
		interval.Low = distuv.Beta{Alpha: successes, Beta: failures + 1}.Quantile(tail)
	}
	if k < n {
		interval.High = distuv.Beta{Alpha: successes + 1, Beta: failures}.Quantile(1 - tail)
	}
	return interval, nil
}

// Wilson returns Wilson's score interval, without continuity correction, for
// the same arguments as [ClopperPearson]. It is usually the narrower, and covers
// the true probability about as often as level says, but sometimes less.
func Wilson(k, n int, level float64) (Interval, error) {
	if err := checkBinomial(k, n, level); err != nil {
		return Interval{}, err
	}
	// The ends are the roots in p of (k − np)² = z² np(1 − p).
	successes, failures, trials := float64(k), float64(n-k), float64(n)
	z := -distuv.UnitNormal.Quantile((1 - level) / 2)
	centre := successes + z*z/2
	radius := z * math.Sqrt(successes*failures/trials+z*z/4)
	interval := Interval{Low: 0, High: 1}
	if k > 0 {
		interval.Low = (centre - radius) / (trials + z*z)
	}
	if k < n {
		interval.High = (centre + radius) / (trials + z*z)
	}
	return interval, nil
}

func checkBinomial(k, n int, level float64) error {
	if n < 1 || n > maxCount {
		return fmt.Errorf("stats: n is %d, want from 1 to %d trials", n, maxCount)
	}
	if k < 0 || k > n {
		return fmt.Errorf("stats: k is %d, want from 0 to %d successes", k, n)
	}
	return checkLevel("level", level)
}
