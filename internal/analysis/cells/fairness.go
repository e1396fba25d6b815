package cells

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/antbench/antbench/internal/output/format"
)

// These notes stand beside a table or a claim, and say what makes its
// comparisons unequal. Each is a sentence, or empty if there is nothing to say.

// mostNamed is how many cells or problems a note names.
const mostNamed = 3

// OwnRows replaces each mean row by its parts.
func (res *Results) OwnRows(rows []int) []int {
	var own []int
	for _, r := range rows {
		if parts := res.Study.Rows[r].MeanOf; parts != nil {
			own = append(own, parts...)
		} else {
			own = append(own, r)
		}
	}
	return slices.Compact(slices.Sorted(slices.Values(own)))
}

// RowsByName sorts rows by problem and dimension. What is said about them then
// does not depend on their order in the spec.
func (res *Results) RowsByName(rows []int) []int {
	return slices.SortedFunc(slices.Values(rows), func(a, b int) int {
		x, y := res.Study.Rows[a], res.Study.Rows[b]
		return cmp.Or(strings.Compare(x.Problem, y.Problem), cmp.Compare(x.Dim, y.Dim))
	})
}

// ColumnsByName sorts columns by label.
func (res *Results) ColumnsByName(columns []int) []int {
	return slices.SortedFunc(slices.Values(columns), func(a, b int) int { return strings.Compare(res.Label(a), res.Label(b)) })
}

// allowance is the evaluations that a run had, tuning included. One that stops
// early by its own choice has still had its budget.
func (r Runs) allowance() float64 {
	var spent, tuning float64
	for _, run := range r.Done {
		spent += float64(run.Evaluations)
		tuning += run.Tuning()
	}
	n := float64(len(r.Done))
	return max(float64(r.Evaluations), spent/n) + tuning/n
}

// UnequalEvaluations names the two cells of a row, one among the columns and one
// among the rivals, whose evaluations differ most.
func (res *Results) UnequalEvaluations(rows, columns, rivals []int) string {
	const fair = 1.05 // a last generation may be cut short
	widest, note := fair, ""
	columns, rivals = res.ColumnsByName(columns), res.ColumnsByName(rivals)
	for _, r := range res.RowsByName(res.OwnRows(rows)) {
		ours, theirs := res.allowances(r, columns), res.allowances(r, rivals)
		for _, pair := range [][2]allowance{{ours.most, theirs.least}, {theirs.most, ours.least}} {
			more, less := pair[0], pair[1]
			if ratio := more.evaluations / less.evaluations; less.evaluations > 0 && ratio > widest {
				widest = ratio
				note = fmt.Sprintf("Unequal evaluations: on %s, %s had %s in a run and %s had %s, so %s times as many.",
					res.Study.Rows[r], res.Label(more.column), more, res.Label(less.column), less, format.Exact(format.Rounded(ratio, 2)))
			}
		}
	}
	return note
}

type allowance struct {
	column      int
	evaluations float64
	tuned       bool
}

func (a allowance) String() string {
	text := format.Grouped(int(math.Round(a.evaluations)))
	if a.tuned {
		text += " (tuning included)"
	}
	return text
}

type allowances struct{ least, most allowance }

func (res *Results) allowances(r int, columns []int) (ends allowances) {
	for _, c := range columns {
		runs := res.Runs[r][c]
		if len(runs.Done) == 0 {
			continue
		}
		a := allowance{c, runs.allowance(), runs.Done[0].Tuning() > 0}
		if ends.least.evaluations == 0 || a.evaluations < ends.least.evaluations {
			ends.least = a
		}
		if a.evaluations > ends.most.evaluations {
			ends.most = a
		}
	}
	return ends
}

// Failures names the cells that have failed runs.
func (res *Results) Failures(rows, columns []int) string {
	var cells []string
	total, columns := 0, res.ColumnsByName(columns)
	for _, r := range res.RowsByName(res.OwnRows(rows)) {
		for _, c := range columns {
			if runs := res.Runs[r][c]; len(runs.Failed) > 0 {
				total += len(runs.Failed)
				cells = append(cells, fmt.Sprintf("%s on %s (%d of %d)", res.Label(c), res.Study.Rows[r], len(runs.Failed), runs.Runs))
			}
		}
	}
	if total == 0 {
		return ""
	}
	return fmt.Sprintf("%s failed: %s.", format.Count(total, "run"), firstOf(cells, "cell"))
}

// Ranges gives the search and starting ranges of some rows. Of many problems it
// names only those that start in a part of their range.
func (res *Results) Ranges(rows []int) string {
	var all, narrow []string
	for _, r := range res.RowsByName(res.OwnRows(rows)) {
		row := res.Study.Rows[r]
		text := row.Problem + " " + row.SearchRange
		if row.StartRange != row.SearchRange {
			text += ", starting in " + row.StartRange
		}
		if row.SearchRange == "" || !slices.ContainsFunc(res.Runs[r], Runs.Tried) || slices.Contains(all, text) {
			continue
		}
		if all = append(all, text); row.StartRange != row.SearchRange {
			narrow = append(narrow, text)
		}
	}
	switch {
	case 0 < len(all) && len(all) <= mostNamed:
		return "Ranges: " + strings.Join(all, "; ") + "."
	case len(narrow) > 0:
		return "Runs start in a part of the range: " + firstOf(narrow, "problem") + "."
	}
	return ""
}

func firstOf(texts []string, thing string) string {
	if len(texts) <= mostNamed {
		return strings.Join(texts, "; ")
	}
	return strings.Join(texts[:mostNamed], "; ") + "; and " + format.Count(len(texts)-mostNamed, "more "+thing)
}
