package audit

import (
	"fmt"
	"math"
	"slices"

	"github.com/antbench/antbench/internal/experiment/study"
)

// A Quantity is what a table's bare headings, such as "Mean" and "Best", are of.
type Quantity string

// The quantities. The zero value stands for one that is not known.
const (
	Values Quantity = "values"
	Errors Quantity = "errors"
	// AsNamed is whatever the study's first metric is of.
	AsNamed Quantity = "named"
)

// Counterpart returns the metric of errors for one of values, and the other way
// round. It returns any other name as it is.
func Counterpart(name string) string {
	names := []string{values.mean, errs.mean, values.median, errs.median, values.best, errs.best, values.worst, errs.worst}
	if i := slices.Index(names, name); i >= 0 {
		return names[i^1]
	}
	return name
}

// Restate returns the cells, with those at the bare indices taken for a quantity.
func Restate(cells []study.PrintedCell, bare []int, q Quantity) []study.PrintedCell {
	cells = slices.Clone(cells)
	for _, i := range bare {
		if name := cells[i].Metric; errs.has(name) != (q == Errors) {
			cells[i].Metric = Counterpart(name)
		}
	}
	return cells
}

// Tell says whether the cells at the bare indices are values or errors, and why if it matters. Values
// crowd near an optimum, and errors lie far below it. Where the numbers do not show which they are, a
// study of errors has errors. Any other has values if that changes no flag, and else no quantity.
func Tell(s *study.Study, bare []int, facts Facts) (q Quantity, why string) {
	if q = Values; errs.has(s.Metrics[0]) {
		q = Errors
	}
	var v votes
	for _, i := range bare {
		cell := s.Published.Cells[i]
		row := s.Rows[cell.Row]
		switch {
		case !cell.Legible || row.MeanOf != nil:
		case row.Maximize || row.Design.Standing != "":
			return q, ""
		default:
			v.add(cell.Value, row.Optimum)
		}
	}
	switch {
	case v.all == 0:
		return q, ""
	case v.errors > 0 && v.errors >= 2*(v.above+v.below):
		return Errors, fmt.Sprintf("%d of %d numbers fit an error, and lie far from the optimum", v.errors, v.all)
	case v.above > v.below && v.above >= 4*v.errors:
		return Values, fmt.Sprintf("%d of %d numbers fit a value, and lie near the optimum or below 0", v.above, v.all)
	case q == Errors:
		return q, "the study is of errors"
	}
	flagged := func(q Quantity) []study.Flag { return checkCells(s, Restate(s.Published.Cells, bare, q), facts) }
	if slices.EqualFunc(flagged(Values), flagged(Errors), func(a, b study.Flag) bool { return *a.Row == *b.Row && a.Column == b.Column && a.Text == b.Text }) {
		return Values, "to take them for errors would change no flag"
	}
	return "", ""
}

// votes count the numbers on rows whose optimum is not 0.
type votes struct {
	all, errors  int
	above, below int // near the optimum
}

// add counts a number. The optimum is nil if it differs by instance.
func (v *votes) add(x float64, optimum *float64) {
	const noise = 1e-8
	if optimum != nil && math.Abs(*optimum) < noise {
		return
	}
	v.all++
	switch {
	case x < -noise && (optimum == nil || *optimum < 0):
		v.above++
	case optimum == nil || x < -noise: // the latter is neither
	case *optimum < 0 || x < *optimum/2:
		v.errors++
	case x < *optimum*0.99: // rounding may take a value a little below it
		v.below++
	case x < *optimum*1.25:
		v.above++
	}
}
