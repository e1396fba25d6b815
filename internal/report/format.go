package report

import (
	"fmt"
	"math"
	"strconv"
	"strings"

	"github.com/antbench/antbench/internal/verdict"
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

// exact spells a number so that it reads back to the same bits.
func exact(x float64) string {
	if x == math.Trunc(x) && math.Abs(x) < 1e15 {
		return strconv.FormatInt(int64(x), 10)
	}
	return strconv.FormatFloat(x, 'g', -1, 64)
}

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

// Count spells a count of things, such as "1 run" or "54,000 runs".
func Count(n int, thing string) string {
	if n != 1 {
		thing += "s"
	}
	return grouped(n) + " " + thing
}

func grouped(n int) string {
	if n < 1000 {
		return strconv.Itoa(n)
	}
	return fmt.Sprintf("%s,%03d", grouped(n/1000), n%1000)
}

// Spelled writes counts by name, such as "2 holds, 3 reversed", leaving out zeros.
func Spelled[K ~string](order []K, counts map[K]int) string {
	var parts []string
	for _, name := range order {
		if counts[name] > 0 {
			parts = append(parts, fmt.Sprintf("%d %s", counts[name], name))
		}
	}
	return strings.Join(parts, ", ")
}
