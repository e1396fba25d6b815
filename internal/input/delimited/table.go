// Package delimited reads delimited text as people and spreadsheets write it, and ARFF and KEEL files.
//
// It accepts whatever has one reading. What has two is a [*textfile.Error] that names the line and the fix.
package delimited

import (
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/antbench/antbench/internal/input/textfile"
)

// A Table is a header and the rows below it. It is not safe for concurrent use.
type Table struct {
	File       string
	HeaderLine int      // 0 if there is no header
	Columns    []string // lower-cased and trimmed; "" for an unnamed column, such as an index
	Rows       []Row
	Declared   []Declaration // one for each column of an ARFF or KEEL file, and otherwise nil

	separator byte
	surveys   map[int]evidence // by column, as far as they were needed
}

// A Row is one record of a table.
type Row struct {
	Line int // where it begins, from 1

	table *Table
	cells []string
}

// Text returns the row's cell without quotes or padding, or "" when the table has no such column.
func (r Row) Text(column string) string {
	return r.Cell(r.table.Index(column))
}

// Index returns the place of the first column of that name, in any case, or -1.
func (t *Table) Index(column string) int {
	if i := slices.Index(t.Columns, column); i >= 0 {
		return i
	}
	return slices.Index(t.Columns, columnName(column))
}

// Name returns what to call a column in a message.
func (t *Table) Name(col int) string {
	if t.Columns[col] == "" {
		return "column " + strconv.Itoa(col+1)
	}
	return t.Columns[col]
}

// Cell is [Row.Text] for a column's place, from 0.
func (r Row) Cell(i int) string {
	if i < 0 || i >= len(r.cells) {
		return ""
	}
	return r.cells[i]
}

// Parse reads a table from text as [textfile.Read] returns it. The file's name is only for messages.
//
// The header is the first row that holds all the required names, in any case, when split at commas,
// semicolons, tabs, pipes or what an opening "sep=" line declares. Everything above it is skipped, and
// so are empty rows, rules and repeated headers below it. The cells that a short row lacks are empty.
func Parse(file, text string, required ...string) (*Table, error) {
	h, err := findHeader(file, text, required)
	if err != nil {
		return nil, err
	}
	t := &Table{File: file, HeaderLine: h.line, Columns: h.columns, separator: h.body.separator}
	if err := t.readRows(h.body, h.repeatedBy); err != nil {
		return nil, err
	}
	for _, row := range t.Rows {
		if err := t.checkWidth(row, h.width); err != nil {
			return nil, err
		}
	}
	return t, nil
}

// readRows reads the rest of the text, but for fillers and the rows that it is told to skip.
func (t *Table) readRows(s scanner, skip func(cells []string) bool) error {
	const blockSize = 1 << 12 // rows share blocks of cells, to spare the allocator
	var block, cells []string
	t.Rows = make([]Row, 0, min(strings.Count(s.rest, "\n")+1, len(s.rest)/8))
	for s.rest != "" {
		line := s.line
		var err error
		if cells, err = s.record(cells[:0]); err != nil {
			return err
		}
		if isFiller(cells) || skip(cells) {
			continue
		}
		if cap(block)-len(block) < len(cells) {
			block = make([]string, 0, max(blockSize, len(cells)))
		}
		block = append(block, cells...)
		t.Rows = append(t.Rows, Row{Line: line, table: t, cells: block[len(block)-len(cells):]})
	}
	return nil
}

// isFiller reports whether a row is empty, or a rule or code fence such as Markdown draws.
func isFiller(cells []string) bool {
	return !slices.ContainsFunc(cells, func(cell string) bool {
		return cell != "" && (len(cell) < 3 || strings.TrimLeft(cell, ":-=`") != "")
	})
}

// splitNumber matches two neighbouring cells that may be the halves of one number.
var splitNumber = regexp.MustCompile(`^[-+−]?[\d.]*\d,\d[\d.]*([eE][-+−]?\d+)?$`)

// checkWidth refuses a row whose cells may have slipped out of their columns.
func (t *Table) checkWidth(row Row, headerWidth int) error {
	for i := len(t.Columns); i < len(row.cells); i++ {
		if row.cells[i] != "" {
			return textfile.Errorf(t.File, row.Line,
				"cell %d, %.40q, lies beyond the header's %d columns; name its column, or put quotes round any number or text that holds %q",
				i+1, row.cells[i], len(t.Columns), string(t.separator))
		}
	}
	if t.separator != ',' || len(row.cells) <= headerWidth {
		return nil
	}
	// When the last column is empty, an unquoted decimal comma looks like a trailing separator.
	for i := range len(t.Columns) - 1 {
		if pair := row.cells[i] + "," + row.cells[i+1]; splitNumber.MatchString(pair) {
			return textfile.Errorf(t.File, row.Line,
				"the row has more commas than the header; if %.40s is one number, put it in quotes, and if not, remove the trailing comma", pair)
		}
	}
	return nil
}
