package plots

import (
	"math"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
)

const (
	maxLabelledRows = 24
	settingDigits   = 6
)

// tiledChart returns the chart of a discrete panel.
func (p FieldPanel) tiledChart(bar colourBar) chart {
	return chart{
		title: p.Title,
		x:     settingScale(p.X, 1),
		y:     settingScale(p.Y, ceilDiv(len(p.Y), maxLabelledRows)),
		data:  func(c plane) { p.drawTiles(c.Canvas, bar) },
	}
}

// settingScale gives each value an equal part of an axis, and labels one in every stride.
func settingScale(values []float64, stride int) scale {
	ticks := make([]plot.Tick, len(values))
	for i, v := range values {
		ticks[i].Value = columnCentre(i, len(values))
		if i%stride == 0 {
			ticks[i].Label = number(v, settingDigits)
		}
	}
	return scale{ticks: ticks}
}

func (p FieldPanel) drawTiles(c draw.Canvas, bar colourBar) {
	size := pt(c.Size().X/vg.Length(len(p.X)), c.Size().Y/vg.Length(len(p.Y)))
	seam := min(size.X/12, size.Y/12, 1)
	half, digits := size.Sub(pt(seam, seam)).Scale(0.5), bar.digits()
	written := size.Y >= leading(smallText)
	for _, v := range p.values() {
		written = written && smallText.Width(number(v, digits))+gap/2 <= size.X
	}

	c.FillPolygon(white, rectangle(c.Min, c.Max)) // hides the grid lines
	for i, row := range p.Z {
		for j, v := range row {
			if math.IsNaN(v) {
				continue
			}
			centre := pt(c.X(columnCentre(j, len(p.X))), c.Y(columnCentre(i, len(p.Y))))
			fill := shadeAt(bar.scale.at(v))
			c.FillPolygon(fill, rectangle(centre.Sub(half), centre.Add(half)))
			if written {
				sty := centred(smallText)
				sty.Color = inkOn(fill)
				c.FillText(sty, centre, number(v, digits))
			}
		}
	}
}
