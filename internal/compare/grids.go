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

// testGrids returns the tables of ranks and of pairs.
func (r *Result) testGrids() []*table.Table { return []*table.Table{r.ranksGrid(), r.pairsGrid()} }

// paperGrids adds the scores themselves, if they fit a page's width and a few pages' length.
func (r *Result) paperGrids() []*table.Table {
	if len(r.table.Problems) > mostProblemsShown || len(r.order) > mostAlgorithmsShown {
		return r.testGrids()
	}
	return append(r.testGrids(), r.scoresGrid())
}

func (r *Result) ranksGrid() *table.Table {
	g := &table.Table{
		Title:   "Mean ranks over " + format.Count(r.ranking.Rows(), "problem"),
		Caption: "Rank 1 is best. An algorithm is first on a problem if none beats it.",
		Header:  []string{"algorithm", "mean rank", "first on"},
		Labels:  1,
	}
	if r.omnibus != nil {
		g.Caption += fmt.Sprintf(" Friedman %s. Nemenyi's critical difference is %.2f.", r.friedman(), r.omnibus.CriticalDifference)
	}
	for _, column := range r.order {
		g.Add(r.name(column), fmt.Sprintf("%.2f", r.rank(column)), strconv.Itoa(r.ranking.Wins[column]))
	}
	return g
}

func (r *Result) pairsGrid() *table.Table {
	g := &table.Table{
		Title: "All pairs",
		Caption: fmt.Sprintf("A win is a problem on which the algorithm beats the one it is set against. "+
			"The verdict is that of the two-sided Wilcoxon signed-rank test at %v, after Holm's correction over %s. "+
			"The effect is the rank-biserial correlation, from -1 (always worse) to +1 (always better).",
			ranking.Alpha, format.Count(len(r.pairs), "test")),
		Header: []string{"algorithm", "against", "wins", "losses", "ties", "effect", "method", "p", "Holm p", "verdict"},
		Labels: 2,
	}
	if r.Control != "" {
		g.Title = "Against the control, " + r.Control
	}
	for _, p := range r.pairs {
		row := table.Texts(r.name(p.Column), r.name(p.Control), strconv.Itoa(p.Wins), strconv.Itoa(p.Losses), strconv.Itoa(p.Ties),
			fmt.Sprintf("%+.2f", p.RankBiserial()), p.Test.Method.String(), pText(p.Test.P), pText(p.PHolm))
		g.Rows = append(g.Rows, append(row, table.Cell{Text: verdict(p), Strong: p.Significant()}))
	}
	return g
}

func (r *Result) scoresGrid() *table.Table {
	g := &table.Table{
		Title:   "Scores",
		Caption: "The best score on each problem, judged before rounding, is bold.",
		Header:  append([]string{"problem"}, r.rankedNames()...),
		Labels:  1,
	}
	for i, costs := range r.costs() {
		best := slices.Min(slices.DeleteFunc(slices.Clone(costs), math.IsNaN))
		row := table.Texts(r.table.Problems[i])
		for _, column := range r.order {
			cell := table.Cell{Text: "missing"}
			if score := r.table.Values[i][column]; !math.IsNaN(score) {
				cell = table.Cell{Text: fmt.Sprintf("%.6g", score), Strong: costs[column] == best}
			}
			row = append(row, cell)
		}
		g.Rows = append(g.Rows, row)
	}
	return g
}

func (r *Result) rankedNames() []string {
	names := make([]string, len(r.order))
	for i, column := range r.order {
		names[i] = r.name(column)
	}
	return names
}
