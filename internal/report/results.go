package report

import (
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/antbench/antbench/internal/analysis"
	"github.com/antbench/antbench/internal/analysis/verdict"
	"github.com/antbench/antbench/internal/output/format"
	"github.com/antbench/antbench/internal/output/table"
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

// columnsRun returns the columns with any run.
func (p *page) columnsRun() []int {
	return slices.DeleteFunc(p.allColumns(), func(c int) bool {
		return !slices.ContainsFunc(p.Runs, func(row []analysis.Runs) bool { return len(row[c].Done) > 0 })
	})
}

func capitalised(text string) string {
	first, size := utf8.DecodeRuneInString(text)
	return string(unicode.ToUpper(first)) + text[size:]
}

// resultsGrids lays out the rows with, or without, any run, each printed value
// below ours.
func (p *page) resultsGrids(run bool) []*table.Table {
	const widest = 14
	rows, columns := p.rowsRun(run), p.columnsRun()
	if len(rows) == 0 || len(columns) == 0 {
		return nil
	}
	var g *table.Table
	if len(p.Tables) == 1 && len(columns) <= widest {
		g = p.wideGrid(rows, columns)
	} else {
		g = p.longGrid(rows, columns)
	}
	if run {
		g.Caption = "On each problem the best of the ranked algorithms is bold."
	}
	if run && p.hasPrinted() {
		g.Caption += " Against the printed value: = matches, ≈ close, ▲ better, ▼ worse, ? undecided; " +
			explainedMark + " a declared hypothesis would explain the mismatch."
	}
	return []*table.Table{g}
}

// wideGrid has a line for each row, and the first metric only.
func (p *page) wideGrid(rows, columns []int) *table.Table {
	first := p.Tables[0]
	g := &table.Table{Title: capitalised(first.Metric.Title), Header: append([]string{"problem", "d"}, p.labels(columns)...), Labels: 1, Keys: 2}
	for _, r := range rows {
		line, best := table.Texts(p.Study.Rows[r].Problem, dimText(p.Study.Rows[r].Dim)), p.bestOf(first, r)
		for _, c := range columns {
			line = append(line, resultCell(first.Cells[r][c], slices.Contains(best, c)))
		}
		g.Rows = append(g.Rows, line)
	}
	return g
}

// longGrid has a line for each cell, and a column for each metric.
func (p *page) longGrid(rows, columns []int) *table.Table {
	g := &table.Table{Title: "Results", Header: []string{"problem", "algorithm"}, Labels: 2}
	for _, table := range p.Tables {
		g.Header = append(g.Header, table.Metric.Title)
	}
	for _, r := range rows {
		first := len(g.Rows)
		for _, c := range columns {
			g.Add(p.Study.Rows[r].String(), p.label(c))
		}
		for _, table := range p.Tables {
			best := p.bestOf(table, r)
			for i, c := range columns {
				g.Rows[first+i] = append(g.Rows[first+i], resultCell(table.Cells[r][c], slices.Contains(best, c)))
			}
		}
	}
	return g
}

// bestOf returns the contenders that are best on a row.
func (p *page) bestOf(table analysis.Table, r int) []int {
	cells, higher := table.Cells[r], table.Metric.Sign(p.Study.Rows[r]) < 0
	var best []int
	for _, c := range p.Study.Contenders() {
		switch {
		case !cells[c].Measured || !table.Metric.IsRanked():
		case len(best) == 0 || cells[c].Value == cells[best[0]].Value:
			best = append(best, c)
		case cells[c].Value > cells[best[0]].Value == higher:
			best = []int{c}
		}
	}
	return best
}

func resultCell(cell analysis.Cell, best bool) table.Cell {
	shown := judgedCell(cell.Judgement, short)
	shown.Strong = best
	if cell.Runs > 0 {
		shown.Hint = format.Count(cell.Runs, "run") + "; " + shown.Hint
	}
	if len(cell.ExplainedBy) > 0 {
		shown.Mark += explainedMark
		shown.Hint += "; hypothesis: " + strings.Join(cell.ExplainedBy, ", ")
	}
	return shown
}

func judgedCell(j analysis.Judgement, format func(float64) string) table.Cell {
	cell := table.Cell{Text: "–", Mark: styles[j.Verdict].mark, Class: string(j.Verdict), Hint: string(j.Verdict)}
	if j.Measured {
		cell.Text = format(j.Value)
	}
	if j.Printed.Legible {
		cell.Below = j.Printed.Text
	}
	if j.Forecast != nil && j.Forecast.Runs > 1 {
		cell.Hint += fmt.Sprintf("; 99%% interval %s to %s", format(j.Forecast.Low), format(j.Forecast.High))
	}
	if j.Note != "" {
		cell.Hint += "; " + j.Note
	}
	return cell
}

// unfolded gives the printed values a line of their own, for formats that have
// one line in a cell.
func unfolded(g *table.Table) *table.Table {
	flat := *g
	flat.Rows = nil
	for _, row := range g.Rows {
		flat.Rows = append(flat.Rows, row)
		if slices.ContainsFunc(row, func(cell table.Cell) bool { return cell.Below != "" }) {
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
func (p *page) verdictsGrid() *table.Table {
	g, shown := &table.Table{Header: []string{"algorithm", "mean rank"}, Labels: 1}, verdict.All[:5]
	if p.hasPrinted() {
		for _, v := range shown {
			g.Header = append(g.Header, string(v))
		}
		g.Header = append(g.Header, "explained")
	}
	for _, c := range p.columnsRun() {
		tally, explained := p.Tally(c)
		row, ranked := []string{p.label(c), "–"}, slices.Index(p.Ranking.Columns, c)
		if ranked >= 0 && p.Ranking.Rows() > 1 {
			row[1] = fmt.Sprintf("%.2f", p.Ranking.MeanRanks[ranked])
		} else if tally.Judged() == 0 {
			continue
		}
		if p.hasPrinted() {
			for _, v := range shown {
				row = append(row, format.Grouped(tally[v]))
			}
			row = append(row, format.Grouped(explained))
		}
		g.Add(row...)
	}
	return g
}
