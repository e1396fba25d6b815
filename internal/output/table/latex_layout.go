package table

import (
	"math"
	"slices"
	"strings"
)

// The room on a page, in ems and lines of \scriptsize. It holds for the article
// class at 10, 11 and 12 points.
const (
	plainPage ems = 43
	// widePage is 8% more than a two-column page: shrinking a little beats splitting.
	widePage ems = 63

	pageLines = 54

	padding     ems = 0.76 // of a column
	ruleLines       = 2    // the height of a table's rules
	rowGap          = 0.3  // after a row of several lines
	captionLine ems = 32   // in its own, larger font
	captionSize     = 1.55 // the height of that line
)

// Text that is wider than these limits takes several lines.
const (
	widestValue  ems = 19
	widestHeader ems = 8 // unless the column is wider anyway
	longestWord  ems = 12
)

// widestLabels are the limits to try for the columns of words, from the best down.
var widestLabels = []ems{24, 18, 14, 10}

// A layout is a float with its columns measured.
type layout struct {
	Float
	widths []ems
}

// A span is a range of rows or columns. It leaves out its end.
type span struct{ start, end int }

// A part is what one float shows of a table.
type part struct {
	columns []int
	rows    span
}

// newLayout wraps the labels only if that takes fewer parts.
func newLayout(f Float) layout {
	body := make([]ems, len(f.Header))
	for _, row := range f.Rows {
		for column, cell := range row {
			body[column] = max(body[column], cell.width())
		}
	}
	var best layout
	fewest := math.MaxInt
	for _, widestLabel := range widestLabels {
		l := layout{f, make([]ems, len(body))}
		for column, width := range body {
			limit := widestValue
			if column < f.keys() {
				limit = widestLabel
			}
			l.widths[column] = max(min(width, limit), headerWidth(f.Header[column], limit))
		}
		parts := len(l.columnSpans())
		if parts < fewest || !best.fits() {
			best, fewest = l, parts
		}
	}
	return best
}

// headerWidth returns the least width for a header. Up to a limit, no word is broken.
func headerWidth(header string, limit ems) ems {
	width := min(widthOf(header), widestHeader)
	for word := range strings.FieldsSeq(header) {
		width = max(width, min(widthOf(word), limit))
	}
	return width
}

func (t *Table) keys() int { return max(t.Keys, t.Labels) }

func (l layout) parts() []part {
	var parts []part
	for _, s := range l.columnSpans() {
		var columns []int
		for column := range l.Header {
			if column < l.keys() || s.start <= column && column < s.end {
				columns = append(columns, column)
			}
		}
		for start := 0; ; {
			end := l.pageEnd(start, columns, len(parts))
			parts = append(parts, part{columns, span{start, end}})
			if start = end; start == len(l.Rows) {
				break
			}
		}
	}
	return parts
}

// room returns the width that a page has beside the keys.
func (l layout) room() ems {
	room := plainPage
	if l.Wide {
		room = widePage
	}
	for _, width := range l.widths[:l.keys()] {
		room -= width + padding
	}
	return room
}

// fits reports whether there is room for any one column beside the keys.
func (l layout) fits() bool {
	room := l.room()
	return room >= 0 && !slices.ContainsFunc(l.widths[l.keys():], func(width ems) bool { return width+padding > room })
}

// columnSpans cuts the columns after the keys into as few spans as fit, of about equal length.
func (l layout) columnSpans() []span {
	fewest := l.cutColumns(len(l.widths))
	even := l.cutColumns((len(l.widths) - l.keys() + len(fewest) - 1) / len(fewest))
	if len(even) == len(fewest) {
		return even
	}
	return fewest
}

func (l layout) cutColumns(mostColumns int) []span {
	spans, room, used := []span{{l.keys(), l.keys()}}, l.room(), 0.0
	for column := l.keys(); column < len(l.widths); column++ {
		width, last := l.widths[column]+padding, &spans[len(spans)-1]
		if used > 0 && (used+width > room || column-last.start == mostColumns) {
			spans = append(spans, span{column, column + 1})
			used = width
		} else {
			last.end, used = column+1, used+width
		}
	}
	return spans
}

// pageEnd returns the end of the rows, from start, that fit in a part. There is at least one.
func (l layout) pageEnd(start int, columns []int, part int) int {
	used := captionSize*float64(linesOf(l.caption(part), captionLine)) + ruleLines
	used += l.height(Texts(l.Header...), columns) + float64(linesOf(l.note(), plainPage))
	end := start // of the rows that are known to fit
	for row := start; row < len(l.Rows); row++ {
		if used += l.height(l.Rows[row], columns); used > pageLines && end > start {
			return end
		}
		if !l.joined(row + 1) {
			end = row + 1
		}
	}
	return len(l.Rows)
}

// joined reports whether a row must stay with the one above.
func (l layout) joined(row int) bool {
	return row < len(l.Rows) && (row >= len(l.Rows)-l.Footer || cellAt(l.Rows[row], 0).Joined)
}

// height returns the lines that a row takes.
func (l layout) height(row []Cell, columns []int) float64 {
	lines := 1
	for _, column := range columns {
		if cell := cellAt(row, column); cell.width() > l.widths[column] {
			lines = max(lines, linesOf(cell.Text+" "+cell.Mark, l.widths[column]/cell.widening()))
		}
	}
	if lines > 1 {
		return float64(lines) + rowGap
	}
	return 1
}

// cellAt returns an empty cell past the end of a short row.
func cellAt(row []Cell, column int) Cell {
	if column < len(row) {
		return row[column]
	}
	return Cell{}
}

func (c Cell) width() ems {
	width := widthOf(c.Text) * c.widening()
	if c.Mark != "" {
		width += widthOf(" " + c.Mark)
	}
	return width
}

func (c Cell) widening() float64 {
	if c.Strong {
		return boldWidening
	}
	return 1
}
