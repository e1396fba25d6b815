package layout

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/antbench/antbench/internal/input/sheet"
)

// A finder holds a table while its roles are found.
type finder struct {
	Options
	table *Table

	header  []sheet.Row
	rows    []sheet.Row // of the body
	columns []Column    // of values
	fields  []*field

	remarks  []remark
	headings []string // for each row, the last remark above it; nil if there is none
}

// A place is where a field's labels stand.
type place int

const (
	inRows   place = iota // one for each row of the body
	inHeader              // one for each column of values
	inFileName
)

// A field is a series of labels.
type field struct {
	place  place
	role   Role
	name   string // of its column, if it is one
	source string // where it is, in words
	labels []string

	given     bool // the user gave the role
	trails    bool // its column stands after the first scores
	isIndex   bool // it only numbers the rows
	isHeading bool // its labels stand in rows of their own, above those that they label
}

// absent is a place that does not exist.
const absent = -1

func (f *finder) add(place place, role Role, source string, labels []string) *field {
	added := &field{place: place, role: role, source: source, labels: labels}
	f.fields = append(f.fields, added)
	return added
}

// addColumn makes a field of a column of the sheet.
func (f *finder) addColumn(column int, role Role) *field {
	labels := make([]string, len(f.rows))
	for i, row := range f.rows {
		labels[i] = Label(sheet.Cell(row, column))
	}
	added := f.add(inRows, role, f.describe(column), labels)
	added.name = f.table.Names[column]
	added.trails = len(f.columns) > 0 && f.columns[0].Index < column
	return added
}

func (f *finder) addFileName(role Role) *field {
	return f.add(inFileName, role, "the name of each file or sheet", []string{f.Name})
}

func (f *finder) describe(column int) string {
	if name := f.table.Names[column]; name != "" {
		return fmt.Sprintf("column %.64q", name)
	}
	return "column " + strconv.Itoa(column+1)
}

// where returns the fields of a place and a role.
func (f *finder) where(place place, role Role) []*field {
	return slices.DeleteFunc(slices.Clone(f.fields), func(d *field) bool { return d.place != place || d.role != role })
}

// isWide reports whether the columns of values are algorithms or problems.
func (f *finder) isWide() bool {
	return slices.ContainsFunc(f.fields, func(d *field) bool { return d.place == inHeader && (d.role == Algorithm || d.role == Problem) })
}

// first returns the first field of a role, or nil.
func (f *finder) first(role Role) *field {
	return firstWhere(f.fields, func(d *field) bool { return d.role == role })
}

func firstWhere(fields []*field, matches func(*field) bool) *field {
	if i := slices.IndexFunc(fields, matches); i >= 0 {
		return fields[i]
	}
	return nil
}

// distinct returns the labels that are not empty, each once, in their order.
func distinct(labels []string) []string {
	var list []string
	seen := map[string]bool{"": true}
	for i, label := range labels {
		if (i == 0 || label != labels[i-1]) && !seen[label] {
			seen[label], list = true, append(list, label)
		}
	}
	return list
}

// share returns the share of the first distinct labels that match.
func share(labels []string, matches func(string) bool) float64 {
	const most = 500
	labels = distinct(labels)
	labels = labels[:min(len(labels), most)]
	return float64(count(labels, matches)) / float64(max(1, len(labels)))
}

func count[T any](items []T, matches func(T) bool) int {
	n := 0
	for _, item := range items {
		if matches(item) {
			n++
		}
	}
	return n
}

// groups returns into how many groups some fields of the rows divide them.
func (f *finder) groups(fields ...*field) int {
	type key struct {
		group int
		label string
	}
	groups, n := make([]int, len(f.rows)), 1
	for _, d := range fields {
		numbers := map[key]int{}
		for row, label := range d.labels {
			k := key{groups[row], label}
			if _, ok := numbers[k]; !ok {
				numbers[k] = len(numbers)
			}
			groups[row] = numbers[k]
		}
		n = len(numbers)
	}
	return n
}

// keys returns the fields of the rows that have a role.
func (f *finder) keys() []*field {
	return slices.DeleteFunc(slices.Clone(f.fields), func(d *field) bool { return d.place != inRows || d.role == noRole })
}

// remove takes some rows, or some columns of values, out of the table.
func (f *finder) remove(place place, unwanted []bool) {
	if !slices.Contains(unwanted, true) {
		return
	}
	for _, d := range f.fields {
		if d.place == place {
			d.labels = without(d.labels, unwanted)
		}
	}
	if place == inRows {
		f.rows = without(f.rows, unwanted)
	} else {
		f.columns = without(f.columns, unwanted)
	}
}

func without[T any](items []T, unwanted []bool) []T {
	kept := make([]T, 0, len(items))
	for i, item := range items {
		if !unwanted[i] {
			kept = append(kept, item)
		}
	}
	return kept
}

func (f *finder) leaveOut(line int, what, why string) {
	f.table.Notices = append(f.table.Notices, Notice{line, what, what + " is left out" + why})
}

func (f *finder) doubt(line int, format string, args ...any) {
	f.table.Notices = append(f.table.Notices, Notice{Line: line, Message: fmt.Sprintf(format, args...)})
}

// finish gives each row and column the labels of its fields.
func (f *finder) finish() *Table {
	t := f.table
	t.Columns, t.Body = f.columns, make([]Row, len(f.rows))
	for i, row := range f.rows {
		t.Body[i].Row = row
	}
	t.Long = !f.isWide()
	for _, d := range f.fields {
		if d.role == noRole {
			f.reportUnused(d)
			continue
		}
		if !strings.Contains(t.Sources[d.role], d.source) {
			t.Sources[d.role] = strings.TrimPrefix(t.Sources[d.role]+" and "+d.source, " and ")
		}
		f.applyLabels(d)
	}
	return t
}

func (f *finder) applyLabels(d *field) {
	t := f.table
	switch d.place {
	case inRows:
		for i := range t.Body {
			t.Body[i].Labels.add(d.role, d.labels[i])
		}
	case inHeader:
		for i := range t.Columns {
			t.Columns[i].Labels.add(d.role, d.labels[i])
		}
	case inFileName:
		t.UsesName = true
		for i := range t.Columns {
			t.Columns[i].Labels.add(d.role, d.labels[0])
		}
	}
}

func (l *Labels) add(role Role, label string) {
	if role == Dim || role == Run {
		label = whole(label)
	}
	if role == Dim {
		label = dimOf(label)
	}
	l[role] = join(l[role], label)
}

// reportUnused warns of a column only in a wide table, where it may have been meant as an algorithm.
func (f *finder) reportUnused(d *field) {
	switch {
	case d.place != inRows || d.isIndex || d.isHeading:
	case f.table.Long:
		f.table.Unused = append(f.table.Unused, d.name)
	case slices.ContainsFunc(d.labels, sheet.IsScore):
		f.leaveOut(f.table.HeaderLine, d.source, ", as it seems to describe the rows; if it holds scores, name it with --keep")
	default:
		f.leaveOut(f.table.HeaderLine, d.source, ", as it holds no number")
	}
}
