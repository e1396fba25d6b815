package analysis

import (
	"cmp"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/antbench/antbench/algorithms"
	"github.com/antbench/antbench/internal/analysis/verdict"
	"github.com/antbench/antbench/internal/experiment/metric"
	"github.com/antbench/antbench/internal/experiment/study"
	"github.com/antbench/antbench/internal/run/store"
	"github.com/antbench/antbench/problems"
)

const runs = 20

// analyse makes a study of so many rows whose column c scores about levels[c]
// times the row's number, from a start of 1000. A level of 0 is not run.
func analyse(t *testing.T, rows int, levels []float64, declare func(*study.Study)) *Analysis {
	t.Helper()
	s := &study.Study{Metrics: []string{metric.MeanBest}, Published: study.Published{Runs: runs, Tolerance: study.Tolerance{Relative: 0.1}}}
	dir, rng := t.TempDir(), rand.New(rand.NewPCG(1, 1))
	w := store.NewWriter(dir, store.Provenance{})
	for r := range rows {
		s.Rows, s.Cells = append(s.Rows, study.Row{Problem: fmt.Sprint("p", r)}), append(s.Cells, nil)
		for c, level := range levels {
			cell := study.Cell{Key: fmt.Sprint(r, "/", c), Runs: runs * oneIf(level != 0)}
			s.Cells[r] = append(s.Cells[r], cell)
			for number := 1; number <= cell.Runs; number++ {
				run := store.Run{ID: store.ID{Cell: cell.Key, Number: number}, Best: level * float64(r+1) * (1 + rng.NormFloat64()/100)}
				run.Metrics = []problems.Metric{{Name: algorithms.InitialBest, Value: 1000}}
				if err := w.AddRun(run, store.Curves{}); err != nil {
					t.Fatal(err)
				}
			}
		}
	}
	for c := range levels {
		s.Columns = append(s.Columns, study.Column{Label: fmt.Sprint("a", c)})
	}
	declare(s)
	stored, err := store.Read(dir)
	if err := cmp.Or(err, w.Close()); err != nil {
		t.Fatal(err)
	}
	a, err := New(s, stored, 2)
	if err != nil {
		t.Fatal(err)
	}
	return a
}

func printed(row int, value float64) study.PrintedCell {
	return study.PrintedCell{Row: row, Metric: metric.MeanBest, Printed: study.Printed{Legible: true, Value: value}}
}

func TestClaims(t *testing.T) {
	about := func(test study.Test, column int) study.Claim {
		return study.Claim{Test: test, Columns: []int{column}, Rivals: []int{0}, Rows: []int{0, 1}, Share: 1, Value: 9}
	}
	for name, c := range map[string]struct {
		rows   int
		levels []float64
		claim  study.Claim
		want   Outcome
	}{
		"wins on every row":          {8, []float64{10, 5, 20}, about(study.BeatsControl, 1), Holds},
		"loses on every row":         {8, []float64{10, 5, 20}, about(study.BeatsControl, 2), Reversed},
		"the same algorithm":         {8, []float64{10, 10}, about(study.BeatsControl, 1), Unsupported},
		"five rows cannot show it":   {5, []float64{10, 5}, about(study.BeatsControl, 1), Unsupported},
		"six rows can":               {6, []float64{10, 5}, about(study.BeatsControl, 1), Holds},
		"Holm counts the unrun":      {6, []float64{10, 5, 0}, about(study.BeatsControl, 1), Unsupported},
		"unrun":                      {6, []float64{10, 5, 0}, about(study.BeatsControl, 2), NotRun},
		"ranks first":                {8, []float64{10, 5, 20}, about(study.BestMeanRank, 1), Holds},
		"ranks a near second":        {8, []float64{10, 5, 20}, about(study.BestMeanRank, 0), Unsupported},
		"ranks far behind":           {8, []float64{10, 5, 20}, about(study.BestMeanRank, 2), Reversed},
		"a rival is unrun":           {8, []float64{10, 5, 0}, about(study.BestMeanRank, 1), NotRun},
		"beats it on both rows":      {2, []float64{10, 5}, about(study.Beats, 1), Holds},
		"is beaten on both rows":     {2, []float64{10, 20}, about(study.Beats, 1), Reversed},
		"cannot be told from it":     {2, []float64{10, 10}, about(study.Beats, 1), Unsupported},
		"has the best value":         {2, []float64{10, 5}, about(study.Best, 1), Holds},
		"has a clearly worse value":  {2, []float64{10, 20}, about(study.Best, 1), Reversed},
		"stays above the bound":      {2, []float64{10}, about(study.AtLeast, 0), Holds},
		"is clearly above the bound": {2, []float64{10}, about(study.AtMost, 0), Reversed},
		"is above it on one row":     {2, []float64{6}, about(study.AtMost, 0), Unsupported},
	} {
		got := analyse(t, c.rows, c.levels, func(s *study.Study) { s.Claims = []study.Claim{c.claim} }).Claims[0]
		if got.Verdict != c.want || c.want != NotRun && !strings.Contains(got.Evidence, "judged on") {
			t.Errorf("%s: %s (%s), want %s", name, got.Verdict, got.Evidence, c.want)
		}
	}
}

