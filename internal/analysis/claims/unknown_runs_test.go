package claims

import (
	"math/rand/v2"
	"testing"

	"github.com/antbench/antbench/internal/dev/planted"
	"github.com/antbench/antbench/internal/experiment/metric"
	"github.com/antbench/antbench/internal/experiment/study"
)

// A coarseStudy has few rows and many ties, and a cell may lose most of its runs.
// Its values are whole numbers from 0 to 9, and 4 is the target.
type coarseStudy struct {
	seed       uint64
	rows, runs int
	metric     string
	maximize   bool
}

// plant gives the unknown runs the results that fill returns. If it is nil, they fail.
func (s coarseStudy) plant(fill func(column int) float64) *planted.Table {
	const columns = 3
	rng := rand.New(rand.NewPCG(s.seed, 2))
	lowest := [columns]int{rng.IntN(8), rng.IntN(8), rng.IntN(8)}
	var unknown [][3]int // row, column and number
	number, failureRate := 0, 0.0
	table := planted.New(s.rows, columns, s.runs, func(r, c int) float64 {
		if number = number%s.runs + 1; number == 1 {
			failureRate = 0
			if rng.IntN(s.rows+1) == 0 {
				failureRate = rng.Float64()
			}
		}
		value := float64(lowest[c] + rng.IntN(3))
		if rng.Float64() >= failureRate {
			return value
		}
		if unknown = append(unknown, [3]int{r, c, number}); fill != nil {
			return fill(c)
		}
		return value
	})
	with(table, aiming(4, s.metric))
	if s.maximize {
		maximising(table)
	}
	if fill == nil {
		for _, at := range unknown {
			table.Fail(at[0], at[1], at[2])
		}
	}
	return table
}

// checkCompletions gives the failed runs extreme and random results, and expects the same verdict.
func (s coarseStudy) checkCompletions(t *testing.T, rng *rand.Rand, claim study.Claim, got Claim) {
	t.Helper()
	fills := []func(column int) float64{
		func(int) float64 { return 0 },
		func(int) float64 { return 9 },
		func(c int) float64 { return float64(9 * (c % 2)) },
		func(c int) float64 { return float64(9 - 9*(c%2)) },
		func(int) float64 { return float64(rng.IntN(10)) },
	}
	for _, fill := range fills {
		if whole := judged(t, s.plant(fill), claim); whole.Verdict != got.Verdict {
			t.Errorf("%+v\nwith failures: %s, %s\nwith results: %s, %s", s, got.Verdict, got.Evidence, whole.Verdict, whole.Evidence)
			return
		}
	}
}

func TestNoResultOfAFailedRunChangesAVerdict(t *testing.T) {
	if testing.Short() {
		t.Skip("simulates hundreds of studies")
	}
	metrics := []string{metric.MeanBest, metric.MedianBest, metric.Best, metric.Worst, metric.StdDev, "successes_of_10", toTarget, metric.ERT}
	for i, claim := range []study.Claim{
		about(beatsControl), about(bestMeanRank), about(beats), inShare(againstAll(beats, 0, 2), 0.5),
		inShare(againstAll(best, 0, 2), 0.5), inShare(bounded(atLeast, 4), 0.5), bounded(atMost, 4),
	} {
		t.Run(claim.Test, func(t *testing.T) {
			t.Parallel()
			rng, decided := rand.New(rand.NewPCG(uint64(i), 3)), 0
			for range *trials {
				s := coarseStudy{rng.Uint64(), 1 + rng.IntN(3), 5 + rng.IntN(8), metrics[rng.IntN(len(metrics))], rng.IntN(2) == 0}
				if claim.Test == beatsControl.Name || claim.Test == bestMeanRank.Name {
					s.rows += 7
				}
				if got := judged(t, s.plant(nil), claim); got.Verdict.IsDecided() {
					decided++
					s.checkCompletions(t, rng, claim, got)
				}
			}
			if decided == 0 {
				t.Error("no study is decided")
			}
		})
	}
}
