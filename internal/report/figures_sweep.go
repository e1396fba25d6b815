package report

import (
	"fmt"
	"math"
	"slices"
	"strconv"

	"github.com/antbench/antbench/internal/analysis"
	"github.com/antbench/antbench/plots"
	"github.com/antbench/antbench/stats"
)

func (p *page) addBars(g group) error {
	table := p.Table(g.Metric)
	bars := plots.Bars{Title: g.title(capitalised(table.Metric.Title)), YLabel: table.Metric.Title, Series: p.labels(g.Columns)}
	for _, r := range g.Rows {
		panel := plots.BarPanel{Title: p.panelTitle(g, r)}
		for _, c := range g.Columns {
			bar := p.barOf(table, r, c)
			if bar.Mark != nil {
				bars.MarkLabel = "printed"
			}
			panel.Bars = append(panel.Bars, bar)
		}
		bars.Panels = append(bars.Panels, panel)
	}
	whiskers := "Error bars span one standard deviation of the runs on either side, as far as values can go."
	if table.Metric.IsCount() {
		whiskers = "Error bars are exact 95% intervals."
	}
	p.add("bars"+g.suffix, bars.Title+". "+whiskers, bars)
	return nil
}

func (p *page) barOf(table analysis.Table, r, c int) plots.Bar {
	cell := table.Cells[r][c]
	bar := plots.Bar{Value: cell.Value, Low: cell.Value, High: cell.Value, Absent: !cell.Measured}
	if cell.Printed.Legible {
		bar.Mark = &cell.Printed.Value
	}
	sample := table.Metric.Sample(p.Study.Rows[r], p.Runs[r][c].Done)
	summary, err := stats.Describe(sample.Values)
	switch {
	case err != nil || table.Metric.IsSpread():
	case table.Metric.IsCount():
		bar.Low, bar.High = p.Interval(table, r, c)
	default:
		bar.Low, bar.High = cell.Value-summary.StdDev, cell.Value+summary.StdDev
		if sample.Bound != nil && *sample.Bound <= cell.Value {
			bar.Low = max(bar.Low, *sample.Bound)
		}
	}
	return bar
}

// A sweep is the columns of one grid whose values are all numbers.
type sweep struct {
	label   string
	axes    []string
	columns []int
	points  [][]float64
}

func (p *page) sweepsIn(columns []int) []sweep {
	var sweeps []sweep
	for _, part := range split(columns, func(c int) string { return p.Study.Columns[c].Sweep }) {
		first := p.Study.Columns[part[0]]
		s, numeric := sweep{label: first.Sweep, columns: part}, true
		for _, coordinate := range first.Point {
			s.axes = append(s.axes, coordinate.Name)
		}
		for _, c := range part {
			var point []float64
			for _, coordinate := range p.Study.Columns[c].Point {
				value, err := strconv.ParseFloat(coordinate.Value, 64)
				point, numeric = append(point, value), numeric && err == nil
			}
			s.points, numeric = append(s.points, point), numeric && len(point) == len(s.axes)
		}
		if numeric && len(s.axes) > 0 && len(part) > 1 {
			sweeps = append(sweeps, s)
		}
	}
	return sweeps
}

// addSweeps draws a curve for a sweep of one parameter, and a map for each pair of several.
func (p *page) addSweeps(g group) error {
	for _, s := range p.sweepsIn(g.Columns) {
		if len(s.axes) == 1 {
			p.addSweepCurve(g, s)
		}
		for x := range s.axes {
			for y := x + 1; y < len(s.axes); y++ {
				p.addSweepMap(g, s, x, y)
			}
		}
	}
	return nil
}

func (p *page) addSweepCurve(g group, s sweep) {
	table := p.Table(g.Metric)
	figure := plots.Lines{Title: g.title(fmt.Sprintf("%s of %s by %s", capitalised(table.Metric.Title), s.label, s.axes[0])), XLabel: s.axes[0]}
	ascending := order(len(s.columns), func(a, b int) int { return slices.Compare(s.points[a], s.points[b]) })
	for _, r := range g.Rows {
		var line plots.Line
		for _, i := range ascending {
			if cell := table.Cells[r][s.columns[i]]; cell.Measured {
				low, high := p.Interval(table, r, s.columns[i])
				line.X, line.Y = append(line.X, s.points[i][0]), append(line.Y, cell.Value)
				line.Low, line.High = append(line.Low, min(low, cell.Value)), append(line.High, max(high, cell.Value))
			}
		}
		figure.Panels = append(figure.Panels, plots.LinePanel{Title: p.panelTitle(g, r), YLabel: table.Metric.Title, Lines: []plots.Line{line}})
	}
	intervals := "the 99% interval of a repeated experiment"
	if table.Metric.IsCount() {
		intervals = "the exact 95% interval"
	}
	p.add("sweep"+g.suffix, figure.Title+", with "+intervals+".", figure)
}

func (s sweep) values(axis int) []float64 {
	values := make([]float64, len(s.points))
	for i, point := range s.points {
		values[i] = point[axis]
	}
	return distinct(values)
}

func (p *page) addSweepMap(g group, s sweep, x, y int) {
	table := p.Table(g.Metric)
	figure := plots.Field{
		Title:  g.title(fmt.Sprintf("%s of %s", capitalised(table.Metric.Title), s.label)),
		XLabel: s.axes[x], YLabel: s.axes[y], ZLabel: table.Metric.Title,
	}
	for _, r := range g.Rows {
		tiles := map[[2]float64][]float64{}
		for i, c := range s.columns {
			if cell, at := table.Cells[r][c], [2]float64{s.points[i][x], s.points[i][y]}; cell.Measured {
				tiles[at] = append(tiles[at], cell.Value)
			}
		}
		panel := plots.FieldPanel{Title: p.panelTitle(g, r), X: s.values(x), Y: s.values(y), Discrete: true}
		panel.Z = tabulate(panel.X, panel.Y, tiles)
		figure.Panels = append(figure.Panels, panel)
	}
	caption := fmt.Sprintf("%s by %s and %s", figure.Title, s.axes[x], s.axes[y])
	if len(s.axes) > 2 {
		caption += ", averaged over the other parameters"
	}
	p.add("sweep"+g.suffix, caption+".", figure)
}

// tabulate lays out the mean of the values at each point, by y and then x. A
// point without any is NaN.
func tabulate(xs, ys []float64, values map[[2]float64][]float64) [][]float64 {
	z := make([][]float64, len(ys))
	for i, y := range ys {
		z[i] = slices.Repeat([]float64{math.NaN()}, len(xs))
		for j, x := range xs {
			if summary, err := stats.Describe(values[[2]float64{x, y}]); err == nil {
				z[i][j] = summary.Mean
			}
		}
	}
	return z
}
