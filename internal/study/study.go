// Package study describes an experiment with everything resolved: its table,
// the runs that fill it, and what the paper printed and claimed.
//
// A study is stored beside its runs, so that a report needs neither the spec
// nor the algorithms. These types are therefore part of the store's format.
package study

import (
	"bytes"
	"encoding/json"
	"fmt"

	"github.com/antbench/antbench/algorithms"
)

// A Study is one experiment as one command asked for it.
type Study struct {
	Name     string    `json:"name"`
	Title    string    `json:"title,omitempty"`
	Source   string    `json:"source,omitempty"`
	Readings []Reading `json:"readings,omitempty"`

	SpecFile  string            `json:"spec_file"`
	SpecText  string            `json:"spec_text"`
	Selection string            `json:"selection"` // the flags that chose the runs
	Seed      int64             `json:"seed"`
	Budget    algorithms.Budget `json:"budget"`

	Rows    []Row    `json:"rows"`
	Columns []Column `json:"columns"`
	Control int      `json:"control"` // a column
	Cells   [][]Cell `json:"cells"`   // by row, then column
	Metrics []string `json:"metrics"` // the first decides ranks and claims

	Published    Published     `json:"published"`
	Claims       []Claim       `json:"claims,omitempty"`
	Explanations []Explanation `json:"explanations,omitempty"`
	Figures      []Figure      `json:"figures,omitempty"`
}

// Equal reports whether two studies would be stored alike.
func (s *Study) Equal(other *Study) bool {
	if s.Name != other.Name {
		return false
	}
	ours, err := json.Marshal(s)
	theirs, otherErr := json.Marshal(other)
	return err == nil && otherErr == nil && bytes.Equal(ours, theirs)
}

// A Reading is a place where the paper had to be interpreted.
type Reading struct {
	Basis string `json:"basis"` // stated, inferred, assumed or misprint
	Text  string `json:"text"`
}

// A Row is one problem at one dimension.
type Row struct {
	Problem  string   `json:"problem"` // its label
	Dim      int      `json:"dim,omitempty"`
	Settings string   `json:"settings"`
	Maximize bool     `json:"maximize,omitempty"`
	Optimum  *float64 `json:"optimum,omitempty"`
	Target   *float64 `json:"target,omitempty"` // the value that counts as a success
}

func (r Row) String() string {
	if r.Dim == 0 {
		return r.Problem
	}
	return fmt.Sprintf("%s, d = %d", r.Problem, r.Dim)
}

// A Column is one algorithm with its parameters.
type Column struct {
	Label    string `json:"label"`
	Settings string `json:"settings"`
	// A yardstick is shown, but stays out of ranks and test families.
	Yardstick bool `json:"yardstick,omitempty"`
}

// A Cell names the runs of one algorithm on one problem: those numbered from 1
// to Runs under Key.
type Cell struct {
	Key         string `json:"key,omitempty"`
	Runs        int    `json:"runs,omitempty"`
	Evaluations int    `json:"evaluations,omitempty"` // nominal, for each run
	Skipped     string `json:"skipped,omitempty"`     // why there are no runs, and how to get them
}

// Contenders returns the columns that take part in ranks and tests.
func (s *Study) Contenders() []int {
	var columns []int
	for c, column := range s.Columns {
		if !column.Yardstick {
			columns = append(columns, c)
		}
	}
	return columns
}

// Published is what the paper printed.
type Published struct {
	Runs      int              `json:"runs,omitempty"` // behind each value; 0 if nothing is published
	Tolerance Tolerance        `json:"tolerance"`
	Cells     []PrintedCell    `json:"cells,omitempty"`
	Summaries []PrintedSummary `json:"summaries,omitempty"`
}

// A Tolerance says how far apart two values may be and still be close.
type Tolerance struct {
	Relative float64 `json:"relative"` // as a share of the printed value
	Absolute float64 `json:"absolute"`
	Solved   float64 `json:"solved"` // distance from the optimum within which all values are alike
}

// Printed is one number as a paper has it.
type Printed struct {
	Text    string  `json:"text,omitempty"`
	Legible bool    `json:"legible,omitempty"` // if not, it is never a target
	Value   float64 `json:"value,omitempty"`
	Unit    float64 `json:"unit,omitempty"` // of the last digit; 0 if exact
	Note    string  `json:"note,omitempty"`
}

// A PrintedCell is a number in the body of the table.
type PrintedCell struct {
	Row    int    `json:"row"`
	Column int    `json:"column"`
	Metric string `json:"metric"`
	Printed
}

// A PrintedSummary is a number worked out from all rows, such as a mean rank.
type PrintedSummary struct {
	Column   int    `json:"column"`
	Pairwise bool   `json:"pairwise,omitempty"` // against the control alone
	Metric   string `json:"metric"`
	Printed
}

// A Test is a way to turn a claim into a verdict.
type Test string

// The tests of claims.
const (
	BeatsControl Test = "beats-control"
	BestMeanRank Test = "best-mean-rank"
)

// A Claim is a conclusion about one column.
type Claim struct {
	Text   string `json:"text"`
	Source string `json:"source,omitempty"`
	Test   Test   `json:"test"`
	Column int    `json:"column"`
}

// An Explanation is a declared hypothesis for a mismatch: that the paper
// printed Factor × ((1 − InitialShare) × best + InitialShare × initial best) of
// the runs of a trial.
type Explanation struct {
	Name         string  `json:"name"`
	Text         string  `json:"text"`
	Factor       float64 `json:"factor"`
	InitialShare float64 `json:"initial_share,omitempty"`
	Trials       []Trial `json:"trials,omitempty"`
}

// A Trial offers runs in place of a cell's: its own, or with other parameters.
type Trial struct {
	Row     int    `json:"row"`
	Column  int    `json:"column"`
	Variant string `json:"variant,omitempty"` // the other parameters
	Cell
}

// A FigureKind is a type of figure.
type FigureKind string

// The kinds of figure.
const (
	Convergence        FigureKind = "convergence"
	FinalValues        FigureKind = "final-values"
	AgainstPrinted     FigureKind = "against-printed"
	VerdictMap         FigureKind = "verdict-map"
	CriticalDifference FigureKind = "critical-difference"
	Shares             FigureKind = "shares"
)

// FigureKinds lists every kind, in the order of a report.
var FigureKinds = []FigureKind{VerdictMap, AgainstPrinted, CriticalDifference, Convergence, FinalValues, Shares}

// A Figure asks for a kind of figure, wherever there are runs for it.
type Figure struct {
	Kind    FigureKind `json:"kind"`
	Dims    []int      `json:"dims,omitempty"`    // all if empty
	Columns []int      `json:"columns,omitempty"` // all if empty
}
