package stats

import (
	"fmt"
	"math"
	"strconv"
)

// roundTripDigits is how many significant digits identify any float64.
const roundTripDigits = 17

// Differences returns x[i] − y[i], each rounded to the given number of
// significant decimal digits, or not rounded if digits is 0. Equal values,
// infinite ones included, differ by 0.
//
// Rounding restores ties that binary arithmetic breaks: with 12 digits
// 0.3 − 0.1 equals 0.5 − 0.3, while 1e-108 and 1e-50 stay distinct. It never
// turns a difference into 0, and cannot restore digits lost to cancellation:
// 12 digits suit differences of more than about a thousandth of their operands.
func Differences(x, y []float64, digits int) ([]float64, error) {
	if len(x) != len(y) {
		return nil, fmt.Errorf("stats: lengths differ: x has %d and y has %d", len(x), len(y))
	}
	if err := checkSamples(x, y); err != nil {
		return nil, err
	}
	if digits < 0 {
		return nil, fmt.Errorf("stats: digits is %d, want 0 or more", digits)
	}
	differences := make([]float64, len(x))
	for i := range x {
		if x[i] != y[i] {
			differences[i] = roundSignificant(x[i]-y[i], digits)
		}
	}
	return differences, nil
}

// roundSignificant goes through text because strconv rounds correctly at every
// exponent, which scaling by a power of ten does not.
func roundSignificant(v float64, digits int) float64 {
	if digits == 0 || digits >= roundTripDigits {
		return v
	}
	text := strconv.AppendFloat(make([]byte, 0, 32), v, 'e', digits-1, 64)
	rounded, err := strconv.ParseFloat(string(text), 64)
	if err != nil { // rounded up, out of range
		return math.Copysign(math.MaxFloat64, v)
	}
	return rounded
}

// Signs counts the differences below, at and above zero. When lower scores are
// better, these are the wins, ties and losses of x in x − y.
func Signs(differences []float64) (negative, zero, positive int, err error) {
	if err := checkSample("differences", differences); err != nil {
		return 0, 0, 0, err
	}
	for _, d := range differences {
		switch {
		case d < 0:
			negative++
		case d > 0:
			positive++
		default:
			zero++
		}
	}
	return negative, zero, positive, nil
}
