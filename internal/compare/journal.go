package compare

import (
	"fmt"
	"io"
	"slices"

	"github.com/antbench/antbench/internal/output/format"
	"github.com/antbench/antbench/internal/report/journal"
)

// mostJournalCells is far more than a paper holds.
const mostJournalCells = 20_000

func (r *Result) hasJournal() bool {
	return r.table.Runs != nil && len(r.table.Problems)*len(r.order) <= mostJournalCells
}

// JournalCaveats says if the journal's table is left out for its size.
func (r *Result) JournalCaveats() []error {
	if r.table.Runs == nil || r.hasJournal() {
		return nil
	}
	return []error{fmt.Errorf("there is no %s: it holds at most %s", journal.File, format.Count(mostJournalCells, "cell"))}
}

func (r *Result) writeJournal(w io.Writer) error {
	results := journal.Results{Name: "comparison", Quantity: "score", Tolerance: r.Tolerance}
	if r.table.Metric != "" {
		results.Quantity += " (" + r.table.Metric + ")"
	}
	names := r.rankedNames()
	for _, name := range names {
		results.Algorithms = append(results.Algorithms, journal.Algorithm{Name: name})
	}
	if r.Control == "" {
		results.Notes = []string{"The control was chosen after the runs, as the algorithm with the best mean rank."}
	} else {
		results.Control = slices.Index(names, r.Control)
	}
	if note := r.table.UnequalEvaluations; note != "" {
		results.Notes = append(results.Notes, note)
	}
	for i, problem := range r.table.Problems {
		row := journal.Row{Problem: problem, Maximize: r.Maximize}
		for _, column := range r.order {
			cell := journal.Cell{Values: r.table.Runs[i][column]}
			if !r.IgnoreMissing {
				cell.Missing = r.table.FullCount(i) - len(cell.Values)
			}
			row.Cells = append(row.Cells, cell)
		}
		results.Rows = append(results.Rows, row)
	}
	return results.Write(w)
}
