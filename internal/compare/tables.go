package compare

import (
	"fmt"
	"math"
	"slices"
	"strconv"

	"github.com/antbench/antbench/internal/analysis/ranking"
	"github.com/antbench/antbench/internal/output/format"
	"github.com/antbench/antbench/internal/output/table"
)

// The largest table of scores that a document shows.
const (
	mostProblemsShown   = 200
	mostAlgorithmsShown = 12
)

// testTables returns the tables of ranks and of pairs.
func (r *Result) testTables() []*table.Table { return []*table.Table{r.ranksTable(), r.pairsTable()} }

// paperTables adds the scores themselves, if they fit a page's width and a few pages' length.
func (r *Result) paperTables() []*table.Table {
	if len(r.table.Problems) > mostProblemsShown || len(r.order) > mostAlgorithmsShown {
		return r.testTables()
	}
	return append(r.testTables(), r.scoresTable())
}

func (r *Result) ranksTable() *table.Table {
	t := &table.Table{
		Title:   "Mean ranks over " + format.Count(r.ranking.Rows(), "problem"),
		Caption: "Rank 1 is best. An algorithm is first on a problem if none beats it.",
		Header:  []string{"algorithm", "mean rank", "first on"},
		Labels:  1,
	}
	if r.omnibus != nil {
		t.Caption += fmt.Sprintf(" Friedman %s. Nemenyi's critical difference is %.2f.", r.friedman(), r.omnibus.CriticalDifference)
	}
	for _, column := range r.order {
		t.Add(r.name(column), fmt.Sprintf("%.2f", r.rank(column)), strconv.Itoa(r.ranking.Wins[column]))
	}
	return t
}

func (r *Result) pairsTable() *table.Table {
	t := &table.Table{
		Title: "All pairs",
		Caption: fmt.Sprintf("A win is a problem on which the algorithm beats the one it is set against. "+
			"The verdict is that of the two-sided Wilcoxon signed-rank test at %v, after Holm's correction over %s. "+
			"The effect is the rank-biserial correlation, from -1 (always worse) to +1 (always better).",
			ranking.Alpha, format.Count(len(r.pairs), "test")),
		Header: []string{"algorithm", "against", "wins", "losses", "ties", "effect", "method", "p", "Holm p", "verdict"},
		Labels: 2,
	}
	if r.Control != "" {
		t.Title = "Against the control, " + r.Control
	}
	for _, p := range r.pairs {
		row := table.Texts(r.name(p.Column), r.name(p.Control), strconv.Itoa(p.Wins), strconv.Itoa(p.Losses), strconv.Itoa(p.Ties),
			fmt.Sprintf("%+.2f", p.RankBiserial()), p.Test.Method.String(), pText(p.Test.P), pText(p.PHolm))
		t.Rows = append(t.Rows, append(row, table.Cell{Text: r.verdictText(p), Strong: p.differs()}))
	}
	if !r.canReachAlpha() {
		t.Caption += fmt.Sprintf(" No test here can reach %v: that needs %d problems on which a pair differs.", ranking.Alpha, ranking.RowsNeeded(len(r.pairs)))
	}
	if slices.ContainsFunc(r.pairs, func(p pair) bool { return p.verdict == undecided }) {
		t.Caption += " A pair is undecided if its verdict depends on runs or scores that are missing."
	}
	return t
}

// verdictText does not say "no difference" where no scores could have shown one.
func (r *Result) verdictText(p pair) string {
	switch {
	case p.verdict != notSignificant:
		return p.verdict
	case p.Test.N > 0 && p.Rows() < ranking.RowsNeeded(len(r.pairs)):
		return "too few problems"
	}
	return "no difference"
}

func (r *Result) scoresTable() *table.Table {
	t := &table.Table{
		Title:   "Scores",
		Caption: "The best score on each problem, judged before rounding, is bold.",
		Header:  append([]string{"problem"}, r.rankedNames()...),
		Labels:  1,
	}
	if len(r.bestMeans) > 0 {
		t.Caption += " Where runs are missing, it is judged on equal numbers of the best runs."
	}
	t.Caption = format.Sentences(t.Caption, r.table.UnequalEvaluations)
	for i, standings := range r.standings() {
		best := slices.Min(slices.DeleteFunc(slices.Clone(standings), math.IsNaN))
		row := table.Texts(r.table.Problems[i])
		for _, column := range r.order {
			cell := table.Cell{Text: "missing"}
			if score := r.table.Values[i][column]; !math.IsNaN(score) {
				cell = table.Cell{Text: fmt.Sprintf("%.6g", score), Strong: standings[column] == best}
				if runs, most := r.table.Count(i, column), r.table.FullCount(i); runs < most {
					cell.Mark = fmt.Sprintf("(%d of %d runs)", runs, most)
				}
			}
			row = append(row, cell)
		}
		t.Rows = append(t.Rows, row)
	}
	return t
}

func (r *Result) rankedNames() []string {
	names := make([]string, len(r.order))
	for i, column := range r.order {
		names[i] = r.name(column)
	}
	return names
}
