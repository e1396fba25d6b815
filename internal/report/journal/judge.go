package journal

import (
	"math"
	"slices"

	"github.com/antbench/antbench/internal/analysis/ranking"
	"github.com/antbench/antbench/internal/output/format"
	"github.com/antbench/antbench/stats"
)

// A sign says how an algorithm compares with the control.
type sign string

const (
	untested sign = ""
	better   sign = "+"
	similar  sign = "≈"
	worse    sign = "−"
)

// meanDigits drops the last bits of a mean, so that decimal ties stay ties.
const meanDigits = 15

// An entry is a cell with what was worked out about it.
type entry struct {
	Cell
	mean, stdDev float64 // NaN if there is none
	best         bool
	sign         sign
}

// judged are results with their entries and ranks.
type judged struct {
	Results
	entries    [][]entry // by row, then algorithm
	contenders []int     // the algorithms that are ranked
	rankSums   []float64 // by algorithm
	rowsRanked int
	tooFewRuns bool // some test could not have been significant
}

func judge(r Results) (*judged, error) {
	j := &judged{Results: r, rankSums: make([]float64, len(r.Algorithms))}
	for a, algorithm := range r.Algorithms {
		if !algorithm.Yardstick {
			j.contenders = append(j.contenders, a)
		}
	}
	for _, row := range r.Rows {
		entries := make([]entry, len(row.Cells))
		for a, cell := range row.Cells {
			entries[a] = describe(cell)
		}
		j.rank(row, entries)
		if err := j.test(row, entries); err != nil {
			return nil, err
		}
		j.entries = append(j.entries, entries)
	}
	return j, nil
}

func describe(cell Cell) entry {
	e := entry{Cell: cell, mean: math.NaN(), stdDev: math.NaN()}
	// Sorted, so that the order of the runs cannot change a bit.
	summary, err := stats.Describe(slices.Sorted(slices.Values(cell.Values)))
	switch {
	case err == nil:
		if e.mean = format.Rounded(summary.Mean, meanDigits); summary.N > 1 {
			e.stdDev = summary.StdDev
		}
	case len(cell.Values) > 0: // one is infinite
		e.mean = slices.Min(cell.Values) + slices.Max(cell.Values)
	}
	return e
}

// beats reports whether one entry ranks before another. One with lost runs ranks
// last. Otherwise more successes count first, and then the mean.
func (j *judged) beats(row Row, a, b entry) bool {
	if a.lost() > 0 || b.lost() > 0 {
		return a.lost() == 0
	}
	if ours, theirs := len(a.Values)*b.ended(), len(b.Values)*a.ended(); ours != theirs {
		return ours > theirs
	}
	if math.IsNaN(a.mean) || math.IsNaN(b.mean) {
		return !math.IsNaN(a.mean)
	}
	return row.cost(a.mean) < row.cost(b.mean) && !j.withinTolerance(a, b)
}

func (j *judged) withinTolerance(a, b entry) bool {
	return j.Tolerance > 0 && format.Rounded(math.Abs(a.mean-b.mean), ranking.Digits) <= j.Tolerance
}

// cost turns a value into one of which lower is better.
func (row Row) cost(value float64) float64 {
	if row.Maximize {
		return -value
	}
	return value
}

// rank marks the best entries. If every contender has runs, it adds their ranks to the sums.
func (j *judged) rank(row Row, entries []entry) {
	present := slices.DeleteFunc(slices.Clone(j.contenders), func(a int) bool { return entries[a].runs() == 0 })
	if len(present) < 2 {
		return
	}
	complete := len(present) == len(j.contenders)
	if complete {
		j.rowsRanked++
	}
	for _, a := range present {
		var wins, losses int
		for _, other := range present {
			if j.beats(row, entries[a], entries[other]) {
				wins++
			} else if j.beats(row, entries[other], entries[a]) {
				losses++
			}
		}
		entries[a].best = losses == 0 && entries[a].lost() == 0 && !math.IsNaN(entries[a].mean)
		if complete {
			j.rankSums[a] += float64(len(present)+1+losses-wins) / 2 // a tie counts as half a loss
		}
	}
}

// tested reports whether there is a control, and another algorithm to test against it.
func (j *judged) tested() bool {
	hasControl := 0 <= j.Control && j.Control < len(j.Algorithms)
	return hasControl && slices.ContainsFunc(j.contenders, func(a int) bool { return a != j.Control })
}

func (j *judged) test(row Row, entries []entry) (err error) {
	if !j.tested() {
		return nil
	}
	for _, a := range j.contenders {
		if a == j.Control {
			continue
		}
		if entries[a].sign, err = j.signOf(row, entries[a], entries[j.Control]); err != nil {
			return err
		}
	}
	return nil
}

// signOf tests an entry against the control's. If either has lost runs, only a
// sign against that one is given: even ≈ would flatter it.
func (j *judged) signOf(row Row, e, control entry) (sign, error) {
	if e.runs() == 0 || control.runs() == 0 {
		return untested, nil
	}
	result, err := rankSum(row.costs(e.Cell), row.costs(control.Cell))
	if err != nil {
		return untested, err
	}
	j.tooFewRuns = j.tooFewRuns || !canBeSignificant(e.runs(), control.runs())
	differs := result.P <= ranking.Alpha && !j.withinTolerance(e, control)
	ahead := 2*result.U < float64(e.runs()*control.runs())
	switch {
	case differs && ahead && e.lost() == 0:
		return better, nil
	case differs && !ahead && control.lost() == 0:
		return worse, nil
	case e.lost() == 0 && control.lost() == 0:
		return similar, nil
	}
	return untested, nil
}

// rankSum is the usual test of [stats.MannWhitney]. An exact p-value of large
// samples is slow, so the normal one serves where it leaves no doubt.
func rankSum(x, y []float64) (stats.MannWhitneyResult, error) {
	if min(len(x), len(y)) >= 10 {
		rough, err := stats.MannWhitney{Method: stats.Normal}.Test(x, y)
		if err != nil || rough.P < 1e-4 || rough.P > 0.3 {
			return rough, err
		}
	}
	return stats.MannWhitney{}.Test(x, y)
}

// costs returns one for each run. A run without a value is worse than any with one.
func (row Row) costs(c Cell) []float64 {
	costs := slices.Repeat([]float64{math.Inf(1)}, c.runs())
	for i, value := range c.Values {
		costs[i] = row.cost(value)
	}
	return costs
}

// canBeSignificant reports whether samples of these sizes can give a sign. Their
// least two-sided p-value is 2 / C(m+n, m).
func canBeSignificant(m, n int) bool {
	orders := 1.0
	for i := 1; i <= m && 2/orders > ranking.Alpha; i++ {
		orders = orders * float64(n+i) / float64(i)
	}
	return 2/orders <= ranking.Alpha
}
