package plots

import (
	"image/color"
	"math"

	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
)

const (
	// The steps between so many shades show as faint contours, and leave most of
	// the image's palette to its text.
	rampShades = 40

	stripWidth     vg.Length = 9
	maxStripHeight vg.Length = 240
)

var barShades = func() (shades [rampShades]color.NRGBA) {
	for i := range shades {
		shades[i] = ramp(float64(i) / (rampShades - 1))
	}
	return shades
}()

// shadeAt returns the colour of a position on a colour bar.
func shadeAt(position float64) color.NRGBA {
	return barShades[min(int(position*rampShades), rampShades-1)]
}

// A colourBar says which colour stands for which value.
type colourBar struct {
	label  string
	extent extent
	scale  scale
}

// digits returns how many significant digits tell the bar's values apart.
func (b colourBar) digits() int {
	size := max(-b.extent.min, b.extent.max)
	spread := b.extent.max/size - b.extent.min/size
	if !(spread >= noise) {
		return 3
	}
	return max(3, 2+int(math.Ceil(-log10(spread))))
}

// width includes the space that parts the bar from what is left of it.
func (b colourBar) width() vg.Length {
	var labels vg.Length
	for _, t := range b.scale.ticks {
		labels = max(labels, smallText.Width(t.Label))
	}
	return gridSpacing + stripWidth + tickLength + gap/2 + labels + axisLabelRoom(b.label)
}

func (b colourBar) draw(c draw.Canvas) {
	if !b.extent.filled {
		return
	}
	spare := max(c.Size().Y-maxStripHeight, 0) / 2
	c = draw.Crop(c, gridSpacing, 0, spare, -spare)
	corner := pt(c.Min.X+stripWidth, c.Max.Y)
	// Each shade runs to the top, under the later ones, so that no seams show.
	for i, shade := range barShades {
		c.FillPolygon(shade, rectangle(pt(c.Min.X, c.Y(float64(i)/rampShades)), corner))
	}
	drawOutline(c, rectangle(c.Min, corner), axisLine)
	for _, t := range b.scale.ticks {
		y := c.Y(t.Value)
		c.StrokeLine2(axisLine, corner.X, y, corner.X+tickLength, y)
		c.FillText(smallText, pt(corner.X+tickLength+gap/2, y), t.Label)
	}
	at := pt(c.Max.X-leading(labelText)/2, c.Center().Y)
	drawLabel(c, rotated(centred(labelText), math.Pi/2), at, b.label, c.Size().Y)
}
