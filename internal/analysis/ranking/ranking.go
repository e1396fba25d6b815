package ranking

import (
	"math"
	"slices"
	"sync"

	"github.com/antbench/antbench/stats"
)

// A Ranking orders several algorithms, on the rows that all of them have.
type Ranking struct {
	Columns   []int
	MeanRanks []float64
	Wins      []int // rows on which each is best, alone or tied
	scores    Scores
}

// Rows is the number of rows ranked. If it is 0, there are no ranks.
func (r Ranking) Rows() int { return len(r.scores) }

// Rank ranks those of the columns that have any score, if two or more have.
func (s Scores) Rank(columns []int) (Ranking, error) {
	var r Ranking
	for _, c := range columns {
		if slices.ContainsFunc(s, func(row []float64) bool { return !math.IsNaN(row[c]) }) {
			r.Columns = append(r.Columns, c)
		}
	}
	if r.scores = s.complete(r.Columns...); len(r.Columns) < 2 || r.Rows() == 0 {
		return Ranking{}, nil
	}
	r.Wins = make([]int, len(r.Columns))
	for _, row := range r.scores {
		best := slices.Min(row)
		for i, score := range row {
			if score == best {
				r.Wins[i]++
			}
		}
	}
	var err error
	r.MeanRanks, err = stats.MeanRanks(r.scores)
	return r, err
}

// An Omnibus tests a ranking as a whole.
type Omnibus struct {
	Friedman stats.FriedmanResult
	// CriticalDifference is Nemenyi's: two mean ranks this far apart differ.
	CriticalDifference float64
}

// Omnibus returns nil where fewer than two rows, or nothing but ties, leave
// nothing to test.
func (r Ranking) Omnibus() (*Omnibus, error) {
	differs := func(row []float64) bool { return slices.Min(row) != slices.Max(row) }
	if r.Rows() < 2 || !slices.ContainsFunc(r.scores, differs) {
		return nil, nil
	}
	friedman, err := stats.Friedman(r.scores)
	if err != nil {
		return nil, err
	}
	difference, err := CriticalDifference(len(r.Columns), r.Rows())
	return &Omnibus{friedman, difference}, err
}

// criticalDifferences holds those worked out so far. Each takes milliseconds, and
// every reading of an experiment needs the same.
var criticalDifferences sync.Map

// CriticalDifference returns Nemenyi's, for the mean ranks of some columns over some rows.
func CriticalDifference(columns, rows int) (float64, error) {
	work := sync.OnceValues(func() (float64, error) { return stats.NemenyiCD(columns, rows, Alpha) })
	known, _ := criticalDifferences.LoadOrStore([2]int{columns, rows}, work)
	return known.(func() (float64, error))()
}

// Differing names the pairs that differ significantly.
func Differing(pairs []Pair, name func(column int) string) [][2]string {
	var names [][2]string
	for _, p := range pairs {
		if p.Significant() {
			names = append(names, [2]string{name(p.Column), name(p.Control)})
		}
	}
	return names
}
