package plots

import (
	"image"
	"image/color"
	"testing"

	"gonum.org/v1/plot/vg/draw"
	"gonum.org/v1/plot/vg/vgimg"
)

func TestQuantiseBarelyChangesAFigure(t *testing.T) {
	l := sampleCurves(functions[:4], algorithms).page().layOut()
	c := vgimg.NewWith(vgimg.UseWH(l.size.X, l.size.Y), vgimg.UseDPI(dpi))
	l.draw(draw.New(c))
	src := c.Image().(*image.RGBA)
	dst := quantise(src)

	const visible = 3 * 10 * 10 // ten levels in each channel
	changed := 0
	for y := range src.Rect.Dy() {
		for x := range src.Rect.Dx() {
			if squaredDistance(src.RGBAAt(x, y), dst.At(x, y).(color.RGBA)) > visible {
				changed++
			}
		}
	}
	if changed > len(dst.Pix)/1000 {
		t.Errorf("%d of %d pixels changed visibly", changed, len(dst.Pix))
	}
}
