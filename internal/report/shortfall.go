package report

import (
	"cmp"
	"slices"
	"strings"

	"github.com/antbench/antbench/internal/analysis/cells"
	"github.com/antbench/antbench/internal/output/format"
)

// shortfall names the rows on which a table is smaller than its spec's full size, or is empty.
func shortfall(res *cells.Results) string {
	var fewer, absent []string
	for r, row := range res.Runs[:res.Study.Problems()] {
		switch name := res.Study.Rows[r].String(); {
		case !slices.ContainsFunc(row, lacksRuns):
		case slices.ContainsFunc(row, cells.Runs.Tried):
			fewer = append(fewer, name)
		default:
			absent = append(absent, name)
		}
	}
	var parts []string
	if fewer != nil {
		parts = append(parts, "fewer runs than the paper on "+firstAndCount(fewer))
	}
	if absent != nil {
		parts = append(parts, "no runs on "+firstAndCount(absent))
	}
	return strings.Join(parts, ", and ")
}

func lacksRuns(cell cells.Runs) bool {
	return cell.IsInTable() && len(cell.Done) < cmp.Or(cell.FullRuns, cell.Runs, 1)
}

// shortfallSentences says what the record lacks of each experiment, or is empty.
func shortfallSentences(papers []paperView) string {
	var sentences []string
	for _, paper := range papers {
		for _, o := range paper.Shown {
			if o.Recorded.Shortfall != "" {
				sentences = append(sentences, "The record of "+o.Name+" has "+o.Recorded.Shortfall+".")
			}
		}
	}
	return format.Sentences(sentences...)
}
