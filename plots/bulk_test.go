package plots

import (
	"math"
	"slices"
	"testing"
)

func onDiagonal(values ...float64) []Point {
	var points []Point
	for _, v := range values {
		points = append(points, Point{X: v, Y: v})
	}
	return points
}

func TestBulk(t *testing.T) {
	usual := onDiagonal(1e-2, 1, 1e4, 1e8, 1e12)
	for name, tc := range map[string]struct{ points, want []Point }{
		"none":                 {nil, nil},
		"no extremes":          {usual, nil},
		"tiny extremes":        {append(onDiagonal(1e-108, 1e-100), usual...), usual},
		"far off the diagonal": {append([]Point{{X: 1e-108, Y: 50}}, usual...), usual},
		"zero and an extreme":  {append(onDiagonal(0, 1e-90), usual...), usual},
		"a negative value":     {append(onDiagonal(-1.03), usual...), usual},
		"linear and even":      {onDiagonal(60, 70, 80, 90), nil},
		"linear with outlier":  {onDiagonal(-500, 1, 2, 3), onDiagonal(1, 2, 3)},
		"all far apart":        {onDiagonal(1e-100, 1e-50, 1), nil},
		"equal clusters":       {onDiagonal(1e-101, 1e-100, 1, 10), onDiagonal(1, 10)},
	} {
		if got := bulk(tc.points); !slices.Equal(got, tc.want) {
			t.Errorf("%s: got %v, want %v", name, got, tc.want)
		}
	}
}

func TestFiftyfoldOffsetIsPlain(t *testing.T) {
	for _, extremes := range []int{0, 8, 150} {
		charts := sampleParity(algorithms, extremes).charts()
		s := charts[len(charts)-1].y
		if offset := math.Abs(s.at(5000) - s.at(100)); offset < 0.08 {
			t.Errorf("with %d extremes the offset is %.3f of the axis", extremes, offset)
		}
	}
}