func TestASmallLeadOnAFewRowsIsNoBestMeanRank(t *testing.T) {
	a := analyse(t, 8, []float64{10, 5}, func(s *study.Study) {
		for _, cells := range s.Cells[2:] {
			clear(cells)
		}
		s.Claims = []study.Claim{{Test: study.BestMeanRank, Columns: []int{1}}}
	})
	if a.Claims[0].Verdict != Unsupported {
		t.Errorf("got %+v", a.Claims[0])
	}
}

func TestMaximisingTurnsEveryVerdictRound(t *testing.T) {
	a := analyse(t, 8, []float64{10, 5}, func(s *study.Study) {
		for r := range s.Rows {
			s.Rows[r].Maximize = true
		}
		s.Published.Cells = []study.PrintedCell{printed(0, 5)}
		s.Claims = []study.Claim{{Test: study.BeatsControl, Columns: []int{1}}, {Test: study.Beats, Columns: []int{1}, Rivals: []int{0}, Rows: []int{0}, Share: 1}}
	})
	if cell := a.Tables[0].Cells[0][0]; cell.Verdict != verdict.Better || a.Claims[0].Verdict != Reversed || a.Claims[1].Verdict != Reversed {
		t.Errorf("cell %s, claims %+v", cell.Verdict, a.Claims)
	}
}

func TestYardsticksAndMeansStayOutOfRanks(t *testing.T) {
	a := analyse(t, 3, []float64{10, 5, 1}, func(s *study.Study) {
		s.Columns[2].Yardstick = true
		s.Rows, s.Cells = append(s.Rows, study.Row{MeanOf: []int{0, 2}}), append(s.Cells, make([]study.Cell, 3))
		s.Published.Cells = []study.PrintedCell{printed(3, 20)}
	})
	if !slices.Equal(a.Ranking.MeanRanks, []float64{2, 1}) || a.Ranking.Rows() != 3 || len(a.Pairs) != 1 || a.Yardsticks[2][1].Losses != 3 {
		t.Errorf("ranking %+v, pairs %+v", a.Ranking, a.Pairs)
	}
	if mean := a.Tables[0].Cells[3][0]; mean.Verdict != verdict.Matches || mean.Runs != runs {
		t.Errorf("the mean of 10 and 30 is %+v", mean)
	}
}

func TestExplanationsExplainButChangeNoVerdict(t *testing.T) {
	a := analyse(t, 4, []float64{10}, func(s *study.Study) {
		s.Published.Cells = []study.PrintedCell{printed(0, 500), printed(1, 0.9*20+100), printed(2, 30), printed(3, 10)}
		var own []study.Trial
		for r := range s.Rows {
			own = append(own, study.Trial{Row: r, Supposed: r, Cell: s.Cells[r][0]})
		}
		s.Explanations = []study.Explanation{
			{Name: "fifty", Factor: 50, Trials: own},
			{Name: "start", Factor: 1, InitialShare: 0.1, Trials: own},
			{Name: "relabel", Factor: 1, Trials: []study.Trial{{Row: 3, Cell: s.Cells[0][0]}}},
		}
	})
	var got []string
	for _, cells := range a.Tables[0].Cells {
		got = append(got, fmt.Sprint(cells[0].Verdict, cells[0].ExplainedBy))
	}
	if want := []string{"better[fifty]", "better[start]", "matches[]", "worse[relabel]"}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
	if got, want := a.Scores(a.Hypotheses[0])[0], (Score{Mismatches: 3, Mended: 1, Agreeing: 1, Broken: 1}); got != want {
		t.Errorf("got %+v, want %+v", got, want)
	}
}

func TestSummariesAreJudgedOnlyOnTheWholeTable(t *testing.T) {
	judge := func(levels []float64, complete bool) (got []verdict.Verdict) {
		a := analyse(t, 8, levels, func(s *study.Study) {
			if !complete {
				s.Cells[7][1].Runs = 0
			}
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
	for want, got := range map[verdict.Verdict][]verdict.Verdict{
		verdict.Matches: judge([]float64{10, 5}, true),
		verdict.Worse:   judge([]float64{10, 20}, true), // the same p, for the other side
		verdict.NotRun:  judge([]float64{10, 5}, false),
	} {
		if !slices.Equal(got, []verdict.Verdict{want}) {
			t.Errorf("got %v, want all %s", got, want)
		}
	}
}
