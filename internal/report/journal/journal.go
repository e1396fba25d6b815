// Package journal makes the table that journals of optimisation expect: the mean
// and standard deviation of each algorithm on each problem, with a rank-sum test
// against a control, and then the counts of the signs and the mean ranks.
package journal

import (
	"io"
	"slices"

	"github.com/antbench/antbench/internal/output/table"
)

// File is the table's name in a folder of results.
const File = "journal.tex"

const preamble = "% Needs \\usepackage{booktabs,graphicx}.\n"

// Results are the runs of some algorithms on some problems.
type Results struct {
	Name       string // for the LaTeX label
	Quantity   string // what a run's value is, such as "error"
	Algorithms []Algorithm
	Control    int // an algorithm; if it is not among them, nothing is tested
	Rows       []Row
	Tolerance  float64  // means that differ by no more are tied
	Notes      []string // whole sentences, for what only the caller knows
}

// An Algorithm is a column.
type Algorithm struct {
	Name      string
	Yardstick bool // it is shown, but not ranked or tested
}

// A Row is a problem.
type Row struct {
	Problem  string
	Dim      int // 0 if it is not known
	Maximize bool
	// OverSuccesses says that only a run that reaches its target has a value.
	OverSuccesses bool
	Cells         []Cell // by algorithm
}

// A Cell holds the runs of one algorithm on one problem.
type Cell struct {
	Values       []float64
	Unsuccessful int // runs that ended, but without reaching the target
	Failed       int // runs that did not end
	Missing      int // runs that are absent, and may have failed
}

func (c Cell) ended() int { return len(c.Values) + c.Unsuccessful }
func (c Cell) lost() int  { return c.Failed + c.Missing }
func (c Cell) runs() int  { return c.ended() + c.lost() }

// Write writes the table as LaTeX.
func (r Results) Write(w io.Writer) error {
	if len(r.Rows) == 0 || len(r.Algorithms) == 0 {
		_, err := io.WriteString(w, "% There are no runs to show.\n")
		return err
	}
	j, err := judge(r)
	if err != nil {
		return err
	}
	_, err = io.WriteString(w, preamble+j.float().LaTeX())
	return err
}

func (j *judged) float() table.Float {
	t := &table.Table{Title: j.title(), Caption: j.caption(), Header: []string{"Problem"}, Labels: 1}
	if slices.ContainsFunc(j.Rows, func(row Row) bool { return row.Dim > 0 }) {
		t.Header = append(t.Header, "D")
	}
	t.Keys = len(t.Header)
	for _, algorithm := range j.Algorithms {
		if algorithm.Yardstick {
			algorithm.Name += yardstickMark
		}
		t.Header = append(t.Header, algorithm.Name)
	}
	numbers := j.numberFormat()
	for i, row := range j.Rows {
		line := j.rowLabels(row)[:t.Keys]
		for _, e := range j.entries[i] {
			line = append(line, e.cell(row, numbers))
		}
		t.Rows = append(t.Rows, line)
	}
	if j.tested() {
		t.Rows = append(t.Rows, j.footer("+/≈/−", t.Keys, j.signCounts))
	}
	if j.rowsRanked > 0 {
		t.Rows = append(t.Rows, j.footer("Mean rank", t.Keys, j.meanRank))
	}
	return table.Float{Table: t, Label: j.Name, Notes: j.notes(), Footer: len(t.Rows) - len(j.Rows), Wide: true}
}
