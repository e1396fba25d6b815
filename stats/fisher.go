package stats

import (
	"errors"
	"fmt"
	"iter"
	"math"
)

// maxCount bounds the time taken, which grows as the square root of the counts.
const maxCount = 1_000_000_000

// Fisher returns the p-value of Fisher's exact test of whether the rows and
// columns of a table of counts are independent. Each count may be up to 10⁹.
//
// With the successes and failures of x in the first row and those of y in the
// second, Greater means that x succeeds more often: an odds ratio above 1.
// TwoSided sums over the tables with the same margins that are no more probable
// than this one.
func Fisher(table [2][2]int, alternative Alternative) (float64, error) {
	if err := alternative.check(); err != nil {
		return 0, err
	}
	if err := checkTable(table); err != nil {
		return 0, err
	}
	tables := sameMargins(table)
	var observed float64
	for shift, weight := range tables {
		if shift == 0 {
			observed = weight
			break
		}
	}

	// Equally probable tables can get weights that differ by rounding.
	const slack = 1 + 1e-9
	var extreme, total float64
	for shift, weight := range tables {
		total += weight
		switch {
		case alternative == Less && shift <= 0,
			alternative == Greater && shift >= 0,
			alternative == TwoSided && weight <= observed*slack:
			extreme += weight
		}
	}
	return extreme / total, nil
}

// sameMargins yields each table with the margins of the given one, as the shift
// in its first cell and a weight proportional to its probability. The weights
// fall from 1 at the mode, so none overflows; those that underflow are left out.
func sameMargins(table [2][2]int) iter.Seq2[float64, float64] {
	const smallestNormal = 0x1p-1022
	a, b := float64(table[0][0]), float64(table[0][1])
	c, d := float64(table[1][0]), float64(table[1][1])
	mode := math.Floor((a+b+1)*(a+c+1)/(a+b+c+d+2)) - a

	// Shifted by s the cells are a+s, b−s, c−s and d+s, and the probability is
	// inversely proportional to the product of their factorials.
	return func(yield func(shift, weight float64) bool) {
		for s, w := mode, 1.0; w >= smallestNormal; s++ {
			if !yield(s, w) {
				return
			}
			w = w * (b - s) * (c - s) / ((a + s + 1) * (d + s + 1))
		}
		for s, w := mode-1, 1.0; ; s-- {
			w = w * (a + s + 1) * (d + s + 1) / ((b - s) * (c - s))
			if w < smallestNormal || !yield(s, w) {
				return
			}
		}
	}
}

func checkTable(table [2][2]int) error {
	if table == [2][2]int{} {
		return errors.New("stats: no observations in table")
	}
	for i, row := range table {
		for j, count := range row {
			if count < 0 || count > maxCount {
				return fmt.Errorf("stats: table[%d][%d] is %d, want a count from 0 to %d", i, j, count, maxCount)
			}
		}
	}
	return nil
}
