// Package verdict judges one printed number against our runs.
// docs/verdicts.md gives the rule and its measured error rates.
package verdict

import (
	"fmt"
	"math"

	"github.com/antbench/antbench/internal/experiment/metric"
	"github.com/antbench/antbench/internal/experiment/study"
)

// A Verdict is the outcome for one printed number.
type Verdict string

// The verdicts.
const (
	Matches   Verdict = "matches"
	Close     Verdict = "close"
	Better    Verdict = "better"
	Worse     Verdict = "worse"
	Undecided Verdict = "undecided"
	Unprinted Verdict = "unprinted"
	NotRun    Verdict = "not-run"
)

// All lists the verdicts in the order of a report.
var All = []Verdict{Matches, Close, Better, Worse, Undecided, Unprinted, NotRun}

var marks = map[Verdict]string{Matches: "=", Close: "≈", Better: "▲", Worse: "▼", Undecided: "?"}

// Mark returns the sign that stands for the verdict in a table, if any does.
func (v Verdict) Mark() string { return marks[v] }

// Agrees reports whether the printed number came out again.
func (v Verdict) Agrees() bool { return v == Matches || v == Close }

// Disagrees reports whether the printed number did not come out again.
func (v Verdict) Disagrees() bool { return v == Better || v == Worse }

const (
	// fewestRuns are needed for any verdict, unless the paper made no more.
	fewestRuns = 5
	// An interval is wide if one end is this many times as far from the bound as the other,
	widestRatio = 10
	// or, where there is no bound, if it spans this many tolerances.
	widestSpan = 5
)

// A Rule judges numbers of one kind.
type Rule struct {
	Tolerance      study.Tolerance
	HigherIsBetter bool
	// Undirected says that no value is better than another, as of a tuned parameter.
	Undirected bool
	// Bound, if known, is the best value possible.
	Bound *float64
}

// Judge returns the verdict on a printed number, and what a reader should know about it.
func (r Rule) Judge(ours float64, f Forecast, printed study.Printed) (v Verdict, note string) {
	// The margin absorbs the error of turning decimal digits into a double.
	rounding := float64(printed.Unit/2) + float64(math.Abs(printed.Value)*1e-14)
	inside := f.Low-rounding <= printed.Value && printed.Value <= f.High+rounding
	fewer := f.Runs < f.PaperRuns
	switch {
	case !printed.Legible:
		return Unprinted, ""
	case fewer && f.Runs < fewestRuns:
		return Undecided, fmt.Sprintf("a verdict needs %d runs", min(fewestRuns, f.PaperRuns))
	case ours == metric.Never && printed.Value == metric.Never:
		return Matches, ""
	case inside && f.High >= math.MaxFloat64:
		return Undecided, "inside an interval that has no upper end"
	case inside && r.wide(ours, f, rounding) && fewer:
		return Undecided, fmt.Sprintf("inside an interval too wide to count from %d runs", f.Runs)
	case inside && r.wide(ours, f, rounding):
		return Matches, "the interval is wide even at the paper's number of runs"
	case inside:
		return Matches, ""
	case math.Abs(ours-printed.Value) <= r.slack(printed.Value), r.solved(ours) && r.solved(printed.Value):
		return Close, ""
	case r.Undirected:
		return Undecided, "it differs, but no value is better than another"
	case (printed.Value < f.Low) != r.HigherIsBetter:
		return Worse, ""
	case r.solved(ours) && fewer:
		return Better, fmt.Sprintf("every run reached the optimum, but %d runs can miss a rare failure", f.Runs)
	}
	return Better, ""
}

// slack is how far from a value another may be and still be close.
func (r Rule) slack(value float64) float64 {
	return max(r.Tolerance.Absolute, r.Tolerance.Relative*math.Abs(value))
}

func (r Rule) solved(value float64) bool {
	return r.Bound != nil && math.Abs(value-*r.Bound) <= r.Tolerance.Solved
}

// wide reports whether lying in the interval would say little.
func (r Rule) wide(ours float64, f Forecast, rounding float64) bool {
	if f.High-f.Low <= 2*rounding || r.solved(f.Low) && r.solved(f.High) {
		return false
	}
	if r.Bound == nil {
		return f.High-f.Low > widestSpan*r.slack(ours)
	}
	low, high := math.Abs(f.Low-*r.Bound), math.Abs(f.High-*r.Bound)
	return max(low, high) > widestRatio*min(low, high)
}
