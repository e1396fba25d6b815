// Package plots draws the figures of a benchmark report as PNG, SVG or PDF.
//
// Each figure is a struct of numbers and labels: [Curves], [Lines], [Boxes],
// [Bars], [Parity], [Field], [TileMap], [ScoredMap], [CriticalDifference] and
// [Shares]. Sizes, scales and colours follow from the data, and series i looks the
// same in every figure.
//
// # Numbers
//
// Any finite value can be drawn. NaN (but for a blank in a [Field]), infinities
// and slices whose lengths disagree are errors, reported before anything is written.
//
// Unless its figure says otherwise, a value axis is logarithmic if no value is
// negative and the positive ones span a factor of 50 or more; zeros then lie on a
// floor labelled 0, under a dotted line. Otherwise it is linear. Values that agree
// to ten significant digits are drawn as equal.
//
// # Text
//
// Labels are plain text on one line, and stay text in SVG and PDF. One that is
// too long for its place is shortened, but keeps what tells it from the others.
// A character that the font lacks is replaced by a near equivalent (R for ℝ) or,
// failing that, by its code point.
package plots

import "io"

// A Figure is a picture that can be written as a PNG image. [Write] gives this
// package's figures in the other formats.
//
// The figures of this package neither change nor keep their data, and may be
// written from several goroutines at once.
type Figure interface {
	WritePNG(w io.Writer) error
}
