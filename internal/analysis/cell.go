package analysis

import (
	"fmt"
	"hash/fnv"
	"slices"
	"strings"

	"github.com/antbench/antbench/internal/metric"
	"github.com/antbench/antbench/internal/store"
	"github.com/antbench/antbench/internal/study"
	"github.com/antbench/antbench/internal/verdict"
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
	Forecast *verdict.Forecast // nil if there is none
	Printed  study.Printed
	Verdict  verdict.Verdict
	Note     string
}

// A Cell is one metric of one algorithm on one problem.
type Cell struct {
	Judgement
	Runs        int // if 0, there is no value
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
	inParallel(len(table.Cells), workers, func(r int) {
		for c, runs := range a.Runs[r] {
			cell := &table.Cells[r][c]
			cell.Runs = len(runs.Done)
			cell.Judgement = a.judge(m, a.Study.Rows[r], runs, cell.Printed)
			cell.Note = joinNotes(runs.shortfall(), cell.Note, printedNote(cell.Printed))
		}
	})
	return table
}

func (a *Analysis) judge(m metric.Metric, row study.Row, runs Runs, printed study.Printed) Judgement {
	j := Judgement{Printed: printed, Verdict: verdict.NotRun}
	if len(runs.Done) == 0 {
		return j
	}
	sample, published := m.Sample(row, runs.Done), a.Study.Published
	j.Value = m.Reduce(row)(sample.Values)

	paperRuns := published.Runs
	if paperRuns == 0 { // with no paper, the interval is for a repeat of our own experiment
		paperRuns = min(len(runs.Done), 1000)
	}
	seed := fnv.New64a()
	seed.Write([]byte(runs.Key))
	forecast := sample.Forecast(paperRuns, m.Reduce(row), seed.Sum64())
	j.Verdict, j.Note = m.Rule(row, published.Tolerance).Judge(j.Value, forecast, printed)
	if len(published.Summaries) == 0 {
		forecast.Outcomes = nil // only summaries need them, and a large table has many
	}
	j.Forecast = &forecast
	return j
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
