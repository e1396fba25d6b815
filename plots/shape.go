package plots

import (
	"image/color"
	"math"
	"slices"

	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
)

// A shape is a polygon round the origin, with about the weight of a unit disc.
type shape []vg.Point

var (
	circle       = radial(16, 0, 1)
	square       = radial(4, 45, 1.25)
	diamond      = radial(4, 0, 1.3)
	triangleUp   = radial(3, 90, 1.35)
	triangleDown = radial(3, -90, 1.35)
	cross        = radial(12, -15, 1.25, 1.25, 0.45)
	star         = radial(10, 90, 1.5, 0.62)
)

// radial returns n corners at equal angles, from the given one in degrees. Their
// distances from the origin cycle through radii.
func radial(n int, degrees float64, radii ...vg.Length) shape {
	s := make(shape, n)
	for i := range s {
		sin, cos := math.Sincos(2 * math.Pi * (degrees/360 + float64(i)/float64(n)))
		s[i] = pt(vg.Length(cos), vg.Length(sin)).Scale(cycle(radii, i))
	}
	return s
}

// at returns the corners of s, moved and enlarged.
func (s shape) at(centre vg.Point, radius vg.Length) []vg.Point {
	corners := make([]vg.Point, len(s))
	for i, p := range s {
		corners[i] = centre.Add(p.Scale(radius))
	}
	return corners
}

func pt(x, y vg.Length) vg.Point { return vg.Point{X: x, Y: y} }

// rectangle returns the corners of the upright rectangle with diagonal ab.
func rectangle(a, b vg.Point) []vg.Point {
	return []vg.Point{a, pt(b.X, a.Y), b, pt(a.X, b.Y)}
}

// ribbon returns the polygon between two lines that run the same way.
func ribbon(lower, upper []vg.Point) []vg.Point {
	corners := slices.Concat(lower, upper)
	slices.Reverse(corners[len(lower):])
	return corners
}

func drawPolygon(c draw.Canvas, corners []vg.Point, fill color.Color, edge draw.LineStyle) {
	c.FillPolygon(fill, corners)
	drawOutline(c, corners, edge)
}

func drawOutline(c draw.Canvas, corners []vg.Point, edge draw.LineStyle) {
	// Going one corner further round joins the ends of the stroke.
	c.StrokeLines(edge, slices.Concat(corners, corners[:2]))
}

// simplify drops the vertices of a line that lie too close together to be seen,
// since each costs time to stroke. It keeps both ends.
func simplify(line []vg.Point) []vg.Point {
	const tolerance = 0.7
	var kept []vg.Point
	for i, p := range line {
		if i > 0 && i < len(line)-1 {
			if d := p.Sub(kept[len(kept)-1]); d.Dot(d) < tolerance*tolerance {
				continue
			}
		}
		kept = append(kept, p)
	}
	return kept
}
