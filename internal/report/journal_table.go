package report

import (
	"io"
	"slices"
	"strings"

	"github.com/antbench/antbench/algorithms"
	"github.com/antbench/antbench/internal/experiment/metric"
	"github.com/antbench/antbench/internal/report/journal"
)

// journalMetric returns the metric whose values, one for each run, the journal's
// table sums up: the first, or the nearest that is a mean.
func (p *page) journalMetric() metric.Metric {
	m := p.Tables[0].Metric
	switch {
	case m.Name == metric.ERT:
		m, _ = metric.Named(algorithms.EvaluationsToTarget, p.Study)
	case m.IsObjective() || m.IsSpread() || m.IsCount():
		m, _ = metric.Named(metric.MeanBest, p.Study)
	}
	return m
}

func (p *page) writeJournal(w io.Writer) error {
	isYardstick := func(c int) bool { return p.Study.Columns[c].Yardstick }
	contenders := slices.DeleteFunc(p.ColumnsRun(), isYardstick)
	yardsticks := slices.DeleteFunc(p.ColumnsRun(), func(c int) bool { return !isYardstick(c) })
	m, columns := p.journalMetric(), slices.Concat(contenders, yardsticks)
	results := journal.Results{
		Name:     p.Study.Name,
		Quantity: strings.TrimPrefix(strings.TrimPrefix(m.Title, "mean "), "median "),
		Control:  slices.Index(columns, p.Study.Control),
		Notes:    p.Cautions(),
	}
	if !m.HasDirection() {
		results.Notes = append(results.Notes, "The spec does not say which way is better, so lower is assumed.")
	}
	for _, c := range columns {
		results.Algorithms = append(results.Algorithms, journal.Algorithm{Name: p.Label(c), Yardstick: isYardstick(c)})
	}
	for _, r := range p.OwnRows(p.RowsRun()) {
		results.Rows = append(results.Rows, p.journalRow(m, r, columns))
	}
	return results.Write(w)
}

func (p *page) journalRow(m metric.Metric, r int, columns []int) journal.Row {
	problem := p.Study.Rows[r]
	row := journal.Row{Problem: problem.Problem, Dim: problem.Dim, Maximize: m.Sign(problem) < 0, OverSuccesses: m.IsOverSuccesses(problem)}
	for _, c := range columns {
		runs := p.Runs[r][c]
		cell := journal.Cell{Values: m.Sample(problem, runs.Done).Values, Failed: len(runs.Failed)}
		if row.OverSuccesses {
			cell.Unsuccessful = len(runs.Done) - len(cell.Values)
		}
		row.Cells = append(row.Cells, cell)
	}
	return row
}
