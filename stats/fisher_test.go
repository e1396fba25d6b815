package stats_test

import (
	"math"
	"testing"

	"gonum.org/v1/gonum/stat/combin"

	"github.com/antbench/antbench/stats"
)

// enumerateTables is Fisher's test in integers.
func enumerateTables(a, b, c, d int, alternative stats.Alternative) float64 {
	ways := func(first int) int { return combin.Binomial(a+b, first) * combin.Binomial(c+d, a+c-first) }
	extreme := 0
	for first := max(0, a-d); first <= a+min(b, c); first++ {
		if map[stats.Alternative]bool{
			stats.TwoSided: ways(first) <= ways(a),
			stats.Less:     first <= a,
			stats.Greater:  first >= a,
		}[alternative] {
			extreme += ways(first)
		}
	}
	return float64(extreme) / float64(combin.Binomial(a+b+c+d, a+c))
}

func TestFisherMatchesEnumeration(t *testing.T) {
	for _, cells := range combin.Cartesian([]int{9, 9, 9, 9})[1:] { // the first is empty
		a, b, c, d := cells[0], cells[1], cells[2], cells[3]
		for _, alternative := range alternatives {
			got := must(stats.Fisher([2][2]int{{a, b}, {c, d}}, alternative))
			if want := enumerateTables(a, b, c, d, alternative); got > 1 || !(math.Abs(got-want) <= 1e-13*want) {
				t.Fatalf("table %v, alternative %d: got %v, want %v", cells, alternative, got, want)
			}
		}
	}
}

func TestFisherOnLargeCounts(t *testing.T) {
	for _, c := range []struct {
		table       [2][2]int
		alternative stats.Alternative
		want        float64
	}{
		{[2][2]int{{1e9, 1e9}, {1e9, 1e9}}, stats.TwoSided, 1},
		{[2][2]int{{1e9, 0}, {0, 1e9}}, stats.TwoSided, 0},
		{[2][2]int{{1e9, 0}, {0, 1e9}}, stats.Less, 1},
		{[2][2]int{{1e9, 0}, {0, 1}}, stats.Greater, 1 / (1e9 + 1)},
		{[2][2]int{{1e9, 1}, {1e9, 0}}, stats.Less, (1e9 + 1) / (2e9 + 1)},
		{[2][2]int{{1e9, 1e9}, {0, 0}}, stats.Less, 1},
	} {
		near(t, "p", must(stats.Fisher(c.table, c.alternative)), c.want, 1e-12)
	}
}
