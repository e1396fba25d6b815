package report

import (
	"fmt"
	"math"
	"strconv"

	"github.com/antbench/antbench/internal/analysis/verdict"
)

var meanings = map[verdict.Verdict]string{
	verdict.Matches:   "the printed value lies in our 99% interval",
	verdict.Close:     "outside the interval, but within the tolerance",
	verdict.Better:    "ours is better, beyond both",
	verdict.Worse:     "ours is worse, beyond both",
	verdict.Undecided: "too few runs to tell, or some failed",
	verdict.Unprinted: "the paper has no legible value",
	verdict.NotRun:    "not run",
}

// explainedMark follows the mark of a mismatch that an explanation fits.
const explainedMark = "†"

// short writes a number for a reader.
func short(x float64) string {
	if size := math.Abs(x); size != 0 && (size < 1e-3 || size >= 1e5) {
		return fmt.Sprintf("%.2e", x)
	}
	return fmt.Sprintf("%.5g", x)
}

func dimText(dim int) string {
	if dim == 0 {
		return ""
	}
	return strconv.Itoa(dim)
}
