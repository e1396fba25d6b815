package report

import (
	"fmt"
	"slices"
	"strings"

	"github.com/antbench/antbench/internal/analysis"
	"github.com/antbench/antbench/internal/analysis/ranking"
	"github.com/antbench/antbench/internal/analysis/verdict"
	"github.com/antbench/antbench/internal/experiment/metric"
	"github.com/antbench/antbench/internal/experiment/study"
	"github.com/antbench/antbench/internal/output/format"
	"github.com/antbench/antbench/plots"
)

// printedColumns keeps the columns for which the paper printed anything.
func (p *page) printedColumns(columns []int) []int {
	return slices.DeleteFunc(slices.Clone(columns), func(c int) bool {
		return !slices.ContainsFunc(p.Study.Published.Cells, func(cell study.PrintedCell) bool { return cell.Column == c })
	})
}

func (p *page) addVerdictMaps(g group) {
	columns, rows := g.Columns, g.Rows
	parts := split(rows, func(r int) string { return p.Study.Rows[r].Problem })
	byProblem := len(parts) < len(rows) && len(parts) <= mostPanels
	if !byProblem {
		const mostRows = 120
		parts = [][]int{atMost(p, mostRows, rows, g.Kind, "rows")}
	}
	m := plots.TileMap{Title: g.title("Verdicts on the printed values"), FlagLabel: "a hypothesis fits", Columns: p.labels(columns)}
	for _, v := range verdict.All {
		m.Categories = append(m.Categories, plots.Category{Name: string(v), Symbol: styles[v].mark, Tone: styles[v].tone})
	}
	for _, table := range p.Tables {
		if !slices.ContainsFunc(p.Study.Published.Cells, func(cell study.PrintedCell) bool { return cell.Metric == table.Metric.Name }) {
			continue
		}
		for _, part := range parts {
			panel := p.tilePanel(table, part, columns, byProblem)
			if len(p.Tables) > 1 {
				panel.Title = strings.TrimPrefix(panel.Title+": "+table.Metric.Title, ": ")
			}
			m.Panels = append(m.Panels, panel)
		}
	}
	p.add("verdict-map", "The verdict on each printed value, for every row that was run.", m)
}

func (p *page) tilePanel(table analysis.Table, rows, columns []int, oneProblem bool) plots.TilePanel {
	var panel plots.TilePanel
	for _, r := range rows {
		row := p.Study.Rows[r]
		name := row.String()
		if oneProblem {
			panel.Title, name = row.Problem, "d = "+dimText(row.Dim)
		}
		tiles := make([]plots.Tile, len(columns))
		for i, c := range columns {
			cell := table.Cells[r][c]
			tiles[i] = plots.Tile{Category: slices.Index(verdict.All, cell.Verdict), Flagged: len(cell.ExplainedBy) > 0}
		}
		panel.Rows, panel.Tiles = append(panel.Rows, name), append(panel.Tiles, tiles)
	}
	return panel
}

func (p *page) addAgainstPrinted(g group) {
	table, columns := p.Tables[0], g.Columns
	parity := plots.Parity{
		Title: g.title("Ours against printed"), XLabel: "printed " + table.Metric.Title, YLabel: "our " + table.Metric.Title, Series: p.labels(columns),
	}
	for _, r := range g.Rows {
		for i, c := range columns {
			if cell := table.Cells[r][c]; cell.Measured && cell.Printed.Legible {
				parity.Points = append(parity.Points, plots.Point{X: cell.Printed.Value, Y: cell.Value, Series: i})
			}
		}
	}
	if len(parity.Points) > 0 {
		p.add("against-printed", "Our value against the printed one. A cell that comes out again lies on the diagonal.", parity)
	}
}

func (p *page) addCriticalDifference(g group) {
	if p.Omnibus == nil || len(p.Ranking.Columns) > mostSeries {
		return
	}
	p.add("critical-difference",
		fmt.Sprintf("Mean ranks. A bar joins algorithms that neither Nemenyi's test nor a test against the control tells apart at %v.", ranking.Alpha),
		plots.CriticalDifference{
			Title: g.title("Mean ranks over " + format.Count(p.Ranking.Rows(), "row")),
			Names: p.labels(p.Ranking.Columns), Ranks: p.Ranking.MeanRanks, CD: p.Omnibus.CriticalDifference,
			Differing: ranking.Differing(p.Pairs, p.label),
		})
}

func (p *page) addFinalValues(g group) error {
	columns := g.Columns
	boxes := plots.Boxes{Title: g.title("Final values"), YLabel: "best value of a run", Series: p.labels(columns)}
	means := slices.Index(p.Study.Metrics, metric.MeanBest)
	for _, r := range g.Rows {
		panel := plots.BoxPanel{Title: p.panelTitle(g, r), Boxes: make([]plots.Box, len(columns))}
		for i, c := range columns {
			for _, run := range p.Runs[r][c].Done {
				panel.Boxes[i].Values = append(panel.Boxes[i].Values, run.Best)
			}
			if means >= 0 && p.Tables[means].Cells[r][c].Printed.Legible {
				panel.Boxes[i].Mark, boxes.MarkLabel = new(p.Tables[means].Cells[r][c].Printed.Value), "printed mean"
			}
		}
		boxes.Panels = append(boxes.Panels, panel)
	}
	p.add("final-values"+g.suffix, "The best values of the runs"+g.scope+": median, quartiles and whiskers.", boxes)
	return nil
}
