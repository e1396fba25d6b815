package plots

import (
	"strings"

	xfont "golang.org/x/image/font"
	"gonum.org/v1/plot/font"
	"gonum.org/v1/plot/text"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
)

// Text styles. Each is anchored at the middle of its left edge.
var (
	titleText   = sans(11, xfont.WeightBold)
	headingText = sans(9, xfont.WeightBold)
	labelText   = sans(9, xfont.WeightNormal)
	smallText   = sans(8, xfont.WeightNormal)
)

func sans(size vg.Length, weight xfont.Weight) text.Style {
	return text.Style{
		Color:   ink,
		Font:    font.Font{Typeface: "Liberation", Variant: "Sans", Weight: weight, Size: size},
		YAlign:  text.YCenter,
		Handler: typesetter{},
	}
}

func centred(sty text.Style) text.Style {
	sty.XAlign = text.XCenter
	return sty
}

func flushRight(sty text.Style) text.Style {
	sty.XAlign = text.XRight
	return sty
}

func rotated(sty text.Style, angle float64) text.Style {
	sty.Rotation = angle
	return sty
}

// leading is the height of one line in the given style.
func leading(sty text.Style) vg.Length { return sty.FontExtents().Height }

// widest returns the width of the longest label.
func widest(sty text.Style, labels []string) vg.Length {
	var w vg.Length
	for _, s := range labels {
		w = max(w, sty.Width(s))
	}
	return w
}

// wrap breaks s at spaces into at most maxLines lines that fit into width.
func wrap(sty text.Style, s string, width vg.Length, maxLines int) []string {
	var lines []string
	for word := range strings.FieldsSeq(s) {
		last := len(lines) - 1
		if last >= 0 && (len(lines) == maxLines || sty.Width(lines[last]+" "+word) <= width) {
			lines[last] += " " + word
		} else {
			lines = append(lines, word)
		}
	}
	for i, line := range lines {
		lines[i] = shorten(sty, line, width)
	}
	return lines
}

// drawLabel draws s, shortened to width if need be.
func drawLabel(c draw.Canvas, sty text.Style, at vg.Point, s string, width vg.Length) {
	c.FillText(sty, at, shorten(sty, s, width))
}
