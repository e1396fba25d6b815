package stats_test

import (
	"testing"

	"pgregory.net/rapid"

	"github.com/antbench/antbench/internal/dev/seeded"
	"github.com/antbench/antbench/stats"
)

func TestRanksMatchCounting(t *testing.T) {
	seeded.Check(t, func(t *rapid.T) {
		x := rapid.SliceOfN(anyScore, 1, 40).Draw(t, "x")
		ranks := must(stats.Ranks(x))
		for i, v := range x {
			near(t, "rank", ranks[i], countedRank(v, x), 0)
		}
	})
}

func TestMeanRanksMatchCounting(t *testing.T) {
	seeded.Check(t, func(t *rapid.T) {
		k := rapid.IntRange(1, 6).Draw(t, "k")
		scores := rapid.SliceOfN(rapid.SliceOfN(anyScore, k, k), 1, 10).Draw(t, "scores")
		means := must(stats.MeanRanks(scores))
		for j := range k {
			var total float64
			for _, row := range scores {
				total += countedRank(row[j], row)
			}
			near(t, "mean rank", means[j], total/float64(len(scores)), 0)
		}
	})
}
