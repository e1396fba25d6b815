package stats_test

import (
	"testing"

	"pgregory.net/rapid"

	"github.com/antbench/antbench/internal/dev/seeded"
	"github.com/antbench/antbench/stats"
)

func TestFriedmanIgnoresColumnOrderAndDirection(t *testing.T) {
	seeded.Check(t, func(t *rapid.T) {
		k := rapid.IntRange(2, 6).Draw(t, "k")
		scores := rapid.SliceOfN(rapid.SliceOfN(anyScore, k, k), 2, 20).Draw(t, "scores")
		order := rapid.Permutation([]int{0, 1, 2, 3, 4, 5}[:k]).Draw(t, "order")
		changed := make([][]float64, len(scores))
		for i, row := range scores {
			for _, j := range order {
				changed[i] = append(changed[i], -row[j])
			}
		}
		got, want := must(stats.Friedman(changed)), must(stats.Friedman(scores))
		near(t, "Statistic", got.Statistic, want.Statistic, 0)
		near(t, "P", got.P, want.P, 0)
		near(t, "ImanDavenportF", got.ImanDavenportF, want.ImanDavenportF, 0)
		near(t, "ImanDavenportP", got.ImanDavenportP, want.ImanDavenportP, 0)
		for to, from := range order {
			near(t, "mean rank", got.MeanRanks[to], float64(k+1)-want.MeanRanks[from], 1e-14)
		}
	})
}

func TestFriedmanAtTheExtremes(t *testing.T) {
	agree := must(stats.Friedman([][]float64{{1, 1, 2}, {5, 5, 9}, {0, 0, 1}}))
	near(t, "agreeing rows: ImanDavenportF", agree.ImanDavenportF, inf, 0)
	near(t, "agreeing rows: ImanDavenportP", agree.ImanDavenportP, 0, 0)

	cancel := must(stats.Friedman([][]float64{{1, 2, 3}, {3, 2, 1}}))
	near(t, "opposed rows: P", cancel.P, 1, 0)
	near(t, "opposed rows: ImanDavenportP", cancel.ImanDavenportP, 1, 0)
}
