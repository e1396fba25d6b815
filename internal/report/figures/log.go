package figures

import (
	"slices"

	"github.com/antbench/antbench/internal/experiment/study"
	"github.com/antbench/antbench/internal/output/format"
	"github.com/antbench/antbench/plots"
)

// logLines draws each further column of a series against its first.
var logLines = kind{
	FigureForm:  study.FigureForm{Name: "log", Keys: []string{"series", "points"}, Needs: []string{"series"}},
	needsCurves: true,
	add:         (*planner).addLog,
}

func (p *planner) addLog(g request) error {
	logs, err := p.logsIn(g, 2)
	if len(logs) == 0 {
		return err
	}
	figure := plots.Lines{Title: g.title(format.Capitalised(g.Series)), XLabel: logs[0].names[0]}
	var panels []plots.LinePanel
	if g.Points {
		panels = p.dotPanels(logs)
	} else {
		g.Columns = slices.DeleteFunc(slices.Clone(g.Columns), func(c int) bool {
			return !slices.ContainsFunc(logs, func(l loggedSeries) bool { return l.column == c })
		})
		panels, figure.Series = p.linePanels(g, logs), p.Labels(g.Columns)
	}
	for figure.Panels = range slices.Chunk(panels, mostPanels) {
		p.add(plainName(g.Series, "log")+g.suffix, figure.Title+", in the first run.", figure)
	}
	return nil
}

func (p *planner) dotPanels(logs []loggedSeries) []plots.LinePanel {
	var panels []plots.LinePanel
	for _, l := range logs {
		for k, name := range l.names[1:] {
			dots := plots.Line{X: l.values[0], Y: l.values[k+1], Points: true}
			panels = append(panels, plots.LinePanel{Title: p.Label(l.column), YLabel: name, Lines: []plots.Line{dots}})
		}
	}
	return panels
}

func (p *planner) linePanels(g request, logs []loggedSeries) []plots.LinePanel {
	var panels []plots.LinePanel
	for k, name := range logs[0].names[1:] {
		for _, ofRow := range split(indices(len(logs)), func(i int) int { return logs[i].row }) {
			panel := plots.LinePanel{Title: p.panelTitle(g, logs[ofRow[0]].row), YLabel: name, Lines: make([]plots.Line, len(g.Columns))}
			for _, i := range ofRow {
				panel.Lines[slices.Index(g.Columns, logs[i].column)] = plots.Line{X: logs[i].values[0], Y: logs[i].values[k+1]}
			}
			panels = append(panels, panel)
		}
	}
	return panels
}
