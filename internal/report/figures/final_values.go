package figures

import (
	"slices"

	"github.com/antbench/antbench/internal/experiment/metric"
	"github.com/antbench/antbench/internal/experiment/study"
	"github.com/antbench/antbench/plots"
)

// finalValues shows the best values of the runs as boxes.
var finalValues = kind{
	FigureForm: study.FigureForm{Name: "final-values", Default: true},
	add:        (*planner).addFinalValues,
}

func (p *planner) addFinalValues(g request) error {
	columns := g.Columns
	boxes := plots.Boxes{Title: g.title("Final values"), YLabel: "best value of a run", Series: p.Labels(columns)}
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
