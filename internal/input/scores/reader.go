package scores

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/antbench/antbench/internal/input/delimited"
	"github.com/antbench/antbench/internal/input/textfile"
)

// A reader turns the rows of a source into entries, and those into a table.
type reader struct {
	source *delimited.Table
	names  []string // of the source's columns, as written
	layout

	problems, algorithms, runLabels register
	entries                         []entry
	missing                         int // scores
	table                           Table
}

// An entry is one value of the file, with the numbers of its labels.
type entry struct {
	problem, algorithm, run, line int32
	value                         float64 // NaN if missing
}

// Parse is [Read] for text as [textfile.Read] returns it.
func Parse(file, text, metric string) (*Table, error) {
	h, err := findHeader(file, text)
	if err != nil {
		return nil, err
	}
	r := &reader{names: h.names, table: Table{File: file}}
	if r.source, err = h.parse(file, text); err != nil {
		return nil, err
	}
	if err := r.assignRoles(metric); err != nil {
		return nil, err
	}
	if err := r.readEntries(); err != nil {
		return nil, err
	}
	if err := r.reduce(); err != nil {
		return nil, err
	}
	return new(r.table), nil // a copy, so that the source can be freed
}

func (r *reader) readEntries() error {
	if len(r.source.Rows) > maxScores/len(r.values) {
		return r.errorf(0, "holds more than the limit of %d scores", maxScores)
	}
	columns := make([][]delimited.Number, len(r.values))
	for i, column := range r.values {
		var err error
		if columns[i], err = r.source.Numbers(r.source.Columns[column]); err != nil {
			return err
		}
		if r.algorithm == absent && r.algorithms.id(Label(r.names[column])) != int32(i) {
			return r.headerError("two columns are named %.64q; rename or remove one", Label(r.names[column]))
		}
	}
	r.entries = make([]entry, 0, len(r.source.Rows)*len(columns))
	cells := make([]delimited.Number, len(columns))
	for n, row := range r.source.Rows {
		for i := range columns {
			cells[i] = columns[i][n]
		}
		if err := r.readRow(row, cells); err != nil {
			return err
		}
	}
	return nil
}

// readRow adds the entries of a row, given its cells of scores.
func (r *reader) readRow(row delimited.Row, cells []delimited.Number) error {
	problem, algorithm, metric := r.label(row, r.problem), r.label(row, r.algorithm), r.label(row, r.metric)
	unlabelled := slices.IndexFunc([]int{r.problem, r.algorithm, r.metric}, func(column int) bool {
		return column != absent && r.text(row, column) == ""
	})
	switch {
	case metric != "" && metric != r.table.Metric:
		return nil
	case summaryRows.has(strings.TrimSuffix(problem, ":")):
		r.warn(Warning{Kind: LeftOut, Line: row.Line}, "row %q is left out as a summary; if it is a problem, rename it", problem)
		return nil
	case unlabelled >= 0:
		return r.unlabelledRow(row, []string{"problem", "algorithm", "metric"}[unlabelled], cells)
	}

	if dim := whole(r.label(row, r.dim)); dim != "" {
		problem += " (dim " + dim + ")"
	}
	e := entry{problem: r.problems.id(problem), run: r.run(row), line: int32(row.Line)}
	for i, cell := range cells {
		if e.algorithm = int32(i); r.algorithm != absent {
			e.algorithm = r.algorithms.id(algorithm)
		}
		var ok bool
		if e.value, ok = valueOf(cell); !ok {
			return r.errorf(row.Line, "the score of %s, %.40q, is not a number; write one plain number, or NA if it is missing", r.cellName(e), cell.Text)
		}
		r.entries = append(r.entries, e)
	}
	return nil
}

// unlabelledRow leaves out a note, and refuses a score that belongs nowhere.
func (r *reader) unlabelledRow(row delimited.Row, lacks string, cells []delimited.Number) error {
	if slices.ContainsFunc(cells, func(cell delimited.Number) bool { return cell.Kind != delimited.Missing }) {
		return r.errorf(row.Line, "the row names no %s; fill in its cell, even where a spreadsheet merges it with the one above", lacks)
	}
	r.warn(Warning{Kind: LeftOut, Line: row.Line}, "the row has no %s and no score, and is left out", lacks)
	return nil
}

// unnumbered is the run of a row that names none.
const unnumbered = -1

func (r *reader) run(row delimited.Row) int32 {
	label := make([]byte, 0, 64)
	for _, column := range r.runs {
		if text := r.text(row, column); text != "" {
			label = append(label, ", "+r.source.Columns[column]+" "+whole(text)...)
		}
	}
	if len(label) == 0 {
		return unnumbered
	}
	return r.runLabels.id(string(label))
}

// whole respells a count that was saved as a float, such as 10.0.
func whole(text string) string {
	if n := leadingDigits(text); n > 0 && slices.Contains([]string{".0", ",0", ".00", ",00"}, text[n:]) {
		return text[:n]
	}
	return text
}

// valueOf accepts infinities too: a run that found no feasible solution has one.
func valueOf(cell delimited.Number) (value float64, ok bool) {
	switch cell.Kind {
	case delimited.Numeric:
		return cell.Value + 0, true // −0 becomes 0
	case delimited.Missing:
		return math.NaN(), true
	}
	switch strings.Replace(strings.TrimPrefix(strings.ToLower(cell.Text), "+"), "−", "-", 1) {
	case "inf", "infinity", "∞":
		return math.Inf(1), true
	case "-inf", "-infinity", "-∞":
		return math.Inf(-1), true
	case "<na>", "none", "-nan":
		return math.NaN(), true
	}
	return 0, false
}

func (r *reader) text(row delimited.Row, column int) string {
	if column == absent {
		return ""
	}
	return row.Text(r.source.Columns[column])
}

func (r *reader) label(row delimited.Row, column int) string { return Label(r.text(row, column)) }

// cellName names an entry as in: "acor" on "sphere", run 3.
func (r *reader) cellName(e entry) string {
	name := fmt.Sprintf("%.64q on %.64q", r.algorithms.labels[e.algorithm], r.problems.labels[e.problem])
	if e.run != unnumbered {
		name += fmt.Sprintf("%.80s", Label(r.runLabels.labels[e.run]))
	}
	return name
}

func (r *reader) warn(w Warning, format string, args ...any) {
	w.Message = fmt.Sprintf(format, args...)
	r.table.Warnings = append(r.table.Warnings, w)
}

func (r *reader) errorf(line int, format string, args ...any) error {
	return textfile.Errorf(r.table.File, line, format, args...)
}
