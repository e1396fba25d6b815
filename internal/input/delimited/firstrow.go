package delimited

import (
	"slices"
	"strconv"

	"github.com/antbench/antbench/internal/input/textfile"
)

// targetNames give a header away even when its other names are numbers.
var targetNames = []string{"class", "label", "target", "category", "outcome"}

// A poll sorts the cells of the first row by how they compare with the rest of their columns.
type poll struct {
	names    []string  // words above numbers
	numbers  []float64 // numbers above numbers
	novel    []string  // words that do not come again below
	familiar int       // words that do

	counted   int  // cells that count 0, 1, 2 and so on from the first, as pandas names columns
	unmatched bool // one of those does not come again below
	overWords bool // one of those stands above words
}

func (t *Table) pollFirstRow(h header) poll {
	var body []Row
	for _, row := range t.Rows {
		if !h.repeatedBy(row.cells) {
			body = append(body, row)
		}
	}
	var p poll
	for col := range t.Columns {
		cell := t.Rows[0].Cell(col)
		numeric := mostlyNumbers(body[:min(len(body), sampleRows)], col)
		recurs := slices.ContainsFunc(body, func(row Row) bool { return row.Cell(col) == cell })
		if col == t.firstNamed()+p.counted && t.spells(cell, p.counted) {
			p.counted++
			p.unmatched = p.unmatched || !recurs
			p.overWords = p.overWords || !recurs && !numeric
		}
		switch {
		case isAbsent(cell):
		case numeric && isNumber(cell):
			p.numbers = append(p.numbers, readBothWays(cell).withPoint.Value)
		case recurs:
			p.familiar++
		case numeric:
			p.names = append(p.names, cell)
		default:
			p.novel = append(p.novel, columnName(cell))
		}
	}
	return p
}

// spells reports whether a cell is a column's number, as pandas writes it from an index of integers or of floats.
// Alone, 0.0,1.0 is far more likely the first point of a curve.
func (t *Table) spells(cell string, n int) bool {
	return cell == strconv.Itoa(n) || len(t.Columns) > 2 && cell == strconv.Itoa(n)+".0"
}

// firstNamed is 1 if the first row leaves room for row names, and otherwise 0.
func (t *Table) firstNamed() int {
	if t.Rows[0].Cell(0) == "" {
		return 1
	}
	return 0
}

// namedByPandas reports whether the first row is 0,1,2 or the like, and cannot well be data.
// One more cell may follow: a name, or the 0 of a second frame that was joined on.
func (p poll) namedByPandas(t *Table) bool {
	switch after := withoutTrailingEmpty(t.Rows[0].cells[t.firstNamed()+p.counted:]); {
	case p.counted < 2 || len(after) > 1 || !p.unmatched:
		return false
	case len(after) == 0 || t.spells(after[0], 0):
		return p.counted > 2 || p.overWords
	}
	return p.familiar == 0 && !isNumber(t.Rows[0].Cell(len(t.Columns)-1)) && len(p.names)+len(p.novel) > 0
}

// verdict reports whether the first row is a header.
func (p poll) verdict(t *Table) (bool, error) {
	asHeader, asData := len(p.names)+len(p.novel), len(p.numbers)+p.familiar
	switch {
	case asData == 0, p.familiar == 0 && p.numbered(), p.namedByPandas(t):
		return true, nil
	case p.counted >= 2 && t.firstNamed()+p.counted == len(t.Columns):
		return false, textfile.Errorf(t.File, t.Rows[0].Line,
			"this row may be a header or data, for it numbers the columns from 0; give every column a name that is no number")
	case len(p.names) == 0:
		return len(p.numbers) == 0 && asHeader > asData || slices.ContainsFunc(p.novel, isTargetName), nil
	case asHeader > asData, slices.ContainsFunc(p.names, isTargetName):
		return true, nil
	}
	return false, textfile.Errorf(t.File, t.Rows[0].Line,
		"this row may be a header or data, for %.40q stands above numbers; give every column a name that is no number, or mend the cell", p.names[0])
}

// numbered reports whether the row's numbers are evenly spaced names: 1,2,3,phase or 400,410,420,class.
func (p poll) numbered() bool {
	if len(p.numbers) < 3 {
		return false
	}
	step := p.numbers[1] - p.numbers[0]
	for i := 1; i < len(p.numbers); i++ {
		if step < 1 || p.numbers[i]-p.numbers[i-1] != step {
			return false
		}
	}
	return len(p.names)+len(p.novel) > 0
}

func mostlyNumbers(rows []Row, col int) bool {
	lead := 0
	for _, row := range rows {
		if cell := row.Cell(col); isNumber(cell) {
			lead++
		} else if !isAbsent(cell) {
			lead--
		}
	}
	return lead > 0
}

func isAbsent(cell string) bool     { return cell == "?" || KindOf(cell) == Missing }
func isTargetName(name string) bool { return slices.Contains(targetNames, columnName(name)) }
