// Package compare analyses a table of scores with the tests that the reports
// use, and writes the result for people, papers and programs.
package compare

import (
	"cmp"
	"math"
	"slices"

	"github.com/antbench/antbench/internal/analysis/ranking"
	"github.com/antbench/antbench/internal/input/scores"
	"github.com/antbench/antbench/internal/input/textfile"
)

// The limits on comparing all pairs.
const (
	maxPairs       = 20_000
	maxDifferences = 100_000_000 // pairs × problems
)

// Options say how to compare.
type Options struct {
	Control   string // "" to compare all pairs
	Maximize  bool
	Tolerance float64 // scores that differ by no more are tied
	// IgnoreMissing says that missing runs and scores are no sign of failure.
	IgnoreMissing bool
}

// A Result is a finished comparison.
type Result struct {
	Options
	// Warnings are the caveats of the analysis. Those of reading are the table's.
	Warnings []scores.Warning

	table     *scores.Table
	bestMeans map[bestRuns]float64 // empty if the numbers of runs are equal, or that is ignored
	ranking   ranking.Ranking
	omnibus   *ranking.Omnibus // nil if there is nothing to test
	order     []int            // the algorithms by mean rank, and then by name
	pairs     []pair           // in that order
}

// New compares the algorithms of a table. Any error is the fault of the input.
func New(t *scores.Table, options Options) (*Result, error) {
	r := &Result{Options: options, table: t}
	if !r.IgnoreMissing {
		r.averageBestRuns()
	}
	for _, step := range []func() error{r.findControl, r.checkSize, r.rankAlgorithms, r.testPairs} {
		if err := step(); err != nil {
			return nil, err
		}
	}
	r.addWarnings()
	return r, nil
}

func (r *Result) checkSize() error {
	algorithms, problems := len(r.table.Algorithms), len(r.table.Problems)
	pairs := algorithms * (algorithms - 1) / 2
	switch tooMany := pairs > maxDifferences/problems; {
	case r.matchesMatter() && tooMany:
		return textfile.Errorf(r.table.File, 0,
			"with a tolerance or unequal runs, %d pairs on %d problems are past the limit of %d differences; --drop some algorithms",
			pairs, problems, maxDifferences)
	case r.Control == "" && (tooMany || pairs > maxPairs):
		return textfile.Errorf(r.table.File, 0,
			"%d pairs on %d problems are past the limits of %d pairs and %d differences; name a --control",
			pairs, problems, maxPairs, maxDifferences)
	}
	return nil
}

func (r *Result) rankAlgorithms() (err error) {
	for column := range r.table.Algorithms {
		r.order = append(r.order, column)
	}
	if r.ranking, err = r.standings().Rank(r.order); err != nil {
		return err
	}
	if r.ranking.Rows() == 0 {
		return r.nothingShared()
	}
	slices.SortStableFunc(r.order, func(a, b int) int { return cmp.Compare(r.rank(a), r.rank(b)) })
	r.omnibus, err = r.ranking.Omnibus()
	return err
}

func (r *Result) nothingShared() error {
	absent := slices.IndexFunc(r.table.Values[0], math.IsNaN)
	return textfile.Errorf(r.table.File, 0,
		"no problem has a score from every algorithm: %.64q, for one, has none from %.64q; check that each name has one spelling, or --drop an algorithm",
		r.table.Problems[0], r.name(absent))
}

func (r *Result) name(column int) string  { return r.table.Algorithms[column] }
func (r *Result) rank(column int) float64 { return r.ranking.MeanRanks[column] }

// nemenyiSeparates reports whether the pair's mean ranks are the critical difference apart.
func (r *Result) nemenyiSeparates(p pair) bool {
	return r.omnibus != nil && math.Abs(r.rank(p.Column)-r.rank(p.Control)) >= r.omnibus.CriticalDifference
}
