// Package analysis turns a study and its stored runs into judged cells, tests
// and claims. It reads nothing but the store.
package analysis

import (
	"cmp"
	"math"
	"slices"

	"golang.org/x/sync/errgroup"

	"github.com/antbench/antbench/internal/analysis/ranking"
	"github.com/antbench/antbench/internal/analysis/verdict"
	"github.com/antbench/antbench/internal/experiment/metric"
	"github.com/antbench/antbench/internal/experiment/study"
	"github.com/antbench/antbench/internal/run/store"
)

// An Analysis is all that a report says about a study.
type Analysis struct {
	Study *study.Study
	Runs  [][]Runs // by row, then column
	// Tables has one table for each of the study's metrics. The first is the
	// one that is ranked and tested.
	Tables []Table

	Pairs   []ranking.Pair // each other contender against the control
	Ranking ranking.Ranking
	Omnibus *ranking.Omnibus // nil if there is nothing to test
	// Yardsticks holds, for each yardstick's column, the contenders against it.
	Yardsticks map[int][]ranking.Pair

	Summaries  []Summary
	Claims     []Claim
	Hypotheses []Hypothesis
}

// A Table is one metric over all cells.
type Table struct {
	Metric metric.Metric
	Cells  [][]Cell // by row, then column
}

// New analyses a study, on up to so many goroutines.
func New(s *study.Study, stored *store.Contents, workers int) (*Analysis, error) {
	a := &Analysis{Study: s}
	for r, cells := range s.Cells {
		runs := make([]Runs, len(cells))
		for c, cell := range cells {
			if runs[c] = gather(cell, stored); s.Rows[r].MeanOf != nil {
				runs[c] = a.average(s.Rows[r].MeanOf, c)
			}
		}
		a.Runs = append(a.Runs, runs)
	}
	for _, name := range s.Metrics {
		m, _ := metric.Named(name, s)
		a.Tables = append(a.Tables, a.judgeTable(m, workers))
	}
	a.explain(stored, workers)
	if err := a.compareColumns(); err != nil {
		return nil, err
	}
	return a, cmp.Or(a.judgeClaims(), a.summarise())
}

// inParallel calls do for 0 ≤ i < n.
func inParallel(n, workers int, do func(i int)) {
	var group errgroup.Group
	group.SetLimit(workers)
	for i := range n {
		group.Go(func() error { do(i); return nil })
	}
	_ = group.Wait() // nothing fails
}

// scores returns the first table as package compare wants it, taking each
// cell's number from value.
func (a *Analysis) scores(value func(*Cell) float64) ranking.Scores {
	table := a.Tables[0]
	scores := make(ranking.Scores, a.Study.Problems())
	for r := range scores {
		cells, sign := table.Cells[r], table.Metric.Sign(a.Study.Rows[r])
		scores[r] = slices.Repeat([]float64{math.NaN()}, len(cells))
		for c := range cells {
			if cells[c].Measured {
				scores[r][c] = sign * value(&cells[c])
			}
		}
	}
	return scores
}

// rank compares the contenders with the control, and with each other.
func (a *Analysis) rank(scores ranking.Scores) ([]ranking.Pair, ranking.Ranking, error) {
	family := slices.DeleteFunc(a.Study.Contenders(), func(c int) bool { return c == a.Study.Control })
	pairs, pairsErr := scores.Against(a.Study.Control, family)
	ranking, rankingErr := scores.Rank(a.Study.Contenders())
	return pairs, ranking, cmp.Or(pairsErr, rankingErr)
}

func (a *Analysis) compareColumns() (err error) {
	scores := a.scores(func(c *Cell) float64 { return c.Value })
	if a.Pairs, a.Ranking, err = a.rank(scores); err != nil {
		return err
	}
	a.Yardsticks = map[int][]ranking.Pair{}
	for c, column := range a.Study.Columns {
		if column.Yardstick && len(scores) > 1 {
			if a.Yardsticks[c], err = scores.Against(c, a.Study.Contenders()); err != nil {
				return err
			}
		}
	}
	a.Omnibus, err = a.Ranking.Omnibus()
	return err
}

// A Tally counts verdicts.
type Tally map[verdict.Verdict]int

// Judged counts the numbers that were both run and printed.
func (t Tally) Judged() int { return t.Agreeing() + t.Disagreeing() + t[verdict.Undecided] }

// Agreeing counts the numbers that came out again.
func (t Tally) Agreeing() int { return t[verdict.Matches] + t[verdict.Close] }

// Disagreeing counts the numbers that did not.
func (t Tally) Disagreeing() int { return t[verdict.Better] + t[verdict.Worse] }

// Tally counts the verdicts in some columns over all tables, and the cells that
// a hypothesis explains.
func (a *Analysis) Tally(columns ...int) (verdicts Tally, explained int) {
	verdicts = Tally{}
	for _, table := range a.Tables {
		for _, cells := range table.Cells {
			for _, c := range columns {
				verdicts[cells[c].Verdict]++
				explained += min(1, len(cells[c].ExplainedBy))
			}
		}
	}
	return verdicts, explained
}
