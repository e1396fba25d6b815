package analysis

import (
	"cmp"
	"math"

	"gonum.org/v1/gonum/stat/distuv"

	"github.com/antbench/antbench/internal/experiment/metric"
	"github.com/antbench/antbench/stats"
)

// A testResult is that of a two-sided test between the runs of two cells.
type testResult struct {
	test     string
	favoured bool // the first cell's scores are the lower
	p        float64
}

// scoresOf returns a cell's runs as scores, of which lower is better. For a
// spread these are the squared distances from the mean.
func (a *Analysis) scoresOf(table Table, r, c int) []float64 {
	row := a.Study.Rows[r]
	scores := table.Metric.Sample(row, a.Runs[r][c].Done).Values
	summary, _ := stats.Describe(scores) // a measured cell has finite values
	for i, v := range scores {
		if scores[i] = table.Metric.Sign(row) * v; table.Metric.IsSpread() {
			scores[i] = min((v-summary.Mean)*(v-summary.Mean), math.MaxFloat64)
		}
	}
	return scores
}

// contest tests a mean itself where there are runs enough for it to be near
// normal. Ranks can disagree with it: a search that is often stuck may still win
// most single runs.
func contest(m metric.Metric, ours, theirs []float64) (testResult, error) {
	const many = 100
	switch {
	case m.IsCount():
		return fisher(ours, theirs)
	case m.IsAverage() && min(len(ours), len(theirs)) >= many:
		return welch(ours, theirs)
	}
	test := stats.MannWhitney{}
	if len(ours)+len(theirs) > 40 { // the exact test then takes milliseconds, and a claim may need hundreds
		test.Method = stats.Normal
	}
	result, err := test.Test(ours, theirs)
	return testResult{"Mann-Whitney", 2*result.U < float64(len(ours)*len(theirs)), result.P}, err
}

func fisher(ours, theirs []float64) (testResult, error) {
	var table [2][2]int // successes and failures
	for i, scores := range [][]float64{ours, theirs} {
		for _, score := range scores {
			table[i][oneIf(score == 0)]++
		}
	}
	p, err := stats.Fisher(table, stats.TwoSided)
	return testResult{"Fisher", table[0][0]*len(theirs) > table[1][0]*len(ours), p}, err
}

func welch(ours, theirs []float64) (testResult, error) {
	x, oursErr := stats.Describe(ours)
	y, theirsErr := stats.Describe(theirs)
	o := testResult{test: "Welch", favoured: x.Mean < y.Mean, p: float64(oneIf(x.Mean == y.Mean))}
	errorX, errorY := x.StdDev/math.Sqrt(float64(x.N)), y.StdDev/math.Sqrt(float64(y.N))
	if standardError := math.Hypot(errorX, errorY); standardError > 0 {
		share := (errorX / standardError) * (errorX / standardError)
		freedom := 1 / (share*share/float64(x.N-1) + (1-share)*(1-share)/float64(y.N-1))
		o.p = min(1, 2*distuv.StudentsT{Sigma: 1, Nu: freedom}.CDF(-math.Abs(x.Mean-y.Mean)/standardError))
	}
	return o, cmp.Or(oursErr, theirsErr)
}
