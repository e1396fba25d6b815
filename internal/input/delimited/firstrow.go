package delimited

import (
	"slices"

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
		switch numeric := mostlyNumbers(body[:min(len(body), sampleRows)], col); {
		case isAbsent(cell):
		case numeric && isNumber(cell):
			p.numbers = append(p.numbers, readBothWays(cell).withPoint.Value)
		case slices.ContainsFunc(body, func(row Row) bool { return row.Cell(col) == cell }):
			p.familiar++
		case numeric:
			p.names = append(p.names, cell)
		default:
			p.novel = append(p.novel, columnName(cell))
		}
	}
	return p
}

// verdict reports whether the first row is a header.
func (p poll) verdict(t *Table) (bool, error) {
	asHeader, asData := len(p.names)+len(p.novel), len(p.numbers)+p.familiar
	switch {
	case asData == 0, p.familiar == 0 && p.numbered(t):
		return true, nil
	case len(p.names) == 0:
		return len(p.numbers) == 0 && asHeader > asData || slices.ContainsFunc(p.novel, isTargetName), nil
	case asHeader > asData, slices.ContainsFunc(p.names, isTargetName):
		return true, nil
	}
	return false, textfile.Errorf(t.File, t.Rows[0].Line,
		"this row may be a header or data, for %.40q stands above numbers; give every column a name that is no number, or mend the cell", p.names[0])
}

// numbered reports whether the row's numbers are evenly spaced names: 1,2,3,phase or 400,410,420,class,
// or the 0,1,2,3 that pandas gives to columns without names.
func (p poll) numbered(t *Table) bool {
	if len(p.numbers) < 3 {
		return false
	}
	step := p.numbers[1] - p.numbers[0]
	for i := 1; i < len(p.numbers); i++ {
		if step < 1 || p.numbers[i]-p.numbers[i-1] != step {
			return false
		}
	}
	return len(p.names)+len(p.novel) > 0 || p.numbers[0] == 0 && step == 1 && len(p.numbers) > 3 && t.hasFractions()
}

func (t *Table) hasFractions() bool {
	return slices.ContainsFunc(t.Rows[:min(len(t.Rows), sampleRows)], func(row Row) bool {
		return slices.ContainsFunc(row.cells, func(cell string) bool { return readBothWays(cell).shows() != 0 })
	})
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
