// Package table reads delimited text as people and spreadsheets write it.
//
// It accepts whatever has one reading. What has two is a [*textfile.Error] that names the line and the fix.
package table

import (
	"regexp"
	"slices"
	"strings"

	"github.com/antbench/antbench/internal/textfile"
)

// A Table is a header and the rows below it.
type Table struct {
	File       string
	HeaderLine int
	Columns    []string // lower-cased and trimmed; "" for an unnamed column, such as an index
	Rows       []Row

	separator byte
}

// A Row is one record of a table.
type Row struct {
	Line int // where it begins, from 1

	columns []string
	cells   []string
}

// Text returns the row's cell without quotes or padding, or "" when the table has no such column.
func (r Row) Text(column string) string {
	return r.cell(slices.Index(r.columns, columnName(column)))
}

func (r Row) cell(i int) string {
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
	for s := h.body; s.rest != ""; {
		line := s.line
		cells, err := s.record()
		if err != nil {
			return nil, err
		}
		if isFiller(cells) || h.repeatedBy(cells) {
			continue
		}
		row := Row{Line: line, columns: t.Columns, cells: cells}
		if err := t.checkWidth(row, h.width); err != nil {
			return nil, err
		}
		t.Rows = append(t.Rows, row)
	}
	return t, nil
}

// isFiller reports whether a row is empty, or a rule or code fence such as Markdown draws.
func isFiller(cells []string) bool {
	return !slices.ContainsFunc(cells, func(cell string) bool {
		return cell != "" && (len(cell) < 3 || strings.Trim(cell, ":-=`") != "")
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
