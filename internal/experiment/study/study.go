// Package study describes an experiment with everything resolved: its table,
// the runs that fill it, and what the paper printed and claimed.
//
// A study is stored beside its runs, so that a report needs neither the spec
// nor the algorithms. These types are therefore part of the store's format.
package study

import (
	"bytes"
	"cmp"
	"encoding/json"
	"fmt"
	"slices"

	"github.com/antbench/antbench/internal/output/format"
	"github.com/antbench/antbench/problems"

	"github.com/antbench/antbench/algorithms"
)

// A Study is one experiment as one command asked for it.
type Study struct {
	Name   string `json:"name"`
	Title  string `json:"title,omitempty"`
	Source string `json:"source,omitempty"`
	Caveat string `json:"caveat,omitempty"` // on which all its results rest
	Notes  []Note `json:"readings,omitempty"`

	Protocol *Protocol `json:"protocol,omitempty"`

	SpecFile  string            `json:"spec_file"`
	SpecText  string            `json:"spec_text"`
	Selection string            `json:"selection"`         // the flags that chose the runs
	Command   string            `json:"command,omitempty"` // that makes all runs, at the full size
	Seed      int64             `json:"seed"`
	Budget    algorithms.Budget `json:"budget"`

	Rows    []Row    `json:"rows"`
	Columns []Column `json:"columns"`
	Control int      `json:"control"` // a column
	Cells   [][]Cell `json:"cells"`   // by row, then column
	Metrics []string `json:"metrics"` // the first decides ranks and claims

	// Centred says that every problem is [problems.Central], with its optimum at the centre.
	Centred bool `json:"centred,omitempty"`
	// Directions says, of the metrics that runs record, which values are better.
	Directions map[string]problems.Direction `json:"directions,omitempty"`
	// PopulationSpread makes variances divide by n, not n − 1.
	PopulationSpread bool `json:"population_spread,omitempty"`

	Published    Published     `json:"published"`
	Claims       []Claim       `json:"claims,omitempty"`
	Explanations []Explanation `json:"explanations,omitempty"`
	Figures      []Figure      `json:"figures,omitempty"`

	// A study with choices is that of its lead reading, and holds the other
	// readings that were planned. These have the same rows, columns and printed
	// values, in the same order, but no choices or others of their own.
	Choices Choices  `json:"choices,omitempty"`
	Reading Reading  `json:"reading,omitempty"`
	Others  []*Study `json:"others,omitempty"`
	// PartOf holds the choices for whose options this reading's runs are limited: to
	// OwnPart if there is one, and else to the parts of those choices.
	PartOf  []int `json:"part_of,omitempty"`
	OwnPart Part  `json:"own_part,omitempty"`
	// Named says that the spec lists this reading among its combinations.
	Named bool `json:"named,omitempty"`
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

// A Note records a place where the paper had to be interpreted.
type Note struct {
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
	// Worst is the worst value within its bounds, or a value beyond that.
	Worst *float64 `json:"worst,omitempty"`
	// Iterations is its own budget, if that is given in iterations.
	Iterations int `json:"iterations,omitempty"`
	// TargetError is the distance from the optimum within which an error counts as 0.
	TargetError *float64 `json:"target_error,omitempty"`
	// Instances are taken in turn by a cell's runs. Optimum and Target are nil if theirs
	// differ: see [Row.OfRun].
	Instances []Instance `json:"instances,omitempty"`
	// Checkpoints are the evaluations after which the traces of its runs are exact.
	Checkpoints []int `json:"checkpoints,omitempty"`
	// Files is as in [Column].
	Files map[string]string `json:"files,omitempty"`
	// Read says what was read from the user's own file, if the problem has one.
	Read string `json:"read,omitempty"`
	// SearchRange and StartRange are as a reader sees them, such as "[-5, 5]".
	SearchRange string `json:"search_range,omitempty"`
	StartRange  string `json:"start_range,omitempty"`
	// Inequalities counts the problem's constraints, and Stepped says that some variable moves in steps.
	Inequalities int             `json:"inequalities,omitempty"`
	Stepped      bool            `json:"stepped,omitempty"`
	Design       problems.Design `json:"design,omitzero"`
	// MeanOf makes this a row without runs of its own, the mean of other rows.
	// It stays out of ranks.
	MeanOf []int `json:"mean_of,omitempty"`
}

// HasTarget reports whether the row's runs can succeed. Those of a mean row do as their parts do.
func (r Row) HasTarget() bool { return r.OfRun(1).Target != nil || r.MeanOf != nil }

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
	// Files has a digest of each file of the user's code, by its name, to say which one has changed.
	Files map[string]string `json:"files,omitempty"`
	// A yardstick is shown, but stays out of ranks and test families.
	Yardstick bool `json:"yardstick,omitempty"`
	Inexact   bool `json:"inexact,omitempty"` // its bits may vary by processor
	// Sweep is the label that the columns of a sweep share, and Point this one's place in it.
	Sweep string       `json:"sweep,omitempty"`
	Point []Coordinate `json:"point,omitempty"`
	// Archived is set if it was not run here.
	Archived *Archived `json:"archived,omitempty"`
}

