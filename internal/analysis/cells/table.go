package cells

import (
	"fmt"
	"math"

	"github.com/antbench/antbench/internal/analysis/verdict"
	"github.com/antbench/antbench/internal/experiment/metric"
	"github.com/antbench/antbench/internal/experiment/study"
	"github.com/antbench/antbench/internal/output/format"
)

// Last is the score that ranks behind all others.
const Last = math.MaxFloat64

// A Span is the scores from Low, the best, to High.
type Span struct{ Low, High float64 }

// Open is the span of a score of which nothing is known.
var Open = Span{-Last, Last}

// IsExact reports whether the span is one score.
func (s Span) IsExact() bool { return s.Low == s.High }

// A Table is one metric over all cells.
type Table struct {
	Metric metric.Metric
	Cells  [][]Cell // by row, then column
}

// A Cell is one metric of one algorithm on one problem.
type Cell struct {
	Judgement
	// Runs gave a result, and Failed did not. Counted of the results have the measurement.
	Runs, Failed, Counted int
	// Score is what the cell is ranked by; lower is better. It is Last if a run
	// failed or none reached the target, and NaN if there is nothing to rank.
	Score float64
	// Possible is what the score can be, whatever the unknown runs would give.
	Possible Span

	ExplainedBy []string

	overSuccesses bool
	timed         bool // the value also counts the runs without a success
}

// HasFewSuccesses reports whether the value is a mean over under half of the runs.
func (c Cell) HasFewSuccesses() bool {
	return c.overSuccesses && !c.timed && c.Counted > 0 && 2*c.Counted < c.Runs+c.Failed
}

// Remark is what every table must show beside the value, such as "(3 failed)"
// or "(7/10)". It is empty if the value covers all runs.
func (c Cell) Remark() string {
	var count, failed string
	if c.Runs > 0 && (c.overSuccesses || 0 < c.Counted && c.Counted < c.Runs) {
		count = fmt.Sprintf("%d/%d", c.Counted, c.Runs+c.Failed)
	}
	if c.Failed > 0 {
		failed = fmt.Sprintf("%d failed", c.Failed)
	}
	if count == "" && failed == "" {
		return ""
	}
	return "(" + format.Notes(count, failed) + ")"
}

func (res *Results) newTable(m metric.Metric) Table {
	table := Table{Metric: m, Cells: make([][]Cell, len(res.Runs))}
	columns := len(res.Study.Columns)
	for r := range table.Cells {
		table.Cells[r] = make([]Cell, columns)
	}
	for _, printed := range res.Study.Published.Cells {
		if printed.Metric == m.Name {
			table.Cells[printed.Row][printed.Column].Printed = printed.Printed
		}
	}
	res.InParallel(len(table.Cells)*columns, func(i int) {
		r, c := i/columns, i%columns
		table.Cells[r][c] = res.newCell(m, res.Study.Rows[r], res.Runs[r][c], table.Cells[r][c].Printed)
	})
	return table
}

func (res *Results) newCell(m metric.Metric, row study.Row, runs Runs, printed study.Printed) Cell {
	sample := m.Sample(row, runs.Done)
	cell := Cell{
		Judgement:     res.Judge(m, row, runs, printed),
		Runs:          len(runs.Done),
		Failed:        len(runs.Failed),
		Counted:       len(sample.Values),
		overSuccesses: m.IsOverSuccesses(row),
		timed:         sample.Timed,
	}
	if cell.Runs > 0 && printed.Legible {
		cell.Note = format.Notes(cell.Note, res.Study.Caveat)
	}
	cell.Note = format.Notes(runs.shortfall(), cell.Note, PrintedNote(printed))

	sign, unknown := m.Sign(row), runs.Unknown()
	if !cell.overSuccesses { // a run without the measurement could have had any
		unknown += cell.Runs - cell.Counted
	}
	cell.Score, cell.Possible = math.NaN(), Open
	switch {
	case cell.Measured && unknown > 0:
		low, high := m.Possible(row, sample, unknown)
		cell.Score, cell.Possible = sign*cell.Value, Span{min(sign*low, sign*high), max(sign*low, sign*high)}
	case cell.Measured:
		cell.Score = sign * cell.Value
		cell.Possible = Span{cell.Score, cell.Score}
	case cell.overSuccesses && cell.Runs > 0:
		if cell.Score = Last; unknown == 0 {
			cell.Possible = Span{Last, Last}
		}
	}
	if cell.Failed > 0 {
		cell.Score = Last
	}
	return cell
}

// Sample returns the values of a cell's runs.
func (res *Results) Sample(table Table, r, c int) metric.Sample {
	return table.Metric.Sample(res.Study.Rows[r], res.Runs[r][c].Done)
}

// Varying returns the metric whose runs show the noise of a table's cells on a row. Where
// instances have different optima, that of a mean value is the mean error: the optima
// are the same in every cell and every repeat.
func (res *Results) Varying(table Table, r int) metric.Metric {
	m := table.Metric
	if m.Name == metric.MeanBest && res.Study.Rows[r].OptimaDiffer() {
		m, _ = metric.Named(metric.MeanError, res.Study)
	}
	return m
}

// Repeats returns the scores that a complete cell would have in simulated
// repeats of its runs.
func (res *Results) Repeats(table Table, r, c int) []float64 {
	row, cell := res.Study.Rows[r], table.Cells[r][c]
	scores := make([]float64, verdict.RoughExperiments)
	for i := range scores {
		scores[i] = cell.Score
	}
	if !cell.Measured {
		return scores
	}
	m := res.Varying(table, r)
	sample := m.Sample(row, res.Runs[r][c].Done)
	value, _ := m.Value(row, sample)
	optima := cell.Score - float64(m.Sign(row)*value) // 0, unless errors stand for values
	forecast := verdict.Simulate(sample, len(scores), sample.Runs(), m.Reduce(row), seedOf(res.Runs[r][c]))
	for i, outcome := range forecast.Outcomes {
		scores[i] = optima + float64(m.Sign(row)*outcome)
	}
	return scores
}

// Interval returns the range in which a measured cell's true value may lie: the
// exact binomial interval of a count, and otherwise the forecast's.
func (res *Results) Interval(table Table, r, c int) (low, high float64) {
	sample := res.Sample(table, r, c)
	if !sample.Binary {
		forecast := table.Cells[r][c].Forecast
		return forecast.Low, forecast.High
	}
	rate := res.Successes(table, r, c).Rate
	_, all := table.Metric.Range()
	return *all * rate.Low, *all * rate.High
}

// BestOf returns the contenders that are best on a row.
func (res *Results) BestOf(table Table, r int) []int {
	if !table.Metric.HasDirection() {
		return nil
	}
	var best []int
	lowest := Last
	for _, c := range res.Study.Contenders() {
		switch score := table.Cells[r][c].Score; {
		case score < lowest:
			best, lowest = []int{c}, score
		case score == lowest && score < Last:
			best = append(best, c)
		}
	}
	return best
}
