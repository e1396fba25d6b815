// Package compare analyses a table of scores with the tests that the reports
// use, and writes the result for people, papers and programs.
package compare

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/antbench/antbench/internal/analysis/ranking"
	"github.com/antbench/antbench/internal/input/scores"
	"github.com/antbench/antbench/internal/input/textfile"
	"github.com/antbench/antbench/internal/output/suggest"
)

// The limits on testing all pairs.
const (
	maxPairs       = 20_000
	maxDifferences = 100_000_000 // pairs × problems
)

// Options say how to compare.
type Options struct {
	Control  string // "" to compare all pairs
	Maximize bool
}

// A Result is a finished comparison.
type Result struct {
	Options
	// Warnings are the caveats of the analysis. Those of reading are the table's.
	Warnings []scores.Warning

	table   *scores.Table
	ranking ranking.Ranking
	omnibus *ranking.Omnibus // nil if there is nothing to test
	order   []int            // the algorithms by mean rank, and then by name
	pairs   []ranking.Pair   // in that order
}

// New compares the algorithms of a table. Any error is the fault of the input.
func New(t *scores.Table, options Options) (*Result, error) {
	r := &Result{Options: options, table: t}
	costs := r.costs()
	for column := range t.Algorithms {
		r.order = append(r.order, column)
	}

	var err error
	if r.ranking, err = costs.Rank(r.order); err != nil {
		return nil, err
	}
	if r.ranking.Rows() == 0 {
		return nil, r.nothingShared()
	}
	slices.SortStableFunc(r.order, func(a, b int) int { return cmp.Compare(r.rank(a), r.rank(b)) })
	if r.pairs, err = r.testPairs(costs); err != nil {
		return nil, err
	}
	if r.omnibus, err = r.ranking.Omnibus(); err != nil {
		return nil, err
	}
	r.addWarnings()
	return r, nil
}

// costs returns the scores such that lower is better.
func (r *Result) costs() ranking.Scores {
	if !r.Maximize {
		return r.table.Values
	}
	costs := make(ranking.Scores, len(r.table.Values))
	for i, row := range r.table.Values {
		costs[i] = make([]float64, len(row))
		for j, score := range row {
			costs[i][j] = -score
		}
	}
	return costs
}

func (r *Result) nothingShared() error {
	absent := slices.IndexFunc(r.table.Values[0], math.IsNaN)
	return textfile.Errorf(r.table.File, 0,
		"no problem has a score from every algorithm: %.64q, for one, has none from %.64q; check that each name has one spelling, or remove an algorithm",
		r.table.Problems[0], r.name(absent))
}

func (r *Result) testPairs(costs ranking.Scores) ([]ranking.Pair, error) {
	if r.Control == "" {
		k := len(r.order)
		if pairs := k * (k - 1) / 2; pairs > maxPairs || pairs > maxDifferences/len(costs) {
			return nil, textfile.Errorf(r.table.File, 0,
				"%d pairs on %d problems are past the limits of %d pairs and %d differences; name a --control",
				pairs, len(costs), maxPairs, maxDifferences)
		}
		return costs.AllPairs(r.order)
	}
	control := slices.Index(r.table.Algorithms, scores.Label(r.Control))
	if control < 0 {
		return nil, fmt.Errorf("--control: among those with scores in %s, %w", r.table.File, suggest.Unknown("algorithm", r.Control, r.table.Algorithms))
	}
	r.Control = r.name(control)
	return costs.Against(control, slices.DeleteFunc(slices.Clone(r.order), func(c int) bool { return c == control }))
}

func (r *Result) name(column int) string  { return r.table.Algorithms[column] }
func (r *Result) rank(column int) float64 { return r.ranking.MeanRanks[column] }

// nemenyiSeparates reports whether the pair's mean ranks are the critical difference apart.
func (r *Result) nemenyiSeparates(p ranking.Pair) bool {
	return r.omnibus != nil && math.Abs(r.rank(p.Column)-r.rank(p.Control)) >= r.omnibus.CriticalDifference
}

// verdict judges the algorithm of a pair by the adjusted signed-rank test.
func verdict(p ranking.Pair) string {
	switch {
	case !p.Significant():
		return "not significant"
	case p.Leads():
		return "better"
	}
	return "worse"
}

// The kinds of warning that analysis gives.
const (
	fewPairs   = "few-pairs"
	noFriedman = "no-friedman"
	direction  = "direction"
)

// gains are parts of the names of scores that are usually maximised.
var gains = []string{"accuracy", "success", "profit", "reward", "precision", "recall", "auc", "hypervolume"}

func (r *Result) addWarnings() {
	warn := func(kind, algorithm, format string, args ...any) {
		r.Warnings = append(r.Warnings, scores.Warning{Kind: kind, Algorithm: algorithm, Message: fmt.Sprintf(format, args...)})
	}
	metric := strings.ToLower(r.table.Metric)
	if !r.Maximize && slices.ContainsFunc(gains, func(gain string) bool { return strings.Contains(metric, gain) }) {
		warn(direction, "", "lower %.64q counts as better; if higher is better, add --maximize", r.table.Metric)
	}
	switch {
	case r.ranking.Rows() < 2:
		warn(noFriedman, "", "there is no Friedman test or diagram: they need two problems with a score from every algorithm")
	case r.omnibus == nil:
		warn(noFriedman, "", "there is no Friedman test or diagram: all algorithms tie on every problem")
	}

	needed := pairsNeeded(len(r.pairs))
	if !slices.ContainsFunc(r.pairs, func(p ranking.Pair) bool { return p.Test.N >= needed }) && len(r.pairs) > 1 {
		warn(fewPairs, "", "no test can reach %v after Holm's correction over %d tests: that needs %d problems on which a pair differs",
			ranking.Alpha, len(r.pairs), needed)
		return
	}
	for _, p := range r.pairs {
		for _, caveat := range p.Test.Warnings {
			warn(fewPairs, r.name(p.Column), "%.64q against %.64q: %s", r.name(p.Column), r.name(p.Control), caveat)
		}
	}
}

// pairsNeeded returns the fewest non-zero differences with which any test of a
// family can be significant. The least two-sided p-value of n is 2¹⁻ⁿ.
func pairsNeeded(tests int) int {
	n := 1
	for math.Ldexp(float64(tests), 1-n) > ranking.Alpha {
		n++
	}
	return n
}

// allWarnings returns those of analysis and then those of reading, and never nil.
func (r *Result) allWarnings() []scores.Warning {
	return append(append([]scores.Warning{}, r.Warnings...), r.table.Warnings...)
}
