package scores

import (
	"bytes"
	"math"
	"math/big"
	"slices"
	"strconv"
	"sync"
)

// Mean returns the exact mean of the values as decimals, rounded once. A sum of
// floats would depend on their order, and would let 0.15 beat the mean of 0.1 and 0.2.
// It is NaN if the values hold both infinities.
func Mean(values []float64) float64 {
	lowest, highest := slices.Min(values), slices.Max(values)
	switch {
	case lowest == highest:
		return lowest
	case math.IsInf(lowest, 0) || math.IsInf(highest, 0):
		return lowest + highest
	}

	var sum, term big.Int
	unit := 0 // the sum counts multiples of 10^unit
	for _, v := range values {
		digits, exponent := decimal(v)
		if exponent < unit {
			sum.Mul(&sum, powersOfTen()[unit-exponent])
			unit = exponent
		}
		sum.Add(&sum, term.Mul(big.NewInt(digits), powersOfTen()[exponent-unit]))
	}
	term.Mul(big.NewInt(int64(len(values))), powersOfTen()[-unit])
	rounded, _ := new(big.Rat).SetFrac(&sum, &term).Float64()
	return rounded
}

// decimal returns the shortest digits × 10^exponent that reads back as v, which is finite.
func decimal(v float64) (digits int64, exponent int) {
	text := strconv.AppendFloat(make([]byte, 0, 32), math.Abs(v), 'e', -1, 64)
	mantissa, power, _ := bytes.Cut(text, []byte("e"))
	exponent, _ = strconv.Atoi(string(power))
	digits = int64(mantissa[0] - '0')
	for _, digit := range bytes.TrimPrefix(mantissa[1:], []byte(".")) {
		digits, exponent = 10*digits+int64(digit-'0'), exponent-1
	}
	if v < 0 {
		digits = -digits
	}
	return digits, exponent
}

// powersOfTen spans the decimal places of all floats, from 10⁻³²⁴ to 10³⁰⁸.
var powersOfTen = sync.OnceValue(func() []*big.Int {
	powers := []*big.Int{big.NewInt(1)}
	for i := range 324 + 308 {
		powers = append(powers, new(big.Int).Mul(powers[i], big.NewInt(10)))
	}
	return powers
})
