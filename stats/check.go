package stats

import (
	"fmt"
	"math"
	"slices"
)

// checkSample refuses a sample that is empty or holds a NaN.
func checkSample(name string, x []float64) error {
	if len(x) == 0 {
		return fmt.Errorf("stats: no values in %s", name)
	}
	if i := slices.IndexFunc(x, math.IsNaN); i >= 0 {
		return fmt.Errorf("stats: %s[%d] is NaN", name, i)
	}
	return nil
}

// checkSamples applies checkSample to the arguments x and y.
func checkSamples(x, y []float64) error {
	if err := checkSample("x", x); err != nil {
		return err
	}
	return checkSample("y", y)
}

// checkProbability refuses p outside [0, 1].
func checkProbability(name string, p float64) error {
	if p >= 0 && p <= 1 {
		return nil
	}
	return fmt.Errorf("stats: %s is %v, want a value from 0 to 1", name, p)
}

// checkLevel refuses a confidence or significance level outside (0, 1).
func checkLevel(name string, level float64) error {
	if level > 0 && level < 1 {
		return nil
	}
	return fmt.Errorf("stats: %s is %v, want a value above 0 and below 1", name, level)
}
