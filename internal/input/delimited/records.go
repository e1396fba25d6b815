package delimited

import (
	"slices"
	"strings"

	"github.com/antbench/antbench/internal/input/textfile"
)

// The limits of a table of records.
const (
	maxColumns = 10_000
	maxCells   = 20_000_000
)

// ParseRecords reads a table of which no column's name is known, such as a dataset: an ARFF or KEEL
// file, or delimited text with or without a header, which may also be split at blanks.
// The separator and the header are told by their shape. Every row must have a cell in every column.
func ParseRecords(file, text string) (*Table, error) {
	if isARFF(text) {
		return parseARFF(file, text)
	}
	s, err := findShape(file, text)
	if err != nil {
		return nil, err
	}
	t, err := s.read()
	if err != nil {
		return nil, err
	}
	if err := t.takeHeader(); err != nil {
		return nil, err
	}
	// Without a header below it, what looked like a title may be a damaged row.
	if t.HeaderLine == 0 && s.misfit != nil {
		return nil, t.checkRecord(*s.misfit)
	}
	return t, t.checkRecords()
}

// ParseRows reads records that are known to have no header and no title. A space as the separator stands for any blanks.
func ParseRows(file, text string, separator byte) (*Table, error) {
	s := measure(scanner{file: file, separator: separator, rest: text, line: 1})
	t, err := s.read()
	if err != nil {
		return nil, err
	}
	return t, t.checkRecords()
}

func (s shape) read() (*Table, error) {
	t := &Table{File: s.body.file, Columns: make([]string, s.width), separator: s.body.separator}
	if err := t.checkSize(strings.Count(s.body.rest, "\n")); err != nil {
		return nil, err
	}
	return t, t.readRows(s.body, s.body.isComment)
}

func (t *Table) checkSize(rows int) error {
	if len(t.Columns) > maxColumns {
		return textfile.Errorf(t.File, 0, "has %d columns; the limit is %d", len(t.Columns), maxColumns)
	}
	if rows*len(t.Columns) > maxCells {
		return textfile.Errorf(t.File, 0, "has %d lines of %d columns; the limit is %d cells", rows, len(t.Columns), maxCells)
	}
	return nil
}

func (t *Table) checkRecords() error {
	if len(t.Rows) == 0 {
		return textfile.Errorf(t.File, t.HeaderLine, "has no rows of data")
	}
	for _, row := range t.Rows {
		if err := t.checkRecord(row); err != nil {
			return err
		}
	}
	return nil
}

func (t *Table) checkRecord(row Row) error {
	if fits(row.cells, len(t.Columns)) {
		return nil
	}
	advice := "write ? for a missing value, and remove or begin with # a line that is no row"
	if len(row.cells) > len(t.Columns) {
		advice = "put quotes round any number or text that holds the separator"
	}
	return textfile.Errorf(t.File, row.Line, "the table has %d columns, and this row has %d; %s", len(t.Columns), len(row.cells), advice)
}

// fits reports whether a row has that many cells, give or take trailing separators.
func fits(cells []string, width int) bool {
	return len(cells) >= width && len(withoutTrailingEmpty(cells)) <= width
}

// isComment tells a comment from a row that begins with a cell such as "#" or "#N/A".
func (s *scanner) isComment(cells []string) bool {
	first := cells[0]
	if first == "" || first[0] != '#' && first[0] != '%' {
		return false
	}
	return len(cells) == 1 || strings.HasPrefix(first[1:], " ") || s.separator == blank && !isAbsent(first)
}

// takeHeader makes the first row the header, if it is one.
func (t *Table) takeHeader() error {
	if len(t.Rows) == 0 {
		return nil
	}
	first := t.Rows[0]
	h := header{columns: columnNames(first.cells)}
	isHeader, err := t.pollFirstRow(h).verdict(t)
	if !isHeader {
		return err
	}
	t.HeaderLine = first.Line
	copy(t.Columns, h.columns)
	t.Rows = slices.DeleteFunc(t.Rows, func(row Row) bool { return h.repeatedBy(row.cells) })
	return nil
}
