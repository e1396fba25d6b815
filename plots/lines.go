package plots

import (
	"slices"

	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
)

// Lines is a grid of line and scatter plots. An x axis is logarithmic if its
// values are spaced by factors, as 0.01, 0.1 and 1 are. The lower end of an error
// bar never makes a y axis so.
type Lines struct {
	Title, XLabel string
	Series        []string // if empty, each panel has one line and there is no legend
	Panels        []LinePanel
}

// A LinePanel is one plot of [Lines], with axes of its own.
type LinePanel struct {
	Title, YLabel string
	Shares        bool   // its y axis runs from 0 to 1
	Lines         []Line // one for each series
}

// A Line joins points in the order given, and marks each if they are few. An
// empty Line leaves the series out of its panel.
type Line struct {
	X      []float64
	Y      []float64 `len:"X"`
	Low    []float64 // an error bar at each point, or none
	High   []float64 `len:"Low"`
	Points bool      // marks every point, and joins none
}

// fewPoints is the most that a line marks one by one.
const fewPoints = 25

func (f Lines) page() page {
	shared := f.Panels[0].YLabel
	if slices.ContainsFunc(f.Panels, func(p LinePanel) bool { return p.YLabel != shared }) {
		shared = ""
	}
	charts := make([]chart, len(f.Panels))
	for i, p := range f.Panels {
		if charts[i] = p.chart(); shared == "" {
			charts[i].yLabel = p.YLabel
		}
	}
	return chartPage(page{title: f.Title, xLabel: f.XLabel, yLabel: shared, legend: f.legend()}, charts)
}

func (f Lines) legend() []legendEntry {
	entries := seriesEntries(f.Series, drawCurveKey)
	for i := range entries {
		joined := func(p LinePanel) bool { return len(p.Lines[i].X) > 0 && !p.Lines[i].Points }
		if !slices.ContainsFunc(f.Panels, joined) {
			entries[i].key = func(c draw.Canvas) { drawPointKey(c, styleOf(i)) }
		}
	}
	return entries
}

func (p LinePanel) chart() chart {
	var xs []float64
	var y, withBars extent
	for _, l := range p.Lines {
		xs = append(xs, l.X...)
		y.add(slices.Concat(l.Y, l.High)...)
		withBars.add(slices.Concat(l.Y, l.Low, l.High)...)
	}
	ch := chart{title: p.Title, x: sweepScale(xs, padding/2), y: withBars.linearScale(padding)}
	if p.Shares {
		withBars.add(0, 1)
		ch.y = withBars.linearScale(padding)
	} else if y.valueScale().log {
		ch.y = withBars.valueScale()
	}
	if y.filled {
		ch.data = p.draw
	}
	return ch
}

func (p LinePanel) draw(c plane) {
	// Error bars go first, so that none crosses out a marker.
	for i, l := range p.Lines {
		for j := range l.Low {
			drawErrorBar(c.Canvas, solid(styleOf(i).colour, 0.7), c.point(l.X[j], l.Low[j]), c.point(l.X[j], l.High[j]))
		}
	}
	for i, l := range p.Lines {
		style, vertices := styleOf(i), c.line(l.X, l.Y)
		if !l.Points {
			c.StrokeLines(style.line(), simplify(vertices))
		}
		switch {
		case l.Points || len(vertices) <= fewPoints:
		case len(p.Lines) > 1:
			vertices = markerPlaces(vertices, columnCentre(i, len(p.Lines)))
		default:
			vertices = nil // a lone line has no other to be told from
		}
		for _, at := range vertices {
			style.drawMarker(c.Canvas, at)
		}
	}
}

// drawErrorBar joins two points, one above the other, and caps both.
func drawErrorBar(c draw.Canvas, sty draw.LineStyle, low, high vg.Point) {
	reach := pt(2, 0)
	c.StrokeLines(sty,
		[]vg.Point{low, high},
		[]vg.Point{low.Sub(reach), low.Add(reach)},
		[]vg.Point{high.Sub(reach), high.Add(reach)},
	)
}
