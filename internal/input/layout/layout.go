// Package layout finds what the rows and columns of a table of results stand for.
//
// Every such table is taken as a pivot table. A number is placed by its labels,
// which stand in the columns beside it, in the header rows above it, or in the
// name of its file. Each such series of labels is a field, and has one [Role].
// Long, wide and transposed tables differ only in where their fields are.
//
// [Find] works in steps: it finds the header, makes the fields, gives them roles
// by their names, their labels and their structure, and leaves out what only
// describes or sums up the rest. [Table.Values] then reads the numbers.
package layout

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/antbench/antbench/internal/input/sheet"
	"github.com/antbench/antbench/internal/output/suggest"
)

// A Role is what a field says of a number.
type Role int

// The roles. A measure says what the number is, such as "accuracy" or "mean".
const (
	Problem Role = iota
	Dim
	Algorithm
	Measure
	Run

	noRole // a field that is not used, so far
	// Values is no role of a field. In an [Assignment] it names a column of numbers.
	Values
)

var roleNames = []string{Problem: "problem", Dim: "dim", Algorithm: "algorithm", Measure: "metric", Run: "run", Values: "value"}

func (r Role) String() string { return roleNames[r] }

// Labels holds a label for each role, which is empty if there is none.
type Labels [noRole]string

// A Table is a sheet whose roles are known.
type Table struct {
	*sheet.Sheet
	HeaderLine int
	Names      []string // of all the sheet's columns, as written
	Body       []Row
	Columns    []Column // those that hold values
	// Sources says where each role was found, such as `column "Function"`. It is empty if nowhere.
	Sources  Labels
	Unused   []string // the names of the columns of labels that have no role
	Long     bool     // the columns of values are neither algorithms nor problems
	UsesName bool     // the algorithm or the problem is [Options.Name]
	Notices  []Notice
}

// A Row is a row of values.
type Row struct {
	sheet.Row
	Labels Labels
}

// A Column is a column of values.
type Column struct {
	Index  int // in the sheet
	Name   string
	Labels Labels
	// Compound says that the name was taken apart, as DE_std is.
	Compound bool
}

// A Notice tells of something that was left out, or of a guess that may be wrong.
type Notice struct {
	Line    int
	LeftOut string // such as `row "Mean"`; empty for a guess
	Message string
}

// LabelsOf returns the labels of the value in a row and a column.
func LabelsOf(row *Row, column *Column) Labels {
	labels := row.Labels
	for role, label := range column.Labels {
		labels[role] = join(labels[role], label)
	}
	return labels
}

func join(a, b string) string {
	if a == "" || b == "" {
		return cmp.Or(a, b)
	}
	return a + " " + b
}

// Text returns a row's cell in the column of that name, in any case, or "" if there is none.
func (t *Table) Text(row *Row, name string) string {
	if column := slices.IndexFunc(t.Names, func(n string) bool { return strings.EqualFold(n, name) }); column >= 0 {
		return sheet.Cell(row.Row, column)
	}
	return ""
}

// HasLeftOut reports whether a column, or a row that is not in the body, has that name.
func (t *Table) HasLeftOut(name string) bool {
	row := fmt.Sprintf("row %.64q", name)
	return has(t.Names, name) || slices.ContainsFunc(t.Notices, func(n Notice) bool { return Same(n.LeftOut, row) })
}

// Options hold what is known of a table beforehand. They override every guess.
type Options struct {
	Assignments []Assignment
	// Transpose says whether the rows are algorithms and the columns problems. Nil leaves it open.
	Transpose *bool
	// Keep names rows and columns that count, whatever they look like.
	Keep []string
	// Drop names columns of labels that have no role. The caller drops any other.
	Drop []string
	// Ignore names columns that have no role and no values.
	Ignore []string
	// Name is the algorithm or the problem of a table that names none. It may be empty.
	Name string
	// Problems and Algorithms are names that the table is likely to have.
	Problems, Algorithms []string
	// KeepSummaries keeps the rows that sum up the others.
	KeepSummaries bool
}

// The names in an [Assignment] that stand for no column.
const (
	FileField   = "@file"
	headerField = "@header"
)

// An Assignment gives a role to a column.
type Assignment struct {
	Role   Role
	Column string // its name, or its number from 1, or @file or @header
}

// ParseAssignment reads ROLE=COLUMN.
func ParseAssignment(text string) (Assignment, error) {
	name, column, _ := strings.Cut(text, "=")
	if column = Label(column); column == "" {
		return Assignment{}, fmt.Errorf("%.64q is not ROLE=NAME, such as algorithm=solver", text)
	}
	if role := roleNamed(name); role != noRole {
		return Assignment{role, column}, nil
	}
	if isPlainValue(name) {
		return Assignment{Values, column}, nil
	}
	return Assignment{}, suggest.Unknown("role", name, slices.DeleteFunc(slices.Clone(roleNames), func(n string) bool { return n == "" }))
}

// Fits reports whether a sheet has the column that an assignment names.
func (a Assignment) Fits(t *Table) bool {
	if a.Column == FileField || a.Column == headerField {
		return true
	}
	for column, name := range t.Names {
		if a.names(column, name) {
			return true
		}
	}
	return false
}

// Find works out the roles of a sheet's rows and columns.
func Find(s *sheet.Sheet, options Options) (*Table, error) {
	f := &finder{Options: options, table: &Table{Sheet: s}}
	if err := f.findHeader(); err != nil {
		return nil, err
	}
	if err := f.findBody(); err != nil {
		return nil, err
	}
	f.makeFields()
	f.fillMergedLabels()
	f.assignRoles()
	f.leaveOutColumns()
	f.leaveOutRows()
	f.tellRowsApart()
	f.reportRemarks()
	return f.finish(), nil
}
