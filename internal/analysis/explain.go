package analysis

import (
	"math"
	"slices"

	"github.com/antbench/antbench/algorithms"
	"github.com/antbench/antbench/internal/experiment/study"
	"github.com/antbench/antbench/internal/run/store"
	"github.com/antbench/antbench/problems"
)

// A Hypothesis is an explanation, tried on every printed cell that it covers.
// It is tried where the cell agrees too, since it could be wrong there.
type Hypothesis struct {
	Name, Text string
	Attempts   []Attempt
}

// An Attempt is a trial judged by the same rule as its cell.
type Attempt struct {
	study.Trial
	Table int
	Done  int // runs
	Judgement
}

func (a *Analysis) explain(stored *store.Contents, workers int) {
	for _, e := range a.Study.Explanations {
		h := Hypothesis{Name: e.Name, Text: e.Text}
		attempts := make([][]Attempt, len(e.Trials))
		inParallel(len(e.Trials), workers, func(i int) { attempts[i] = a.try(e, e.Trials[i], stored) })
		h.Attempts = slices.Concat(attempts...)
		for _, attempt := range h.Attempts {
			cell := a.CellOf(attempt)
			if cell.Verdict.Disagrees() && attempt.Verdict.Agrees() && !slices.Contains(cell.ExplainedBy, e.Name) {
				cell.ExplainedBy = append(cell.ExplainedBy, e.Name)
			}
		}
		a.Hypotheses = append(a.Hypotheses, h)
	}
}

// CellOf returns the cell that an attempt tries to explain.
func (a *Analysis) CellOf(attempt Attempt) *Cell {
	return &a.Tables[attempt.Table].Cells[attempt.Row][attempt.Column]
}

// suppose returns a run as an explanation says the paper reported it, if the
// explanation can apply to it.
func suppose(e study.Explanation, run store.Run) (*store.Run, bool) {
	initial, known := run.Metric(algorithms.InitialBest)
	run.Best, run.Metrics = e.Factor*math.FMA(e.InitialShare, initial, (1-e.InitialShare)*run.Best), nil
	if known {
		run.Metrics = []problems.Metric{{Name: algorithms.InitialBest, Value: e.Factor * initial}}
	}
	return &run, (known || e.InitialShare == 0) && !math.IsInf(run.Best, 0)
}

func (a *Analysis) try(e study.Explanation, trial study.Trial, stored *store.Contents) []Attempt {
	runs := gather(trial.Cell, stored)
	for i, run := range runs.Done {
		var applies bool
		if runs.Done[i], applies = suppose(e, *run); !applies {
			return nil
		}
	}
	row := a.Study.Rows[trial.Supposed]
	if row.Optimum != nil {
		row.Optimum = new(e.Factor * *row.Optimum)
	}
	var attempts []Attempt
	for t, table := range a.Tables {
		if printed := table.Cells[trial.Row][trial.Column].Printed; printed.Legible && len(runs.Done) > 0 {
			attempts = append(attempts, Attempt{Trial: trial, Table: t, Done: len(runs.Done), Judgement: a.judge(table.Metric, row, runs, printed)})
		}
	}
	return attempts
}

// A Score is how one variant of a hypothesis fares.
type Score struct {
	Variant string
	// Of the cells that it covers, Mismatches disagree with the paper, and it
	// would mend Mended of them. Agreeing agree, and it would break Broken.
	Mismatches, Mended int
	Agreeing, Broken   int
}

// Scores returns a hypothesis's score for each of its variants.
func (a *Analysis) Scores(h Hypothesis) []Score {
	var scores []Score
	for _, attempt := range h.Attempts {
		i := slices.IndexFunc(scores, func(s Score) bool { return s.Variant == attempt.Variant })
		if i < 0 {
			i, scores = len(scores), append(scores, Score{Variant: attempt.Variant})
		}
		switch score, actual := &scores[i], a.CellOf(attempt).Verdict; {
		case actual.Disagrees():
			score.Mismatches++
			score.Mended += oneIf(attempt.Verdict.Agrees())
		case actual.Agrees():
			score.Agreeing++
			score.Broken += oneIf(attempt.Verdict.Disagrees())
		}
	}
	return scores
}

func oneIf(condition bool) int {
	if condition {
		return 1
	}
	return 0
}
