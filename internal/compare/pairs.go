package compare

import (
	"fmt"
	"slices"

	"github.com/antbench/antbench/internal/analysis/ranking"
	"github.com/antbench/antbench/internal/input/layout"
	"github.com/antbench/antbench/internal/output/suggest"
)

// The verdicts on an algorithm against another, as JSON and CSV spell them.
const (
	better         = "better"
	worse          = "worse"
	notSignificant = "not significant"
	undecided      = "undecided" // missing runs or scores could change it
)

// A pair is the test of an algorithm against another, with its verdict.
type pair struct {
	ranking.Pair
	verdict string
}

func (p pair) differs() bool { return p.verdict == better || p.verdict == worse }

func verdictOf(p ranking.Pair) string {
	switch {
	case !p.Significant():
		return notSignificant
	case p.Leads():
		return better
	}
	return worse
}

func (r *Result) findControl() error {
	if r.Control == "" {
		return nil
	}
	control := slices.Index(r.table.Algorithms, layout.Label(r.Control))
	if control < 0 {
		return fmt.Errorf("--control: among those with scores in %s, %w", r.table.File, suggest.Unknown("algorithm", r.Control, r.table.Algorithms))
	}
	r.Control = r.name(control)
	return nil
}

// testPairs tests on equal numbers of runs. It keeps a verdict only if that is
// the same whether what is missing was lost by chance or was the worst.
func (r *Result) testPairs() error {
	tests, err := r.test(r.onEqualRuns)
	if err != nil {
		return err
	}
	for _, test := range tests {
		r.pairs = append(r.pairs, pair{test, verdictOf(test)})
	}
	for _, other := range r.otherMatches() {
		if tests, err = r.test(other); err != nil {
			return err
		}
		for i, test := range tests {
			if verdictOf(test) != r.pairs[i].verdict {
				r.pairs[i].verdict = undecided
			}
		}
	}
	return nil
}

// otherMatches returns the other ways to treat what is missing, if anything is.
func (r *Result) otherMatches() []match {
	var others []match
	if len(r.bestMeans) > 0 {
		others = append(others, r.asGiven)
	}
	if (r.lacksScores() || r.onlyCountsRuns()) && !r.IgnoreMissing {
		others = append(others, r.missingLoses)
	}
	return others
}

func (r *Result) lacksScores() bool { return r.ranking.Rows() < len(r.table.Problems) }

// onlyCountsRuns reports whether the table says that its means are of unequal numbers of runs, but has not the runs.
func (r *Result) onlyCountsRuns() bool {
	return r.table.Runs == nil && r.table.FewestRuns != r.table.MostRuns
}

func (r *Result) test(m match) ([]ranking.Pair, error) {
	if r.Control == "" {
		return r.source(m).AllPairs(r.order)
	}
	control := slices.Index(r.table.Algorithms, r.Control)
	others := slices.DeleteFunc(slices.Clone(r.order), func(column int) bool { return column == control })
	return r.source(m).Against(control, others)
}

// differingPairs names the pairs whose verdict is better or worse.
func (r *Result) differingPairs() [][2]string {
	var names [][2]string
	for _, p := range r.pairs {
		if p.differs() {
			names = append(names, [2]string{r.name(p.Column), r.name(p.Control)})
		}
	}
	return names
}
