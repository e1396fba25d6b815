// Package scores reads the scores of algorithms on problems from a table.
//
// A wide table has a row for each problem and a column for each algorithm. A long one has a row for
// each score, and a column that names the algorithm. Several runs of one score are reduced to their mean.
package scores

import "github.com/antbench/antbench/internal/input/textfile"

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

	// FewestRuns and MostRuns bound how many values a score is the mean of.
	FewestRuns, MostRuns int
	// Warnings name all that was missing or left out.
	Warnings []Warning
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
