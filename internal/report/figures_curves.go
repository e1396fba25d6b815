package report

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/antbench/antbench/algorithms"
	"github.com/antbench/antbench/internal/analysis"
	"github.com/antbench/antbench/internal/run/store"
	"github.com/antbench/antbench/plots"
	"github.com/antbench/antbench/stats"
)

func (p *page) addConvergence(g group) error {
	columns := g.Columns
	figure := plots.Curves{Title: g.title("Convergence"), XLabel: "evaluations", YLabel: "best value so far", Series: p.labels(columns)}
	for _, r := range g.Rows {
		panel := plots.CurvePanel{Title: p.panelTitle(g, r), Bands: make([]plots.Band, len(columns))}
		for i, c := range columns {
			panel.Bands[i] = p.climbs[r].bands[c]
		}
		figure.Panels = append(figure.Panels, panel)
	}
	p.add("convergence"+g.suffix, "The best value so far"+g.scope+": the median of the runs, in the band between their quartiles.", figure)
	return nil
}

// quartileBand reads the traces where they are exact, from the first evaluation
// to the end of the longest run.
func quartileBand(runs analysis.Runs, curves []store.Curves) plots.Band {
	var band plots.Band
	if len(curves) == 0 {
		return band
	}
	last := slices.MaxFunc(runs.Done, func(a, b *store.Run) int { return a.Evaluations - b.Evaluations }).Evaluations
	step := algorithms.TraceStep(runs.Evaluations)
	if last < runs.Evaluations/4 { // it stopped long before its budget
		step = algorithms.TraceStep(last)
	}
	for end := 0; end < last+step; end += step {
		evaluations := min(max(1, end), last)
		var values []float64
		for _, c := range curves {
			if best, ok := c.Trace.At(evaluations); ok {
				values = append(values, best)
			}
		}
		if summary, err := stats.Describe(values); err == nil && len(values) == len(curves) {
			band.X = append(band.X, float64(evaluations))
			band.Low, band.Mid, band.High = append(band.Low, summary.Q1), append(band.Mid, summary.Median), append(band.High, summary.Q3)
		}
	}
	return band
}

// seriesOf returns the named series of each run that has one, if the first has.
func seriesOf(runs []*store.Run, name string) ([]algorithms.Series, error) {
	if len(runs) > 1 {
		if first, err := seriesOf(runs[:1], name); len(first) == 0 {
			return nil, err
		}
	}
	curves, err := store.CurvesOf(runs)
	var found []algorithms.Series
	for _, c := range curves {
		if i := slices.IndexFunc(c.Series, func(s algorithms.Series) bool { return s.Name == name }); i >= 0 && len(c.Series[i].Values) > 0 {
			found = append(found, c.Series[i])
		}
	}
	return found, err
}

// addShares draws a figure for each algorithm that records the series.
func (p *page) addShares(g group) error {
	name := cmp.Or(g.Series, "personalities")
	for _, c := range g.Columns {
		figure := plots.Shares{Title: g.title(fmt.Sprintf("Shares of the %s of %s", name, p.label(c))), XLabel: "evaluations", YLabel: "share"}
		for _, r := range g.Rows {
			runs, err := seriesOf(p.Runs[r][c].Done, name)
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
		panel.X, panel.Values = append(panel.X, float64(evaluations)), append(panel.Values, totals)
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
