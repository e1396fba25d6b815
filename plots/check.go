package plots

import (
	"errors"
	"fmt"
	"math"
)

var errNoPanels = errors.New("no panels")

// checkPanels returns the first error that check finds, with the panel's index.
func checkPanels[P any](panels []P, check func(P) error) error {
	if len(panels) == 0 {
		return errNoPanels
	}
	for i, p := range panels {
		if err := check(p); err != nil {
			return fmt.Errorf("panel %d: %w", i, err)
		}
	}
	return nil
}

// checkLen reports a slice that does not have the length it must.
func checkLen[T any](name string, s []T, want int) error {
	if len(s) != want {
		return fmt.Errorf("%s has length %d, want %d", name, len(s), want)
	}
	return nil
}

// checkFinite reports the first NaN or infinity.
func checkFinite(name string, values ...float64) error {
	for _, v := range values {
		if math.IsNaN(v) || math.IsInf(v, 0) {
			return fmt.Errorf("%s holds %v", name, v)
		}
	}
	return nil
}

// checkColumn reports anything but n finite values.
func checkColumn(name string, values []float64, n int) error {
	if err := checkLen(name, values, n); err != nil {
		return err
	}
	return checkFinite(name, values...)
}

// checkIndex reports an index outside [0, n).
func checkIndex(name string, i, n int) error {
	if i < 0 || i >= n {
		return fmt.Errorf("%s %d is outside [0, %d)", name, i, n)
	}
	return nil
}
