package dataset

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/antbench/antbench/internal/input/catalog"
	"github.com/antbench/antbench/internal/input/delimited"
	"github.com/antbench/antbench/internal/input/textfile"
	"github.com/antbench/antbench/internal/output/suggest"
)

// parseOwn reads a user's file, whose columns have the roles that it declares or that their cells show.
func parseOwn(file, text, targetName string, kind catalog.Kind) (*Dataset, error) {
	t, err := delimited.ParseRecords(file, text)
	if err != nil {
		return nil, err
	}
	target, err := findTarget(t, targetName)
	if err != nil {
		return nil, err
	}
	var columns []column
	for col := range t.Columns {
		if r := (reader{table: t, col: col}); col != target && r.isInput() {
			c, err := r.input()
			if err != nil {
				return nil, err
			}
			columns = append(columns, c)
		}
	}
	if len(columns) == 0 {
		return nil, textfile.Errorf(file, 0, "has no column of inputs beside its target")
	}
	r := reader{table: t, col: target}
	c, err := r.target(kind)
	if err != nil {
		return nil, err
	}
	return assemble(append(columns, c)), nil
}

// findTarget takes a column's name or else its number from 1. Without either it takes KEEL's output, or the last.
func findTarget(t *delimited.Table, name string) (int, error) {
	if name == "" {
		isOutput := func(d delimited.Declaration) bool { return d.Output }
		col := slices.IndexFunc(t.Declared, isOutput)
		if col < 0 {
			return len(t.Columns) - 1, nil
		}
		if slices.ContainsFunc(t.Declared[col+1:], isOutput) {
			return 0, textfile.Errorf(t.File, 0, `has several @outputs; name one under the key "class"`)
		}
		return col, nil
	}
	if col := t.Index(name); col >= 0 && t.Columns[col] != "" {
		if slices.Contains(t.Columns[col+1:], t.Columns[col]) {
			return 0, textfile.Errorf(t.File, t.HeaderLine, "two columns are named %.40q; give the target's number", name)
		}
		return col, nil
	}
	switch number, err := strconv.Atoi(name); {
	case err == nil && 1 <= number && number <= len(t.Columns):
		return number - 1, nil
	case err == nil:
		return 0, textfile.Errorf(t.File, 0, "has no column %d; its columns run from 1 to %d", number, len(t.Columns))
	case t.HeaderLine == 0:
		return 0, textfile.Errorf(t.File, 0, "has no header to name a column %.40q; give the target's number, from 1 to %d", name, len(t.Columns))
	}
	return 0, textfile.Errorf(t.File, t.HeaderLine, "%w", suggest.Unknown("column", name, t.Columns))
}

// isInput leaves out what KEEL does, an empty margin, and the unnamed row names that pandas and R write first.
func (r *reader) isInput() bool {
	if d := r.declared(); d.Unused || d.Output {
		return false
	}
	if r.col > 0 || r.table.Columns[0] != "" {
		return true
	}
	isEmpty := !slices.ContainsFunc(r.table.Rows, func(row delimited.Row) bool { return row.Cell(0) != "" })
	return !isEmpty && (r.table.HeaderLine == 0 || len(r.spellings()) < len(r.table.Rows))
}

func (r *reader) input() (column, error) {
	c, err := r.numbers()
	switch d := r.declared(); {
	case r.table.Declared != nil && !d.Numeric: // labels, even if they are digits
	case err == nil:
		return c, r.checkSerial(c)
	case d.Numeric || !r.hasWords():
		return c, err
	}
	if c, err = r.checkedLabels(); err != nil {
		return c, err
	}
	return c, r.checkNames(c)
}

func (r *reader) target(kind catalog.Kind) (column, error) {
	read := r.checkedLabels
	if kind == catalog.Regression {
		read = r.numbers
	}
	c, err := read()
	if err != nil {
		return c, err
	}
	if row := slices.IndexFunc(c.values, math.IsNaN); row >= 0 {
		return c, r.errorf(row, "is the target, and has no value here (%q); fill it in, remove the row, or name another column", r.cell(row))
	}
	if kind == catalog.Regression {
		return c, nil
	}
	return c, r.checkClasses(c)
}

func (r *reader) hasWords() bool {
	return slices.ContainsFunc(r.table.Rows, func(row delimited.Row) bool { return r.isWord(row.Cell(r.col)) })
}

func (r *reader) isWord(cell string) bool {
	return delimited.KindOf(cell) == delimited.Word && !r.isMissing(cell)
}

func hasFraction(cell string) bool {
	_, fraction, _ := strings.Cut(strings.Replace(cell, ",", ".", 1), ".")
	return strings.Trim(fraction, "0") != "" && delimited.KindOf(fraction) == delimited.Numeric && delimited.KindOf(cell) == delimited.Numeric
}
