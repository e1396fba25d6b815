package analysis

import (
	"cmp"
	"fmt"
	"hash/fnv"
	"slices"
	"strings"

	"github.com/antbench/antbench/internal/analysis/verdict"
	"github.com/antbench/antbench/internal/experiment/metric"
	"github.com/antbench/antbench/internal/experiment/study"
	"github.com/antbench/antbench/internal/run/store"
	"github.com/antbench/antbench/stats"
)

// Runs is what the store holds of one cell's planned runs, in their order.
type Runs struct {
	study.Cell
	Done   []*store.Run
	Failed []store.Failure
}

func gather(cell study.Cell, stored *store.Contents) Runs {
	runs := Runs{Cell: cell}
	for number := 1; number <= cell.Runs; number++ {
		id := store.ID{Cell: cell.Key, Number: number}
		if run := stored.Run(id); run != nil {
			runs.Done = append(runs.Done, run)
		} else if cause := stored.Failure(id); cause != "" {
			runs.Failed = append(runs.Failed, store.Failure{ID: id, Cause: cause})
		}
	}
	return runs
}

// average makes up the runs of a mean row: its i-th run has the mean best value
// of the i-th runs of its parts, which are independent.
func (a *Analysis) average(parts []int, c int) Runs {
	fewest := slices.MinFunc(parts, func(x, y int) int { return len(a.Runs[x][c].Done) - len(a.Runs[y][c].Done) })
	mean := Runs{Cell: study.Cell{Key: "mean of " + a.Runs[parts[0]][c].Key}}
	if len(a.Runs[fewest][c].Done) == 0 {
		mean.Skipped = fmt.Sprintf("needs %s: %s", a.Study.Rows[fewest].Problem, a.Runs[fewest][c].shortfall())
	}
	for i := range a.Runs[fewest][c].Done {
		run := &store.Run{}
		for _, r := range parts {
			run.Best += a.Runs[r][c].Done[i].Best / float64(len(parts))
		}
		mean.Done = append(mean.Done, run)
	}
	return mean
}

// shortfall says why planned runs are missing, or why none were planned.
func (r Runs) shortfall() string {
	switch {
	case len(r.Failed) > 0:
		return fmt.Sprintf("%d of %d runs failed: %s", len(r.Failed), r.Runs, r.Failed[0].Cause)
	case len(r.Done) < r.Runs:
		return fmt.Sprintf("%d of %d runs are missing; repeating the command makes them", r.Runs-len(r.Done), r.Runs)
	}
	return r.Skipped
}

// A Judgement sets one of our numbers beside the printed one.
type Judgement struct {
	Value    float64
	Measured bool              // if not, there is no value
	Forecast *verdict.Forecast // nil if there is none
	Printed  study.Printed
	Verdict  verdict.Verdict
	Note     string
}

// A Cell is one metric of one algorithm on one problem.
type Cell struct {
	Judgement
	Runs        int
	ExplainedBy []string
}

func (a *Analysis) judgeTable(m metric.Metric, workers int) Table {
	table := Table{Metric: m, Cells: make([][]Cell, len(a.Runs))}
	for r := range table.Cells {
		table.Cells[r] = make([]Cell, len(a.Study.Columns))
	}
	for _, printed := range a.Study.Published.Cells {
		if printed.Metric == m.Name {
			table.Cells[printed.Row][printed.Column].Printed = printed.Printed
		}
	}
	columns := len(a.Study.Columns)
	inParallel(len(table.Cells)*columns, workers, func(i int) {
		r, c := i/columns, i%columns
		cell, runs := &table.Cells[r][c], a.Runs[r][c]
		cell.Runs, cell.Judgement = len(runs.Done), a.judge(m, a.Study.Rows[r], runs, cell.Printed)
		if cell.Runs > 0 && cell.Printed.Legible {
			cell.Note = joinNotes(cell.Note, a.Study.Caveat)
		}
		cell.Note = joinNotes(runs.shortfall(), cell.Note, printedNote(cell.Printed))
	})
	return table
}

func (a *Analysis) judge(m metric.Metric, row study.Row, runs Runs, printed study.Printed) Judgement {
	j := Judgement{Printed: printed, Verdict: verdict.NotRun}
	if len(runs.Done) == 0 {
		return j
	}
	sample, published := m.Sample(row, runs.Done), a.Study.Published
	if j.Value, j.Note = m.Value(row, sample); j.Note != "" {
		if j.Verdict = verdict.Unprinted; printed.Legible {
			j.Verdict = verdict.Undecided
		}
		return j
	}
	j.Measured = true

	// With no paper, the interval is for a repeat of our own experiment. Either
	// would have had the measurement in the same share of its runs.
	paperRuns := cmp.Or(published.Runs, min(len(runs.Done), 1000))
	paperRuns = max(1, paperRuns*len(sample.Values)/len(runs.Done))
	seed := fnv.New64a()
	seed.Write([]byte(runs.Key))
	experiments := verdict.RoughExperiments
	if printed.Legible || len(published.Summaries) > 0 {
		experiments = verdict.Experiments
	}
	forecast := sample.Forecast(experiments, paperRuns, m.Reduce(row), seed.Sum64())
	j.Verdict, j.Note = m.Rule(row, published.Tolerance).Judge(j.Value, forecast, printed)
	if sample.Binary {
		j.Note = joinNotes(j.Note, SuccessesOf(sample).String())
	}
	if len(published.Summaries) == 0 {
		forecast.Outcomes = nil // only summaries need them, and a large table has many
	}
	j.Forecast = &forecast
	return j
}

// Successes is how many runs reached the target.
type Successes struct {
	Count, Runs int
	// Rate is the exact 95% interval of the probability of success.
	Rate stats.Interval
}

// SuccessesOf counts a binary sample.
func SuccessesOf(sample verdict.Sample) Successes {
	s := Successes{Count: count(sample.Values, func(v float64) bool { return v == 1 }), Runs: len(sample.Values)}
	s.Rate, _ = stats.ClopperPearson(s.Count, s.Runs, 0.95) // a spec allows no more runs than it does
	return s
}

func (s Successes) String() string {
	return fmt.Sprintf("%d of %d runs succeeded; exact 95%% interval %.1f%% to %.1f%%", s.Count, s.Runs, 100*s.Rate.Low, 100*s.Rate.High)
}

func printedNote(p study.Printed) string {
	if p.Note == "" {
		return ""
	}
	return "printed value: " + p.Note
}

func joinNotes(notes ...string) string {
	return strings.Join(slices.DeleteFunc(notes, func(note string) bool { return note == "" }), "; ")
}
