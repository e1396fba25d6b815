package figures

import (
	"github.com/antbench/antbench/internal/experiment/study"
	"github.com/antbench/antbench/internal/output/format"
	"github.com/antbench/antbench/plots"
)

// surface draws a series' third column over its first two.
var surface = kind{
	FigureForm:  study.FigureForm{Name: "surface", Keys: []string{"series"}, Needs: []string{"series"}},
	needsCurves: true,
	add:         (*planner).addSurface,
}

func (p *planner) addSurface(g request) error {
	logs, err := p.logsIn(g, 3)
	if len(logs) == 0 {
		return err
	}
	l := logs[0]
	values := map[[2]float64][]float64{}
	for i, z := range l.values[2] {
		at := [2]float64{l.values[0][i], l.values[1][i]}
		values[at] = append(values[at], z)
	}
	panel := plots.FieldPanel{Title: p.Label(l.column), X: distinct(l.values[0]), Y: distinct(l.values[1])}
	panel.Z = tabulate(panel.X, panel.Y, values)
	figure := plots.Field{Title: g.title(format.Capitalised(g.Series)), XLabel: l.names[0], YLabel: l.names[1], ZLabel: l.names[2], Panels: []plots.FieldPanel{panel}}
	p.add(plainName(g.Series, "surface"), figure.Title+".", figure)
	return nil
}
