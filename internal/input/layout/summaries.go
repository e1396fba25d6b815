package layout

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/antbench/antbench/internal/input/sheet"
)

func (f *finder) keeps(label string) bool {
	return has(f.Keep, label) || has(f.Problems, label) || has(f.Algorithms, label)
}

// isSide reports whether a label names no algorithm or problem, but something that
// describes them or sums them up. In a long table, any name may be an algorithm's.
func (f *finder) isSide(d *field, label string) bool {
	switch {
	case d.role == Problem && f.KeepSummaries:
		return d.place == inHeader && !IsSummary(label) && describesProblem(label) && !f.keeps(label)
	case d.role == Problem:
		return (IsSummary(label) || d.place == inHeader && describesProblem(label)) && !f.keeps(label)
	case d.role == Algorithm && len(f.where(inHeader, Algorithm))+len(f.where(inHeader, Problem)) > 0:
		return (IsSummary(label) || describesProblem(label)) && !f.keeps(label)
	}
	return false
}

// sideLabels returns, for each row or column, the label for which it is left out, if any.
func (f *finder) sideLabels(place place, n int) []string {
	side := make([]string, n)
	for _, d := range f.fields {
		if d.place != place || d.role != Problem && d.role != Algorithm {
			continue
		}
		labels, found := distinct(d.labels), map[string]bool{}
		for _, label := range labels {
			if f.isSide(d, label) {
				found[label] = true
			}
		}
		if len(found) == len(labels) && d.role == Problem { // then nothing is summed up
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
	for i, label := range f.sideLabels(inHeader, len(f.columns)) {
		if _, given := f.givenRole(f.columns[i].Index); label == "" || given || !f.isWhatItSays(i, label) {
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

// isWhatItSays doubts that a column such as "Best" sums up its row, unless it is the
// row's least or greatest number in most rows. It may be an algorithm's name.
func (f *finder) isWhatItSays(column int, label string) bool {
	d := Describe(label)
	if !d.IsBare() || d.Statistic < Best || len(words(label)) > 1 || f.first(Measure) != nil {
		return true
	}
	var least, greatest int
	for _, row := range f.roughNumbers(sheet.Top(f.rows)) {
		var others []float64
		for i, x := range row {
			if !describesProblem(f.columns[i].Name) {
				others = append(others, x)
			}
		}
		if count(others, func(x float64) bool { return x < row[column] }) == 0 {
			least++
		}
		if count(others, func(x float64) bool { return x > row[column] }) == 0 {
			greatest++
		}
	}
	if len(f.columns) > 2 && 5*max(least, greatest) >= 4*len(sheet.Top(f.rows)) {
		return true
	}
	f.doubt(f.table.HeaderLine, "column %q is taken as holding scores; if it only sums up others, name it with --drop", label)
	return false
}

// doubtColumns warns of an algorithm whose numbers look like facts about the problems.
func (f *finder) doubtColumns() {
	const fewestRows, fewestColumns = 4, 3
	if len(f.where(inHeader, Algorithm)) == 0 || f.first(Measure) != nil || len(f.rows) < fewestRows || len(f.columns) < fewestColumns {
		return
	}
	isWhole := func(column Column) bool {
		return f.holds(column.Index, sheet.IsScore) && !f.holds(column.Index, isFraction)
	}
	wholes := count(f.columns, isWhole)
	for _, column := range f.columns {
		if len(f.columns)-wholes >= 2 && isWhole(column) && !f.keeps(column.Name) && !has(f.Drop, column.Name) && f.lean([]string{column.Name}) == 0 {
			f.doubt(f.table.HeaderLine, "column %.64q holds only whole numbers, unlike others; if it is no algorithm, name it with --drop", column.Name)
		}
	}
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
	f.checkLastRow()
}

// summaryBeforeLabels returns the first cell of a row, if that calls it a summary
// in a spare column, where the problem has no label of its own.
func (f *finder) summaryBeforeLabels(row int) string {
	first := f.leftmost()
	if first == nil || first.role != noRole {
		return ""
	}
	cells := f.rows[row].Cells
	if i := slices.IndexFunc(cells, func(cell string) bool { return cell != "" }); i+1 < len(cells) && cells[i+1] == "" && IsSummary(cells[i]) {
		return Label(cells[i])
	}
	return ""
}

func (f *finder) leftmost() *field {
	return firstWhere(f.fields, func(d *field) bool { return d.place == inRows })
}

// checkLastRow looks for a summary whose label is not known, as in another language.
func (f *finder) checkLastRow() {
	const fewestRows = 5
	problems, last := f.first(Problem), len(f.rows)-1
	if f.KeepSummaries || problems == nil || len(f.keys()) != 1 || problems.place != inRows || len(f.rows) < fewestRows || len(f.columns) < 2 {
		return
	}
	label := problems.labels[last]
	if strings.ContainsAny(label, "0123456789") || f.keeps(label) || looksLikeProblem(label) {
		return
	}
	numbers, what := f.roughNumbers(f.rows), fmt.Sprintf("row %.64q", label)
	switch {
	case sumsUp(numbers[last], numbers[:last]):
		f.leaveOut(f.rows[last].Line, what, ", as it holds the means or sums of the others; if it is a problem, name it with --keep")
		f.remove(inRows, append(make([]bool, last), true))
	case areRanks(numbers[last]) && 2*count(numbers, areRanks) < last:
		f.doubt(f.rows[last].Line, "%s looks like ranks; if it is no problem, name it with --drop", what)
	}
}

// roughNumbers reads the values with no care for grouping marks. What it cannot read is NaN.
func (f *finder) roughNumbers(rows []sheet.Row) [][]float64 {
	numbers := make([][]float64, len(rows))
	for i, row := range rows {
		for _, column := range f.columns {
			x, err := parseRough(sheet.ParseScore(sheet.Cell(row, column.Index)).Value)
			if err != nil {
				x = math.NaN()
			}
			numbers[i] = append(numbers[i], x)
		}
	}
	return numbers
}

// sumsUp reports whether a row holds the means, or the sums, of rows that differ clearly from them.
func sumsUp(row []float64, others [][]float64) bool {
	const rounding = 0.005
	near := func(a, b float64) bool { return math.Abs(a-b) <= rounding*math.Abs(b) }
	means, sums := true, true
	for column, x := range row {
		sum := 0.0
		for _, other := range others {
			sum += other[column]
		}
		spreadOut := slices.ContainsFunc(others, func(other []float64) bool { return math.Abs(other[column]-x) > 20*rounding*math.Abs(x) })
		repeated := slices.ContainsFunc(others, func(other []float64) bool { return near(other[column], x) })
		means = means && near(sum/float64(len(others)), x) && spreadOut
		sums = sums && near(sum, x) && !repeated
	}
	return means || sums
}

// areRanks reports whether some numbers could be the ranks, or mean ranks, of as many algorithms.
func areRanks(row []float64) bool {
	k, sum := float64(len(row)), 0.0
	for _, x := range row {
		if !(1 <= x && x <= k) {
			return false
		}
		sum += x
	}
	return math.Abs(sum-k*(k+1)/2) <= k/100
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
