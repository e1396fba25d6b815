// Package scores reads the scores of algorithms on problems from a table.
//
// A wide table has a row for each problem and a column for each algorithm. A long one has a row for
// each score, and a column that names the algorithm. Several runs of one score are reduced to their mean.
package scores

import (
	"math"

	"github.com/antbench/antbench/internal/input/textfile"
)

// The limits on a table.
const (
	maxBytes      = 256 << 20
	maxAlgorithms = 1000
	maxScores     = 10_000_000 // problems × algorithms, missing scores included
	maxMissing    = 1_000_000  // each has its warning
)

// A Table holds at least two algorithms' scores. Nothing in it but the lines
// of its warnings depends on the order of the file's rows or columns.
type Table struct {
	File       string
	Metric     string      // what the scores are called, if the file says
	Problems   []string    // sorted, numbers by their size
	Algorithms []string    // likewise
	Values     [][]float64 // by problem, then algorithm; NaN if missing
	// Runs holds the values that each score is the mean of. It is nil if no score has several.
	Runs [][][]float64

	// FewestRuns and MostRuns bound how many values a score is the mean of.
	FewestRuns, MostRuns int
	// Warnings name all that was missing or left out.
	Warnings []Warning
}

// Count returns the number of runs behind a score, which is 0 if it is missing.
func (t *Table) Count(problem, algorithm int) int {
	switch {
	case math.IsNaN(t.Values[problem][algorithm]):
		return 0
	case t.Runs == nil:
		return 1
	}
	return len(t.Runs[problem][algorithm])
}

// FullCount returns the most runs that any algorithm has on a problem.
func (t *Table) FullCount(problem int) int {
	most := 0
	for algorithm := range t.Algorithms {
		most = max(most, t.Count(problem, algorithm))
	}
	return most
}

// A Warning is a caveat that a reader of the results must know of.
type Warning struct {
	Kind      string `json:"kind"`
	Line      int    `json:"line,omitempty"`
	Problem   string `json:"problem,omitempty"`
	Algorithm string `json:"algorithm,omitempty"`
	Message   string `json:"message"`
}

// The kinds of warning that reading gives.
const (
	MissingScore = "missing-score"
	MissingRun   = "missing-run"
	LeftOut      = "left-out"
	PooledRows   = "pooled-rows"
	OddLabel     = "odd-label"
)

// Read reads the named file. In a long table, metric chooses the rows with that
// name in the metric column, or else the column of scores; "" chooses the usual one.
func Read(file, metric string) (*Table, error) {
	text, err := textfile.Read(nil, file, maxBytes)
	if err != nil {
		return nil, err
	}
	return Parse(file, text, metric)
}
