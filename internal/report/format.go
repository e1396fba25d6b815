package report

import (
	"fmt"
	"math"
	"strconv"

	"github.com/antbench/antbench/internal/analysis/verdict"
	"github.com/antbench/antbench/plots"
)

// A style is how a verdict is shown.
type style struct {
	mark    string
	tone    plots.Tone
	meaning string
}

var styles = map[verdict.Verdict]style{
	verdict.Matches:   {"=", plots.Good, "the printed value lies in our 99% interval"},
	verdict.Close:     {"≈", plots.Fair, "outside the interval, but within the tolerance"},
	verdict.Better:    {"▲", plots.Above, "ours is better, beyond both"},
	verdict.Worse:     {"▼", plots.Below, "ours is worse, beyond both"},
	verdict.Undecided: {"?", plots.Unsure, "too few runs to tell"},
	verdict.Unprinted: {"", plots.Blank, "the paper has no legible value"},
	verdict.NotRun:    {"", plots.Absent, "not run"},
}

// explainedMark follows the mark of a mismatch that a hypothesis would explain.
const explainedMark = "†"

// short spells a number for a reader.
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
