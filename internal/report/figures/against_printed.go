package figures

import (
	"github.com/antbench/antbench/internal/experiment/metric"
	"github.com/antbench/antbench/internal/experiment/study"
	"github.com/antbench/antbench/plots"
)

// againstPrinted sets our values against the printed ones.
var againstPrinted = kind{
	FigureForm:  study.FigureForm{Name: "against-printed", Default: true},
	printedOnly: true,
	summarises:  true,
	whole:       true,
	add:         (*planner).addAgainstPrinted,
}

func (p *planner) addAgainstPrinted(g request) error {
	table, columns := p.Tables[0], g.Columns
	parity := plots.Parity{
		Title: g.title("Ours against printed"), XLabel: "printed " + table.Metric.Title, YLabel: "our " + table.Metric.Title, Series: p.Labels(columns),
	}
	for _, r := range g.Rows {
		for i, c := range columns {
			if cell := table.Cells[r][c]; cell.Measured && cell.Printed.Legible && cell.Printed.Value != metric.Never {
				parity.Points = append(parity.Points, plots.Point{X: cell.Printed.Value, Y: cell.Value, Series: i})
			}
		}
	}
	if len(parity.Points) > 0 {
		p.add("against-printed", "Our value against the printed one. A cell that comes out again lies on the diagonal.", parity)
	}
	return nil
}