// A Coordinate is the value of one swept parameter.
type Coordinate struct {
	Name  string `json:"name"`
	Value string `json:"value"`
}

// A Cell names the runs of one algorithm on one problem: those numbered from 1
// to Runs under Key.
type Cell struct {
	Key         string `json:"key,omitempty"`
	Runs        int    `json:"runs,omitempty"`
	Evaluations int    `json:"evaluations,omitempty"` // nominal, for each run
	Skipped     string `json:"skipped,omitempty"`     // why there are no runs, and how to get them
	NoData      bool   `json:"no_data,omitempty"`     // it is skipped for want of data
	FullRuns    int    `json:"full_runs,omitempty"`   // at the spec's full size, if that has more

	// An archived cell may have a summary in place of runs, or runs whose running times are not known.
	Summary *Summary `json:"summary,omitempty"`
	Untimed bool     `json:"untimed,omitempty"`
}

// NotConfigured is why a cell is skipped if the spec does not mean it to be run.
const NotConfigured = "the spec gives it no parameters for this problem"

// IsInTable reports whether the cell is a part of the whole table.
func (c Cell) IsInTable() bool { return c.Skipped != NotConfigured && c.Skipped != NotArchived }

// AllCells returns the table's cells, and then those of the explanations
// and of the other readings.
func (s *Study) AllCells() []Cell {
	cells := slices.Concat(s.Cells...)
	for _, e := range s.Explanations {
		for _, offered := range e.Cells {
			cells = append(cells, offered.Cell)
		}
	}
	for _, other := range s.Others {
		cells = append(cells, other.AllCells()...)
	}
	return cells
}

// Problems returns the number of rows that have runs of their own. They come first.
func (s *Study) Problems() int {
	if i := slices.IndexFunc(s.Rows, func(r Row) bool { return r.MeanOf != nil }); i >= 0 {
		return i
	}
	return len(s.Rows)
}

// Iterations returns the budget of a row's runs, or 0 if that is given in evaluations.
func (s *Study) Iterations(row int) int { return cmp.Or(s.Rows[row].Iterations, s.Budget.Iterations) }

// FilesRead says what was read from each of the user's own files.
func (s *Study) FilesRead() []string {
	var files []string
	for _, row := range s.Rows {
		if row.Read != "" && !slices.Contains(files, row.Read) {
			files = append(files, row.Read)
		}
	}
	return append(files, s.Published.Read...)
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

// Challengers returns the contenders other than the control.
func (s *Study) Challengers() []int {
	return slices.DeleteFunc(s.Contenders(), func(c int) bool { return c == s.Control })
}

// FullCommand returns the command that makes all runs, which an older store does not hold.
func (s *Study) FullCommand() string {
	return cmp.Or(s.Command, format.ShellWords("antbench", "run", s.SpecFile, "--scale", "paper"))
}
