package layout

import (
	"fmt"
	"strings"

	"github.com/antbench/antbench/internal/input/sheet"
)

func (f *finder) keeps(label string) bool {
	return has(f.Keep, label) || has(f.Problems, label) || has(f.Algorithms, label)
}

// isSide reports whether a label names no algorithm or problem, but something that
// describes them or sums them up. In a long table, any name may be an algorithm's.
func (f *finder) isSide(d *field, label string) bool {
	isNumbered := label != "" && isDigits(label[len(label)-1:]) && !strings.Contains(label, " ")
	if isNumbered || f.keeps(label) {
		return false
	}
	switch d.role {
	case Algorithm:
		return f.isWide() && (IsSummary(label) || describesProblem(label) || testName.MatchString(label))
	case Problem:
		if IsSummary(label) {
			return !f.KeepSummaries
		}
		return d.place == inHeader && describesProblem(label)
	}
	return !f.KeepSummaries && !sheet.IsMissing(label) && IsSummary(label) // of runs or dimensions
}

// sideLabels returns, for each row or column, the label for which it is left out, if any.
func (f *finder) sideLabels(place place, n int) []string {
	side := make([]string, n)
	for _, d := range f.fields {
		if d.place != place || d.role == Measure || d.role == noRole {
			continue
		}
		labels, found := distinct(d.labels), map[string]bool{}
		for _, label := range labels {
			if f.isSide(d, label) {
				found[label] = true
			}
		}
		if len(found) == len(labels) && d.role != Algorithm { // then nothing is summed up
			continue
		}
		for i, label := range d.labels {
			if found[label] {
				side[i] = label
			}
		}
	}
	return side
}

// leaveOutColumns turns the columns that only describe the rows into spare fields.
func (f *finder) leaveOutColumns() {
	unwanted := make([]bool, len(f.columns))
	isSide := map[string]bool{"": false}
	for i, label := range f.sideLabels(inHeader, len(f.columns)) {
		if _, judged := isSide[label]; !judged {
			isSide[label] = f.isWhatItSays(i, label)
		}
		if _, given := f.givenRole(f.columns[i].Index); given || !isSide[label] {
			continue
		}
		unwanted[i] = true
		if name := f.columns[i].Name; isSize(label) {
			f.addColumn(f.columns[i].Index, noRole)
		} else {
			f.leaveOut(f.table.HeaderLine, fmt.Sprintf("column %.64q", name), ", as it seems to describe or sum up the others; if it holds scores, name it with --keep")
		}
	}
	f.remove(inHeader, unwanted)
	f.doubtColumns()
}

// leaveOutRows removes the rows that sum up the others, by their labels or by their numbers.
func (f *finder) leaveOutRows() {
	side, unwanted := f.sideLabels(inRows, len(f.rows)), make([]bool, len(f.rows))
	reported := map[string]bool{}
	for i, label := range side {
		if label == "" && !f.KeepSummaries {
			label = f.summaryBeforeLabels(i)
		}
		if unwanted[i] = label != ""; unwanted[i] && !reported[label] {
			reported[label] = true
			f.leaveOut(f.rows[i].Line, fmt.Sprintf("row %.64q", label), " as a summary; if it holds scores, name it with --keep")
		}
	}
	f.remove(inRows, unwanted)
	f.checkLastRows()
}

// summaryBeforeLabels returns the first cell of a row, if that calls it a summary
// in another column than the problems', and the next cell is empty.
func (f *finder) summaryBeforeLabels(row int) string {
	first := firstWhere(f.fields, func(d *field) bool { return d.place == inRows })
	if first == nil || first.role != noRole && (first.role != Algorithm || f.isWide()) {
		return ""
	}
	cells := f.rows[row].Cells
	if len(cells) > 1 && cells[1] == "" && IsSummary(cells[0]) && !f.keeps(cells[0]) {
		return Label(cells[0])
	}
	return ""
}

// reportRemarks names the rows that hold only a remark, unless they serve as labels.
func (f *finder) reportRemarks() {
	labels := map[string]bool{}
	if headings := firstWhere(f.fields, func(d *field) bool { return d.isHeading && d.role != noRole }); headings != nil {
		for _, label := range headings.labels {
			labels[label] = true
		}
	}
	for _, r := range f.remarks {
		if !labels[r.text] {
			f.leaveOut(r.line, fmt.Sprintf("row %.64q", r.text), ", as it has no score")
		}
	}
}
