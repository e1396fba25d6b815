package journal

import (
	"math"
	"slices"
	"strconv"
	"strings"
)

// A numberFormat is how every mean and standard deviation of a table is written.
type numberFormat struct {
	notation byte // 'f' or 'E', as in strconv
	decimals int
}

const (
	usualDecimals = 2
	mostDecimals  = 5
	// Means between these sizes keep three digits or more without an exponent.
	leastPlain, mostPlain = 1, 1e6
)

func (f numberFormat) text(x float64) string {
	switch {
	case math.IsNaN(x):
		return noValue
	case x < 0:
		return "−" + f.text(-x)
	case math.IsInf(x, 1):
		return "∞"
	}
	return strings.TrimPrefix(strconv.FormatFloat(x, f.notation, f.decimals, 64), "-") // of a negative zero
}

// numberFormat chooses the notation, and adds decimals while they show the
// winner on more than a quarter of the rows.
func (j *judged) numberFormat() numberFormat {
	f := numberFormat{'f', usualDecimals}
	if slices.ContainsFunc(slices.Concat(j.entries...), entry.needsExponent) {
		f.notation = 'E'
	}
	unavoidable := j.hiddenWinners(numberFormat{f.notation, mostDecimals})
	for j.hiddenWinners(f)-unavoidable > len(j.Rows)/4 {
		f.decimals++
	}
	return f
}

func (e entry) needsExponent() bool {
	if math.IsInf(e.mean, 0) {
		return false
	}
	size := math.Abs(e.mean)
	return 0 < size && size < leastPlain || size >= mostPlain || e.stdDev >= mostPlain
}

// hiddenWinners counts the rows on which a mean looks like the best one, but is not.
func (j *judged) hiddenWinners(f numberFormat) (rows int) {
	for _, entries := range j.entries {
		best := slices.IndexFunc(entries, func(e entry) bool { return e.best })
		if best >= 0 && slices.ContainsFunc(entries, func(e entry) bool { return !e.best && f.text(e.mean) == f.text(entries[best].mean) }) {
			rows++
		}
	}
	return rows
}
