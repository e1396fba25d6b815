package report

import (
	"fmt"
	"slices"
	"strings"

	"github.com/antbench/antbench/internal/analysis"
	"github.com/antbench/antbench/internal/grid"
	"github.com/antbench/antbench/internal/study"
	"github.com/antbench/antbench/internal/verdict"
)

func (p *page) label(column int) string { return p.Study.Columns[column].Label }

func (p *page) labels(columns []int) []string {
	labels := make([]string, len(columns))
	for i, c := range columns {
		labels[i] = p.label(c)
	}
	return labels
}

func (p *page) allColumns() []int { return indices(len(p.Study.Columns)) }

func (p *page) hasPrinted() bool { return len(p.Study.Published.Cells) > 0 }

// rowsRun returns the rows with, or without, any run.
func (p *page) rowsRun(run bool) []int {
	return slices.DeleteFunc(indices(len(p.Runs)), func(r int) bool {
		return run != slices.ContainsFunc(p.Runs[r], func(runs analysis.Runs) bool { return len(runs.Done) > 0 })
	})
}

// resultsGrid lays out some rows of one metric, with each printed value below ours.
func (p *page) resultsGrid(table analysis.Table, rows []int) *grid.Grid {
	g := &grid.Grid{
		Title:   strings.ToUpper(table.Metric.Title[:1]) + table.Metric.Title[1:],
		Caption: "Our best ranked value in each row is bold.",
		Header:  append([]string{"problem", "d"}, p.labels(p.allColumns())...),
		Labels:  1,
	}
	if p.hasPrinted() {
		g.Caption += " Against the printed value: = matches, ≈ close, ▲ better, ▼ worse, ? undecided; " +
			explainedMark + " a declared hypothesis would explain the mismatch."
	}
	for _, r := range rows {
		row := p.Study.Rows[r]
		cells, best := grid.Texts(row.Problem, dimText(row.Dim)), p.bestOf(table, r)
		for c, cell := range table.Cells[r] {
			shown := p.resultCell(cell)
			shown.Strong = slices.Contains(best, c)
			cells = append(cells, shown)
		}
		g.Rows = append(g.Rows, cells)
	}
	return g
}

// bestOf returns the contenders that are best on a row.
func (p *page) bestOf(table analysis.Table, r int) []int {
	cells, higher := table.Cells[r], table.Metric.Rule(p.Study.Rows[r], study.Tolerance{}).HigherIsBetter
	var best []int
	for _, c := range p.Study.Contenders() {
		switch {
		case cells[c].Runs == 0:
		case len(best) == 0 || cells[c].Value == cells[best[0]].Value:
			best = append(best, c)
		case cells[c].Value > cells[best[0]].Value == higher:
			best = []int{c}
		}
	}
	return best
}

func (p *page) resultCell(cell analysis.Cell) grid.Cell {
	shown := judgedCell(cell.Judgement, cell.Runs > 0, short)
	if cell.Runs > 0 {
		shown.Hint = Count(cell.Runs, "run") + "; " + shown.Hint
	}
	if len(cell.ExplainedBy) > 0 {
		shown.Mark += explainedMark
		shown.Hint += "; hypothesis: " + strings.Join(cell.ExplainedBy, ", ")
	}
	return shown
}

func judgedCell(j analysis.Judgement, measured bool, spell func(float64) string) grid.Cell {
	cell := grid.Cell{Text: "–", Mark: styles[j.Verdict].mark, Class: string(j.Verdict), Hint: string(j.Verdict)}
	if measured {
		cell.Text = spell(j.Value)
	}
	if j.Printed.Legible {
		cell.Below = j.Printed.Text
	}
	if j.Forecast != nil && j.Forecast.Runs > 1 {
		cell.Hint += fmt.Sprintf("; 99%% interval %s to %s", spell(j.Forecast.Low), spell(j.Forecast.High))
	}
	if j.Note != "" {
		cell.Hint += "; " + j.Note
	}
	return cell
}

// unfolded gives the printed values a line of their own, for formats that have
// one line in a cell.
func unfolded(g *grid.Grid) *grid.Grid {
	flat := *g
	flat.Rows = nil
	for _, row := range g.Rows {
		flat.Rows = append(flat.Rows, row)
		if slices.ContainsFunc(row, func(cell grid.Cell) bool { return cell.Below != "" }) {
			printed := []string{"(printed)"}
			for _, cell := range row[1:] {
				printed = append(printed, cell.Below)
			}
			flat.Add(printed...)
		}
	}
	return &flat
}

// verdictsGrid counts each column's verdicts, and gives its mean rank.
func (p *page) verdictsGrid() *grid.Grid {
	g, shown := &grid.Grid{Header: []string{"algorithm", "mean rank"}, Labels: 1}, verdict.All[:5]
	if p.hasPrinted() {
		for _, v := range shown {
			g.Header = append(g.Header, string(v))
		}
		g.Header = append(g.Header, "explained")
	}
	for _, c := range p.allColumns() {
		tally, explained := p.Tally(c)
		row, ranked := []string{p.label(c), "–"}, slices.Index(p.Ranking.Columns, c)
		if ranked >= 0 {
			row[1] = fmt.Sprintf("%.2f", p.Ranking.MeanRanks[ranked])
		} else if tally.Judged() == 0 {
			continue
		}
		if p.hasPrinted() {
			for _, v := range shown {
				row = append(row, grouped(tally[v]))
			}
			row = append(row, grouped(explained))
		}
		g.Add(row...)
	}
	return g
}
