package report

import (
	"fmt"
	"slices"
	"strings"

	"github.com/antbench/antbench/internal/analysis/cells"

	"github.com/antbench/antbench/internal/analysis/verdict"
	"github.com/antbench/antbench/internal/output/format"
	"github.com/antbench/antbench/internal/output/table"
)

func (p *page) allColumns() []int { return indices(len(p.Study.Columns)) }

func (p *page) hasPrinted() bool { return len(p.Study.Published.Cells) > 0 }

func judgedCell(j cells.Judgement, format func(float64) string) table.Cell {
	cell := table.Cell{Text: "–", Mark: j.Verdict.Mark(), Class: string(j.Verdict), Hint: string(j.Verdict)}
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

// tableOfResults lays out some rows, each printed value below ours.
func (p *page) tableOfResults(rows []int) *table.Table {
	const widest = 14
	columns := p.ColumnsRun()
	if len(p.Tables) == 1 && len(columns) <= widest {
		return p.wideTable(rows, columns)
	}
	return p.longTable(rows, columns)
}

// resultsTable lays out the rows that were run, and says what a reader must know to compare them.
func (p *page) resultsTable() *table.Table {
	t := p.tableOfResults(p.RowsRun())
	var key string
	if p.hasPrinted() {
		key = "Against the printed value: = matches, ≈ close, ▲ better, ▼ worse, ? undecided; " +
			explainedMark + " a declared explanation fits the mismatch."
	}
	t.Caption = format.Sentences("On each problem the best of the ranked algorithms is bold.", key, p.remarksKey(), format.Sentences(p.Cautions()...))
	return t
}

// notRunTable lays out the printed values of the rows that were not run.
func (p *page) notRunTable() *table.Table {
	run := p.RowsRun()
	if !p.hasPrinted() || len(run) == 0 {
		return &table.Table{}
	}
	return p.tableOfResults(slices.DeleteFunc(indices(len(p.Runs)), func(r int) bool { return slices.Contains(run, r) }))
}

// remarksKey explains the remarks that some cells have.
func (p *page) remarksKey() string {
	var failed, counted string
	for _, metricTable := range p.Tables {
		for _, cell := range slices.Concat(metricTable.Cells...) {
			if cell.Failed > 0 {
				failed = "A cell with failed runs shows the value of the others, and ranks last."
			}
			if strings.Contains(cell.Remark(), "/") {
				counted = "A count such as (7/10) gives the runs behind a value: those that reached the target, or have the measurement. A cell that never reaches the target ranks last."
			}
		}
	}
	return format.Sentences(failed, counted)
}

// Cautions say what makes the table's comparisons unequal, or its spec wrong.
func (p *page) Cautions() []string {
	rows, contenders := p.RowsRun(), p.Study.Contenders()
	cautions := append([]string{p.UnequalEvaluations(rows, contenders, contenders)}, p.Warnings...)
	return slices.DeleteFunc(cautions, func(text string) bool { return text == "" })
}

// rangesTable gives each problem's search and starting ranges.
func (p *page) rangesTable() *table.Table {
	t := &table.Table{Title: "Ranges", Header: []string{"problems", "search range", "runs start in"}, Labels: 3}
	var names [][]string
	for _, r := range p.OwnRows(p.RowsRun()) {
		row := p.Study.Rows[r]
		if row.SearchRange == "" { // an older store does not say
			continue
		}
		i := slices.IndexFunc(t.Rows, func(line []table.Cell) bool { return line[1].Text == row.SearchRange && line[2].Text == row.StartRange })
		if i < 0 {
			i, names = len(names), append(names, nil)
			t.Add("", row.SearchRange, row.StartRange)
		}
		if !slices.Contains(names[i], row.Problem) {
			names[i] = append(names[i], row.Problem)
			t.Rows[i][0].Text = strings.Join(names[i], ", ")
		}
	}
	return t
}

// wideTable has a line for each row, and the first metric only.
func (p *page) wideTable(rows, columns []int) *table.Table {
	first := p.Tables[0]
	t := &table.Table{Title: format.Capitalised(first.Metric.Title), Header: append([]string{"problem", "d"}, p.Labels(columns)...), Labels: 1, Keys: 2}
	for _, r := range rows {
		line, best := table.Texts(p.Study.Rows[r].Problem, dimText(p.Study.Rows[r].Dim)), p.BestOf(first, r)
		for _, c := range columns {
			line = append(line, p.withCheck(resultCell(first.Cells[r][c], slices.Contains(best, c)), r, c))
		}
		t.Rows = append(t.Rows, line)
	}
	return t
}

// longTable has a line for each cell, and a column for each metric.
func (p *page) longTable(rows, columns []int) *table.Table {
	t := &table.Table{Title: "Results", Header: []string{"problem", "algorithm"}, Labels: 2}
	for _, metricTable := range p.Tables {
		t.Header = append(t.Header, metricTable.Metric.Title)
	}
	for _, r := range rows {
		first := len(t.Rows)
		for _, c := range columns {
			t.Add(p.Study.Rows[r].String(), p.Label(c))
		}
		for _, metricTable := range p.Tables {
			best := p.BestOf(metricTable, r)
			for i, c := range columns {
				t.Rows[first+i] = append(t.Rows[first+i], p.withCheck(resultCell(metricTable.Cells[r][c], slices.Contains(best, c)), r, c))
			}
		}
	}
	return t
}

func resultCell(cell cells.Cell, best bool) table.Cell {
	shown := judgedCell(cell.Judgement, short)
	shown.Text = strings.TrimSpace(shown.Text + " " + cell.Remark())
	shown.Strong = best
	if cell.Runs > 0 {
		shown.Hint = format.Count(cell.Runs, "run") + "; " + shown.Hint
	}
	if len(cell.ExplainedBy) > 0 {
		shown.Mark += explainedMark
		shown.Hint += "; explanation: " + strings.Join(cell.ExplainedBy, ", ")
	}
	return shown
}

// unfolded gives the printed values a line of their own, for formats that have
// one line in a cell.
func unfolded(t *table.Table) *table.Table {
	flat := *t
	flat.Rows = nil
	for _, row := range t.Rows {
		flat.Rows = append(flat.Rows, row)
		if slices.ContainsFunc(row, func(cell table.Cell) bool { return cell.Below != "" }) {
			printed := []string{"(printed)"}
			for _, cell := range row[1:] {
				printed = append(printed, cell.Below)
			}
			flat.Add(printed...)
			flat.Rows[len(flat.Rows)-1][0].Joined = true
		}
	}
	return &flat
}

// verdictsTable counts each column's verdicts, and gives its mean rank.
func (p *page) verdictsTable() *table.Table {
	t, shown := &table.Table{Header: []string{"algorithm", "mean rank"}, Labels: 1}, verdict.All[:5]
	if p.hasPrinted() {
		for _, v := range shown {
			t.Header = append(t.Header, string(v))
		}
		t.Header = append(t.Header, "explained")
	}
	for _, c := range p.ColumnsRun() {
		tally, explained := p.Tally(c)
		row, ranked := []string{p.markedLabel(c), "–"}, slices.Index(p.Ranking.Columns, c)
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
		t.Add(row...)
	}
	return t
}
