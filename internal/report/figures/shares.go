package figures

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/antbench/antbench/algorithms"
	"github.com/antbench/antbench/internal/experiment/study"
	"github.com/antbench/antbench/plots"
)

// shares shows the shares of a series' columns over time.
var shares = kind{
	FigureForm:  study.FigureForm{Name: "shares", Keys: []string{"series"}, Default: true},
	needsCurves: true,
	add:         (*planner).addShares,
}

// addShares draws a figure for each algorithm that records the series.
func (p *planner) addShares(g request) error {
	name := cmp.Or(g.Series, "personalities")
	for _, c := range g.Columns {
		figure := plots.Shares{Title: g.title(fmt.Sprintf("Shares of the %s of %s", name, p.Label(c))), XLabel: "evaluations", YLabel: "share"}
		for _, r := range g.Rows {
			runs, err := seriesOf(p.Runs[r][c].Records, name)
			if err != nil {
				return err
			}
			if len(runs) > 0 {
				figure.Parts, figure.Ordered = runs[0].Columns, sequenceLength(runs[0].Columns)
				figure.Panels = append(figure.Panels, pooledShares(p.panelTitle(g, r), runs))
			}
		}
		if len(figure.Panels) > 0 {
			p.add("shares"+g.suffix, figure.Title+", over all runs.", figure)
		}
	}
	return nil
}

// pooledShares adds up the runs' samples, as far as all runs have them.
func pooledShares(title string, runs []algorithms.Series) plots.SharePanel {
	panel, width := plots.SharePanel{Title: title}, len(runs[0].Columns)
	for sample, evaluations := range runs[0].Evaluations {
		totals := make([]float64, width)
		for _, run := range runs {
			if len(run.Values) < (sample+1)*width {
				return panel
			}
			for part := range totals {
				totals[part] += run.Values[sample*width+part]
			}
		}
		panel.X = append(panel.X, float64(evaluations))
		panel.Values = append(panel.Values, totals)
	}
	return panel
}

// sequenceLength counts the leading names that are values of one quantity, such as "ξ = 0.93".
func sequenceLength(names []string) int {
	if i := slices.IndexFunc(names, func(name string) bool { return !strings.Contains(name, " = ") }); i >= 0 {
		return i
	}
	return len(names)
}
