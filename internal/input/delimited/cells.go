package delimited

import (
	"iter"
	"strings"
)

// This file serves readers that find the header themselves.

// A Record is a row of text, split into cells.
type Record struct {
	Line  int // where it begins, from 1
	Cells []string
	// Fault tells of a quote that is not closed, which a title may have and a row may not.
	Fault error
}

// Records splits text at a separator, and skips empty rows and rules. A space stands for any blanks.
func Records(file, text string, separator byte) iter.Seq[Record] {
	return func(yield func(Record) bool) {
		var cells []string
		for s := (scanner{file: file, separator: separator, rest: text, line: 1}); s.rest != ""; {
			start := s
			var err error
			if cells, err = s.record(make([]string, 0, len(cells))); err != nil {
				line, _, _ := strings.Cut(start.rest, "\n")
				cells = strings.Split(strings.ReplaceAll(line, `"`, ""), string(separator))
				s = start
				s.skipLine()
			}
			if !isFiller(cells) && !yield(Record{start.line, cells, err}) {
				return
			}
		}
	}
}

// NewTable makes a table of records, such as to read their numbers.
func NewTable(file string, separator byte, columns []string, records []Record) *Table {
	t := &Table{File: file, Columns: columns, Rows: make([]Row, len(records)), separator: separator}
	for i, record := range records {
		t.Rows[i] = Row{Line: record.Line, table: t, cells: record.Cells}
	}
	return t
}

// CheckWidth refuses a record whose cells may have slipped out of the table's columns.
// The header's width counts the empty cells at its end.
func (t *Table) CheckWidth(record Record, headerWidth int) error {
	return t.checkWidth(Row{Line: record.Line, cells: record.Cells}, headerWidth)
}
