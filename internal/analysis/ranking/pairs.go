// Package ranking ranks and tests algorithms over a table of scores.
package ranking

import (
	"cmp"
	"math"
	"runtime"
	"slices"

	"golang.org/x/sync/errgroup"

	"github.com/antbench/antbench/stats"
)

const (
	// Alpha is the level of every test.
	Alpha = 0.05
	// Digits is the precision of a difference, so that decimal ties stay ties.
	Digits = 12
)

// Scores has a row for each problem and a column for each algorithm. Lower is
// better, and NaN is a score that is missing.
type Scores [][]float64

// complete returns the rows that have a score in all the given columns, cut
// down to those columns.
func (s Scores) complete(columns ...int) Scores {
	var kept Scores
	for _, row := range s {
		scores := make([]float64, len(columns))
		for i, c := range columns {
			scores[i] = row[c]
		}
		if !slices.ContainsFunc(scores, math.IsNaN) {
			kept = append(kept, scores)
		}
	}
	return kept
}

// A Pair compares an algorithm with the control, on the rows that both have.
type Pair struct {
	Column, Control    int
	Wins, Losses, Ties int
	// Test is the two-sided signed-rank test of the algorithm's score less the control's.
	Test stats.SignedRankResult
	// PHolm is Test.P adjusted over the family, and Threshold the level at
	// which Holm's procedure tests it.
	PHolm, Threshold float64
}

// Rows is the number of rows compared.
func (p Pair) Rows() int { return p.Wins + p.Losses + p.Ties }

// MeanRank is the algorithm's mean rank between the two.
func (p Pair) MeanRank() float64 { return 1 + float64(2*p.Losses+p.Ties)/float64(2*p.Rows()) }

// Leads reports whether the signed ranks favour the algorithm.
func (p Pair) Leads() bool { return p.Test.WMinus > p.Test.WPlus }

// Significant reports whether the two differ, in either direction.
func (p Pair) Significant() bool { return p.PHolm <= Alpha }

// RankBiserial is the matched-pairs rank-biserial correlation: 1 if the
// algorithm wins every row that is not tied, −1 if it loses them all.
func (p Pair) RankBiserial() float64 {
	if p.Test.N == 0 {
		return 0
	}
	return (p.Test.WMinus - p.Test.WPlus) / (p.Test.WMinus + p.Test.WPlus)
}

// WinShare is the share of the rows that the algorithm wins, a tie counting as half.
func (p Pair) WinShare() float64 { return float64(2*p.Wins+p.Ties) / float64(2*p.Rows()) }

// RowsNeeded returns the fewest rows with a difference on which any test of a
// family can be significant. The least two-sided p-value of n rows is 2¹⁻ⁿ.
func RowsNeeded(tests int) int {
	n := 1
	for math.Ldexp(float64(tests), 1-n) > Alpha {
		n++
	}
	return n
}

// A Source gives the scores of two columns, row by row, in slices that the caller
// may change. Lower is better, and a row with a NaN is left out.
type Source func(column, control int) (ours, theirs []float64)

func (s Scores) columns(column, control int) (ours, theirs []float64) {
	for _, row := range s {
		ours = append(ours, row[column])
		theirs = append(theirs, row[control])
	}
	return ours, theirs
}

// Against is [Source.Against] for a table.
func (s Scores) Against(control int, family []int) ([]Pair, error) {
	return Source(s.columns).Against(control, family)
}

// AllPairs is [Source.AllPairs] for a table.
func (s Scores) AllPairs(columns []int) ([]Pair, error) { return Source(s.columns).AllPairs(columns) }

// Against tests each column of a family against the control. A column with no
// rows to compare stays in the family with p = 1, so that leaving it out cannot
// make another significant.
func (s Source) Against(control int, family []int) ([]Pair, error) {
	pairs := make([]Pair, len(family))
	for i, column := range family {
		pairs[i] = Pair{Column: column, Control: control}
	}
	return s.testFamily(pairs)
}

// AllPairs tests each of the columns against every later one, as one family.
func (s Source) AllPairs(columns []int) ([]Pair, error) {
	var pairs []Pair
	for i, column := range columns {
		for _, control := range columns[i+1:] {
			pairs = append(pairs, Pair{Column: column, Control: control})
		}
	}
	return s.testFamily(pairs)
}

// testFamily fills in pairs of which only the columns are set.
func (s Source) testFamily(pairs []Pair) ([]Pair, error) {
	if len(pairs) == 0 {
		return nil, nil
	}
	p := make([]float64, len(pairs))
	var workers errgroup.Group
	workers.SetLimit(runtime.GOMAXPROCS(0))
	for i := range pairs {
		workers.Go(func() (err error) {
			pairs[i], err = s.pair(pairs[i].Column, pairs[i].Control)
			p[i] = pairs[i].Test.P
			return err
		})
	}
	if err := workers.Wait(); err != nil {
		return nil, err
	}
	adjusted, err := stats.Holm(p)
	if err != nil {
		return nil, err
	}
	slices.Sort(p)
	for i := range pairs {
		smaller, _ := slices.BinarySearch(p, pairs[i].Test.P)
		pairs[i].PHolm, pairs[i].Threshold = adjusted[i], Alpha/float64(len(p)-smaller)
	}
	return pairs, nil
}

func (s Source) pair(column, control int) (Pair, error) {
	pair := Pair{Column: column, Control: control, Test: stats.SignedRankResult{P: 1}}
	ours, theirs := s(column, control)
	rows := 0
	for i := range ours {
		if !math.IsNaN(ours[i]) && !math.IsNaN(theirs[i]) {
			ours[rows], theirs[rows] = ours[i], theirs[i]
			rows++
		}
	}
	if rows == 0 {
		return pair, nil
	}
	differences, err := stats.Differences(ours[:rows], theirs[:rows], Digits)
	if err != nil {
		return pair, err
	}
	var signsErr error
	pair.Wins, pair.Ties, pair.Losses, signsErr = stats.Signs(differences)
	pair.Test, err = stats.SignedRank{}.Test(differences)
	return pair, cmp.Or(signsErr, err)
}
