// Package audit finds the printed numbers that cannot be right, whatever
// algorithm made them. It needs no run.
//
// A printed number stands for all values that would be rounded or cut off to it,
// and an illegible one for any value.
// A number is flagged only if none of those would fit.
package audit

import (
	"cmp"
	"fmt"
	"math"

	"github.com/antbench/antbench/internal/experiment/study"
)

// The checks.
const (
	outOfRange       = "range"
	impossibleSpread = "spread"
	inconsistent     = "consistency"
)

// Facts is what is known of a table besides its study.
type Facts interface {
	// Worst returns the worst value within a row's bounds, or a value beyond it.
	Worst(row int) (value float64, known bool)
	// Attainable returns, sorted, all values that a cell's runs can end with, or
	// nil if they are too many.
	Attainable(row, column int) []float64
}

// Check audits a study's printed numbers.
func Check(s *study.Study, facts Facts) ([]study.Flag, error) {
	cells := map[place]*cell{}
	for _, printed := range s.Published.Cells {
		at := place{printed.Row, printed.Column}
		if cells[at] == nil {
			cells[at] = &cell{place: at, study: s, facts: facts, printed: map[string]study.Printed{}}
		}
		if printed.Legible {
			cells[at].printed[printed.Metric] = printed.Printed
		}
	}
	var flags []study.Flag
	for _, printed := range s.Published.Cells {
		if !printed.Legible {
			continue
		}
		if check, reason := cells[place{printed.Row, printed.Column}].audit(printed.Metric); reason != "" {
			flags = append(flags, study.Flag{
				Row: new(printed.Row), Column: printed.Column, Metric: printed.Metric, Text: printed.Text, Check: check, Reason: reason,
			})
		}
	}
	if s.Published.Partial {
		return flags, nil
	}
	more, err := checkSummaries(s)
	return append(flags, more...), err
}

type place struct{ row, column int }

// A span is all values from low to high.
type span struct{ low, high float64 }

var anything = span{math.Inf(-1), math.Inf(1)}

func exactly(x float64) span { return span{x, x} }

// spanOf returns what a printed number may stand for.
func spanOf(p study.Printed) span {
	if !p.Legible {
		return anything
	}
	// The margin absorbs the error of turning decimal digits into a double.
	size, margin := math.Abs(p.Value), float64(math.Abs(p.Value)*1e-14)
	sizes := span{size - float64(p.Unit/2) - margin, size + p.Unit + margin}
	switch {
	case p.Value < 0:
		return sizes.negated()
	case p.Value == 0:
		return span{-p.Unit, p.Unit}
	}
	return sizes
}

func (s span) negated() span         { return span{-s.high, -s.low} }
func (s span) minus(other span) span { return span{s.low - other.high, s.high - other.low} }
func (s span) within(other span) span {
	return span{max(s.low, other.low), min(s.high, other.high)}
}

// size is the span of the absolute values.
func (s span) size() span { return span{max(s.low, -s.high, 0), max(-s.low, s.high)} }

// misses says how a span lies wholly outside the allowed one, which has a cause.
// It is empty if the two meet.
func (s span) misses(allowed span, cause string) string {
	switch {
	case s.high < allowed.low:
		return fmt.Sprintf("%s at least %.5g", cause, allowed.low)
	case s.low > allowed.high:
		return fmt.Sprintf("%s at most %.5g", cause, allowed.high)
	}
	return ""
}

// bounded returns the span between two ends, of which either may be unknown.
func bounded(low, high *float64) span {
	return span{*cmp.Or(low, &anything.low), *cmp.Or(high, &anything.high)}
}
