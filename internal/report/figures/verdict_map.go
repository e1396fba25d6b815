package figures

import (
	"fmt"
	"slices"
	"strings"

	"github.com/antbench/antbench/internal/analysis/cells"
	"github.com/antbench/antbench/internal/analysis/verdict"
	"github.com/antbench/antbench/internal/experiment/study"
	"github.com/antbench/antbench/plots"
)

// verdictMap shows the verdict on each printed value.
var verdictMap = kind{
	FigureForm:  study.FigureForm{Name: "verdict-map", Default: true},
	printedOnly: true,
	summarises:  true,
	whole:       true,
	add:         (*planner).addVerdictMaps,
}

func (p *planner) addVerdictMaps(g request) error {
	columns, rows := g.Columns, g.Rows
	parts := split(rows, func(r int) string { return p.Study.Rows[r].Problem })
	byProblem := len(parts) < len(rows) && len(parts) <= mostPanels
	if !byProblem {
		const mostRows = 120
		parts = [][]int{atMost(p, mostRows, rows, g.Kind, "rows")}
	}
	m := plots.TileMap{Title: g.title("Verdicts on the printed values"), FlagLabel: "an explanation fits", Columns: p.Labels(columns)}
	for _, v := range verdict.All {
		m.Categories = append(m.Categories, plots.Category{Name: string(v), Symbol: v.Mark(), Tone: tones[v]})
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
	return nil
}

func (p *planner) tilePanel(table cells.Table, rows, columns []int, oneProblem bool) plots.TilePanel {
	var panel plots.TilePanel
	for _, r := range rows {
		row := p.Study.Rows[r]
		name := row.String()
		if oneProblem {
			panel.Title, name = row.Problem, fmt.Sprint("d = ", row.Dim)
		}
		tiles := make([]plots.Tile, len(columns))
		for i, c := range columns {
			cell := table.Cells[r][c]
			tiles[i] = plots.Tile{Category: slices.Index(verdict.All, cell.Verdict), Flagged: len(cell.ExplainedBy) > 0}
		}
		panel.Rows = append(panel.Rows, name)
		panel.Tiles = append(panel.Tiles, tiles)
	}
	return panel
}

var tones = map[verdict.Verdict]plots.Tone{
	verdict.Matches: plots.Good, verdict.Close: plots.Fair, verdict.Better: plots.Above, verdict.Worse: plots.Below,
	verdict.Undecided: plots.Unsure, verdict.Unprinted: plots.Blank, verdict.NotRun: plots.Absent,
}
