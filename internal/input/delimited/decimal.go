package delimited

import (
	"cmp"
	"strings"

	"github.com/antbench/antbench/internal/input/textfile"
)

// marks is a set of decimal marks.
type marks uint8

const (
	point marks = 1 << iota
	comma
)

// customary gives the decimal mark that usually goes with a separator.
var customary = map[byte]marks{',': point, blank: point, ';': comma}

// Numbers reads a column as numbers, one for each row. Those of an absent column are [Missing].
//
// Most cells have one reading, whatever their decimal mark. A cell with two, such as 1,000 or 1.000,
// takes the mark shown by the rest of its column, or else by the table's other numeric columns.
// Failing those, a point is decimal between commas, and a comma between semicolons.
// A cell that is still ambiguous is an error.
func (t *Table) Numbers(column string) ([]Number, error) { return t.NumbersAt(t.Index(column)) }

// NumbersAt is [Table.Numbers] for a column's place, from 0.
func (t *Table) NumbersAt(col int) ([]Number, error) {
	var own evidence
	var open []int // the rows that have two readings
	numbers := make([]Number, len(t.Rows))
	for i, row := range t.Rows {
		r := readBothWays(row.Cell(col))
		own.add(r)
		if numbers[i] = r.under(r.shows()); r.ambiguous() {
			open = append(open, i)
		}
	}
	if open == nil {
		return numbers, nil
	}
	shown := t.marksFor(own)
	for _, i := range open {
		r := readBothWays(t.Rows[i].Cell(col))
		// Custom is too weak to turn 874.851 into 874851, so it only confirms a decimal reading.
		mark := cmp.Or(shown, customary[t.separator]&r.asDecimal())
		if mark != point && mark != comma {
			return nil, t.ambiguity(t.Rows[i], col)
		}
		numbers[i] = r.under(mark)
	}
	return numbers, nil
}

// marksFor returns the marks that a column shows, or else those that the numeric columns do.
func (t *Table) marksFor(own evidence) marks {
	if own.shown != 0 {
		return own.shown
	}
	var others marks
	for i := range t.Columns {
		// Among words, "3.1" or "2,4" is as likely a section or a list.
		if e := t.survey(i); !e.hasWords {
			others |= e.shown
		}
	}
	// Beside 10 and 50, 1.000 may well be a count, so other columns cannot overrule the separator.
	if others != 0 && own.hasIntegers {
		others |= customary[t.separator]
	}
	return others
}

// evidence is what the cells of a column say about its decimal mark.
type evidence struct {
	shown                 marks
	hasWords, hasIntegers bool
}

func (e *evidence) add(r readings) {
	e.shown |= r.shows()
	if r.withPoint == r.withComma {
		e.hasWords = e.hasWords || r.withPoint.Kind == Word
		e.hasIntegers = e.hasIntegers || r.withPoint.Kind == Numeric
	}
}

func (t *Table) survey(col int) evidence {
	e, known := t.surveys[col]
	if known {
		return e
	}
	for _, row := range t.Rows {
		e.add(readBothWays(row.Cell(col)))
	}
	if t.surveys == nil {
		t.surveys = map[int]evidence{}
	}
	t.surveys[col] = e
	return e
}

// ambiguity advises an exponent, which shows the mark without claiming another digit. The advice keeps
// the cell's own mark, because the mended cell will settle the rest of its column.
func (t *Table) ambiguity(row Row, col int) error {
	cell := row.Cell(col)
	return textfile.Errorf(t.File, row.Line,
		"%s %q is ambiguous; write %se0 if its mark is decimal, or %s if it groups thousands",
		t.Name(col), cell, cell, strings.NewReplacer(".", "", ",", "").Replace(cell))
}

// readings are a cell's meanings under each decimal mark.
type readings struct{ withPoint, withComma Number }

// KindOf says what a cell holds, under whichever decimal mark makes it a number.
func KindOf(cell string) Kind {
	r := readBothWays(cell)
	return min(r.withPoint.Kind, r.withComma.Kind)
}

func readBothWays(cell string) readings {
	if r, ok := readPlain(cell); ok {
		return r
	}
	n := parseNumber(cell, ".")
	if !strings.ContainsAny(cell, ".,") {
		return readings{n, n}
	}
	return readings{n, parseNumber(cell, ",")}
}

func (r readings) under(mark marks) Number {
	if mark == comma {
		return r.withComma
	}
	return r.withPoint
}

func (r readings) ambiguous() bool {
	return r.withPoint.Kind == Numeric && r.withComma.Kind == Numeric && r.withPoint != r.withComma
}

// asDecimal returns the mark under which an ambiguous cell has a fraction.
func (r readings) asDecimal() marks {
	if r.withPoint.Unit < 1 {
		return point
	}
	return comma
}

// shows returns the only mark under which the cell is a number, if there is just one.
func (r readings) shows() marks {
	if r.withPoint.Kind == r.withComma.Kind {
		return 0
	}
	if r.withPoint.Kind == Numeric {
		return point
	}
	return comma
}
