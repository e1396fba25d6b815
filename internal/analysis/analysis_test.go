package analysis

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/antbench/antbench/internal/dev/planted"

	"github.com/antbench/antbench/algorithms"
	"github.com/antbench/antbench/internal/analysis/verdict"
	"github.com/antbench/antbench/internal/experiment/metric"
	"github.com/antbench/antbench/internal/experiment/study"
	"github.com/antbench/antbench/internal/run/store"
)

const runs = 20

// analyse makes a study of so many rows whose column c scores about levels[c]
// times the row's number, from a start of 1000.
func analyse(t *testing.T, rows int, levels []float64, declare func(*planted.Table)) *Analysis {
	t.Helper()
	rng := rand.New(rand.NewPCG(1, 1))
	table := planted.New(rows, len(levels), runs, func(r, c int) float64 { return levels[c] * float64(r+1) * (1 + rng.NormFloat64()/100) })
	table.Record(algorithms.InitialBest, func(*store.Run) (float64, bool) { return 1000, true })
	table.Published = study.Published{Runs: runs, Tolerance: study.Tolerance{Relative: 0.1}}
	declare(table)
	a, err := New(table.Study, table, 2)
	if err != nil {
		t.Fatal(err)
	}
	return a
}

func printed(row int, value float64) study.PrintedCell {
	return study.PrintedCell{Row: row, Metric: metric.MeanBest, Printed: study.Printed{Legible: true, Value: value}}
}

func TestExplanationsExplainButChangeNoVerdict(t *testing.T) {
	a := analyse(t, 4, []float64{10}, func(s *planted.Table) {
		s.Published.Cells = []study.PrintedCell{printed(0, 500), printed(1, 0.9*20+100), printed(2, 30), printed(3, 10)}
		var own []study.ExplanationCell
		for r := range s.Rows {
			own = append(own, study.ExplanationCell{Row: r, Supposed: r, Cell: s.Cells[r][0]})
		}
		s.Explanations = []study.Explanation{
			{Name: "fifty", Factor: 50, Cells: own},
			{Name: "start", Factor: 1, InitialShare: 0.1, Cells: own},
			{Name: "relabel", Factor: 1, Cells: []study.ExplanationCell{{Row: 3, Cell: s.Cells[0][0]}}},
		}
	})
	var got []string
	for _, row := range a.Tables[0].Cells {
		got = append(got, fmt.Sprint(row[0].Verdict, row[0].ExplainedBy))
	}
	if want := []string{"better[fifty]", "better[start]", "matches[]", "worse[relabel]"}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
	if got, want := a.Fits(a.Explanations[0])[0], (Fit{Mismatches: 3, Mended: 1, Agreeing: 1, Broken: 1}); got != want {
		t.Errorf("got %+v, want %+v", got, want)
	}
}

func TestSummariesAreJudgedOnlyOnTheWholeTable(t *testing.T) {
	judge := func(levels []float64, spoil func(*planted.Table)) (got []verdict.Verdict) {
		a := analyse(t, 8, levels, func(s *planted.Table) {
			spoil(s)
			for name, value := range map[string]float64{metric.Wins: 8, metric.MeanRank: 1, metric.P: 0.0078, metric.Significant: 1} {
				s.Published.Summaries = append(s.Published.Summaries, study.PrintedSummary{
					Column: 1, Pairwise: true, Metric: name, Printed: study.Printed{Legible: true, Value: value, Unit: 1e-4},
				})
			}
		})
		for _, s := range a.Summaries {
			if s.Printed.Legible {
				got = append(got, s.Verdict)
			}
		}
		return slices.Compact(got)
	}
	whole := func(*planted.Table) {}
	for _, c := range []struct {
		got  []verdict.Verdict
		want verdict.Verdict
	}{
		{judge([]float64{10, 5}, whole), verdict.Matches},
		{judge([]float64{10, 20}, whole), verdict.Worse}, // the same p, for the other side
		{judge([]float64{10, 5}, func(s *planted.Table) { s.Skip(7, 1) }), verdict.NotRun},
		{judge([]float64{10, 5}, func(s *planted.Table) { s.Fail(7, 1, 1) }), verdict.NotRun},
		{judge([]float64{10, 5}, func(s *planted.Table) { s.Published.Partial = true }), verdict.NotRun},
	} {
		if !slices.Equal(c.got, []verdict.Verdict{c.want}) {
			t.Errorf("got %v, want all %s", c.got, c.want)
		}
	}
}

func TestOnlyAMismatchIsExplained(t *testing.T) {
	a := analyse(t, 1, []float64{10}, func(s *planted.Table) {
		s.Published.Cells = []study.PrintedCell{printed(0, 10)}
		s.Explanations = []study.Explanation{{Name: "nearly", Factor: 1.001, Cells: []study.ExplanationCell{{Cell: s.Cells[0][0]}}}}
	})
	if cell := a.Tables[0].Cells[0][0]; cell.Verdict != verdict.Matches || cell.ExplainedBy != nil || !a.Explanations[0].Cells[0].Verdict.Agrees() {
		t.Errorf("got %+v", cell)
	}
}

func TestAFactorScalesTheOptimumToo(t *testing.T) {
	a := analyse(t, 1, []float64{10}, func(s *planted.Table) {
		s.Metrics, s.Rows[0].Optimum = []string{metric.MeanError}, new(8.0)
		s.Published.Cells = []study.PrintedCell{{Metric: metric.MeanError, Printed: study.Printed{Legible: true, Value: 50 * 2}}}
		s.Explanations = []study.Explanation{{Name: "fifty", Factor: 50, Cells: []study.ExplanationCell{{Cell: s.Cells[0][0]}}}}
	})
	if got := a.Tables[0].Cells[0][0].ExplainedBy; !slices.Equal(got, []string{"fifty"}) {
		t.Errorf("explained by %v: %+v", got, a.Explanations[0].Cells)
	}
}
