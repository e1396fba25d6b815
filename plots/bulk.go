package plots

import (
	"slices"
)

const (
	// Past squashedDecades, a fiftyfold offset is under a twelfth of the axis.
	squashedDecades = 20
	detailDecades   = 16

	// A linear axis squashes its points if bulkShare of them lie in bulkWidth of it.
	bulkShare = 0.75
	bulkWidth = 0.1
)

// bulk returns the points that need a panel of their own, or nil if one panel
// shows all well enough.
func bulk(points []Point) []Point {
	whole := extentOf(points).valueScale()
	positive := slices.DeleteFunc(slices.Clone(points), func(p Point) bool { return min(p.X, p.Y) <= 0 })

	var dense []Point
	switch {
	case whole.log && whole.hi-whole.lo <= squashedDecades:
		return nil
	case extentOf(positive).valueScale().log:
		dense = densest(positive, log10, detailDecades)
	default:
		dense = densest(points, whole.at, bulkWidth)
		if float64(len(dense)) < bulkShare*float64(len(points)) {
			return nil
		}
	}
	if len(dense) < 2 || len(dense) == len(points) {
		return nil
	}
	return dense
}

// densest returns the most points that one square on the diagonal can hold, if
// its side is width once coordinates have gone through position. Of equally full
// squares it takes the highest, where values are least likely to be noise.
func densest(points []Point, position func(float64) float64, width float64) []Point {
	// A square holds p if it starts between from and to.
	starts := func(p Point) (from, to float64) {
		return position(max(p.X, p.Y)) - width, position(min(p.X, p.Y))
	}
	var froms, tos []float64
	for _, p := range points {
		if from, to := starts(p); from <= to {
			froms = append(froms, from)
			tos = append(tos, to)
		}
	}
	slices.Sort(froms)
	slices.Sort(tos)

	var best float64
	most, entered := 0, 0
	for left, start := range tos {
		for entered < len(froms) && froms[entered] <= start {
			entered++
		}
		if entered-left >= most {
			most, best = entered-left, start
		}
	}
	return slices.DeleteFunc(slices.Clone(points), func(p Point) bool {
		from, to := starts(p)
		return best < from || best > to
	})
}
