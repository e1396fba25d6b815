package layout

import (
	"fmt"
	"math"
	"regexp"
	"slices"

	"github.com/antbench/antbench/internal/input/sheet"
)

// This file judges rows and columns by their numbers, because no list of names is complete.

// isWhatItSays doubts that a column such as "Best" sums up its row, unless it is the
// row's least or greatest number in most rows. It may be an algorithm's name.
func (f *finder) isWhatItSays(column int, label string) bool {
	if Describe(label).Is(Rank) && len(f.where(inHeader, Algorithm)) > 0 && !f.mayHoldRanks(column) {
		f.doubt(f.table.HeaderLine, "column %q is taken as holding scores, as its numbers are no ranks; if it is no algorithm, name it with --drop", label)
		return false
	}
	if d := Describe(label); !d.IsBare() || d.Statistic < Best || len(words(label)) > 1 || f.first(Measure) != nil {
		return true
	}
	rows := f.roughNumbers(sheet.Top(f.rows))
	hasLower, hasHigher := make([]bool, len(rows)), make([]bool, len(rows))
	for other := range f.columns {
		if describesProblem(f.columns[other].Name) {
			continue
		}
		for i, row := range rows {
			hasLower[i], hasHigher[i] = hasLower[i] || row[other] < row[column], hasHigher[i] || row[other] > row[column]
		}
	}
	isTrue := func(b bool) bool { return b }
	if exceptions := min(count(hasLower, isTrue), count(hasHigher, isTrue)); len(f.columns) > 2 && 5*exceptions <= len(rows) {
		return true
	}
	f.doubt(f.table.HeaderLine, "column %q is taken as holding scores; if it only sums up others, name it with --drop", label)
	return false
}

// mayHoldRanks tells a column of ranks from an algorithm that is called "Rank".
func (f *finder) mayHoldRanks(column int) bool {
	most := float64(max(len(f.rows), len(f.columns)))
	return !slices.ContainsFunc(f.roughNumbers(sheet.Top(f.rows)), func(row []float64) bool { return row[column] < 0 || row[column] > most })
}

// doubtColumns warns of an algorithm that may be a fact about the problems.
func (f *finder) doubtColumns() {
	const fewestRows, fewestColumns = 4, 3
	if len(f.where(inHeader, Algorithm)) == 0 || f.first(Measure) != nil || len(f.rows) < fewestRows || len(f.columns) < fewestColumns {
		return
	}
	isWhole := func(c Column) bool { return f.holds(c.Index, sheet.IsScore) && !f.holds(c.Index, isFraction) }
	isConstant := func(c Column) bool {
		return !f.holds(c.Index, func(cell string) bool { return cell != sheet.Cell(f.rows[0], c.Index) })
	}
	wholes, constants := count(f.columns, isWhole), count(f.columns, isConstant)
	for i, c := range f.columns {
		var why string
		switch {
		case f.keeps(c.Name), has(f.Drop, c.Name), f.lean([]string{c.Name}) != 0:
			continue
		case len(f.columns)-wholes >= 2 && isWhole(c):
			why = "holds only whole numbers, unlike others"
		case len(f.columns)-constants >= 2 && isConstant(c) && f.holds(c.Index, sheet.IsScore):
			why = "has the same number in every row"
		case slices.ContainsFunc(words(c.Name), isFactWord):
			why = "has a name that seems to describe the problems"
		case f.isOddBound(i):
			why = "is never above the others, as an optimum would be"
		default:
			continue
		}
		f.doubt(f.table.HeaderLine, "column %.64q %s; if it is no algorithm, name it with --drop", c.Name, why)
	}
}

// isOddBound reports whether a column is the least in every row, and the only one
// whose name is a plain word among those of algorithms.
func (f *finder) isOddBound(column int) bool {
	isPlain := func(c Column) bool { return f.lean([]string{c.Name}) == 0 && plainWord.MatchString(c.Name) }
	known := count(f.columns, func(c Column) bool { return f.lean([]string{c.Name}) < 0 })
	if known < 2 || !isPlain(f.columns[column]) || count(f.columns, isPlain) > 1 {
		return false
	}
	return !slices.ContainsFunc(f.roughNumbers(sheet.Top(f.rows)), func(row []float64) bool {
		return slices.ContainsFunc(row, func(x float64) bool { return x < row[column] })
	})
}

// plainWord matches words such as "Record", and no acronym.
var plainWord = regexp.MustCompile(`^(\p{Lu}\p{Ll}{3}|\p{Lo})[\p{Ll}\p{Lo} .]*$`)

// checkLastRows looks for summaries whose labels are not known, as in another language.
func (f *finder) checkLastRows() {
	const fewestAbove = 4
	problems := f.first(Problem)
	if f.KeepSummaries || problems == nil || problems.place != inRows || len(f.keys()) != 1 || len(f.columns) < 2 {
		return
	}
	first := len(f.rows)
	for first > 0 && !hasDigit(problems.labels[first-1]) {
		first--
	}
	// Below F1, F2 and so on, a few rows with no number stand out. Otherwise only the last is checked.
	standOut := 2*first > len(f.rows) && count(problems.labels, hasDigit) == first
	if !standOut {
		first = max(first, len(f.rows)-1)
	}
	if first < fewestAbove || first == len(f.rows) {
		return
	}
	numbers, unwanted := f.roughNumbers(f.rows), make([]bool, len(f.rows))
	ranksAbove := count(numbers[:first], areRanks)
	for i := first; i < len(f.rows); i++ {
		label, line := problems.labels[i], f.rows[i].Line
		what, isRanks := fmt.Sprintf("row %.64q", label), areRanks(numbers[i]) && 2*ranksAbove < first
		switch {
		case f.keeps(label), has(f.Drop, label), looksLikeProblem(label):
		case sumsUp(numbers[i], numbers[:first]), isRanks && standOut:
			unwanted[i] = true
			f.leaveOut(line, what, ", as it seems to hold the means, sums or ranks of the others; if it is a problem, name it with --keep")
		case isRanks:
			f.doubt(line, "%s looks like ranks; if it is no problem, name it with --drop", what)
		case standOut:
			f.doubt(line, "%s is not numbered like those above it; if it is no problem, name it with --drop", what)
		case mentionsSummary(label) && count(problems.labels, mentionsSummary) == 1:
			f.doubt(line, "%s has a name that seems to sum up the others; if it is no problem, name it with --drop", what)
		}
	}
	f.remove(inRows, unwanted)
}

func mentionsSummary(label string) bool {
	return slices.ContainsFunc(words(label), func(word string) bool { return isMeasureWord(word) || summaryWords[word] })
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
