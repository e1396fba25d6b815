package stats_test

import (
	"testing"

	"pgregory.net/rapid"

	"github.com/antbench/antbench/internal/dev/seeded"
	"github.com/antbench/antbench/stats"
)

func TestA12MatchesCounting(t *testing.T) {
	seeded.Check(t, func(t *rapid.T) {
		x := rapid.SliceOfN(anyScore, 1, 30).Draw(t, "x")
		y := rapid.SliceOfN(anyScore, 1, 30).Draw(t, "y")
		near(t, "A12", must(stats.A12(x, y)), countedU(x, y)/float64(len(x)*len(y)), 0)
	})
}
