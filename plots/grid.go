package plots

import (
	"math"

	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
)

const (
	headingHeight vg.Length = 15
	gridSpacing   vg.Length = 11
)

// A grid arranges equal cells for panels, across and then down.
type grid struct {
	rows, cols int
	cell       vg.Point // the size of one, not counting its heading
}

// newGrid returns a nearly square grid of n cells, each at least minWidth wide.
// It is wider than fullWidth only if a single cell must be.
func newGrid(n int, minWidth vg.Length) grid {
	cols := int(math.Ceil(math.Sqrt(float64(n))))
	if n <= 3 {
		cols = n
	}
	cols = min(cols, columnsThatFit(minWidth))
	rows := ceilDiv(n, cols)
	cols = ceilDiv(n, rows)

	width := max((fullWidth+gridSpacing)/vg.Length(cols)-gridSpacing, minWidth)
	height := clamp(0.75*width, 100, 250)
	if rows > 2 {
		height = min(height, 135)
	}
	return grid{rows: rows, cols: cols, cell: pt(width, height)}
}

// columnsThatFit returns how many cells of a width fit side by side, or 1 if none.
func columnsThatFit(width vg.Length) int {
	return max(int((fullWidth+gridSpacing)/(width+gridSpacing)), 1)
}

func (g grid) size() vg.Point {
	return pt(
		vg.Length(g.cols)*(g.cell.X+gridSpacing)-gridSpacing,
		vg.Length(g.rows)*(headingHeight+g.cell.Y+gridSpacing)-gridSpacing,
	)
}

// tiles divides a canvas of the grid's size. Each tile leaves out the heading
// of its cell, and a strip of height footer at the bottom.
func (g grid) tiles(footer vg.Length) draw.Tiles {
	return draw.Tiles{
		Rows: g.rows, Cols: g.cols,
		PadTop: headingHeight, PadBottom: footer,
		PadX: gridSpacing, PadY: footer + gridSpacing + headingHeight,
	}
}

// drawHeading centres a panel's title over its data, as far as the cell allows.
// The title must fit the cell.
func drawHeading(cell, data draw.Canvas, title string) {
	half := headingText.Width(title) / 2
	x := clamp(data.Center().X, cell.Min.X+half, cell.Max.X-half)
	y := data.Max.Y + headingHeight/2
	if x-half < data.Min.X {
		y = max(y, cell.Max.Y+leading(headingText)/2) // clear of the top tick's label
	}
	cell.FillText(centred(headingText), pt(x, y), title)
}

func ceilDiv(a, b int) int { return (a + b - 1) / b }
