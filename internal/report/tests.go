package report

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/antbench/antbench/internal/analysis"
	"github.com/antbench/antbench/internal/compare"
	"github.com/antbench/antbench/internal/grid"
	"github.com/antbench/antbench/internal/metric"
)

// testGrids returns the tables that compare columns over all rows.
func (p *page) testGrids() []*grid.Grid {
	grids := []*grid.Grid{p.summaryGrid(true), p.summaryGrid(false)}
	for _, c := range slices.Sorted(maps.Keys(p.Yardsticks)) {
		grids = append(grids, p.yardstickGrid(c))
	}
	return slices.DeleteFunc(grids, func(g *grid.Grid) bool { return len(g.Rows) == 0 })
}

var summaryHeadings = map[string]string{
	metric.MeanRank: "mean rank", metric.HolmThreshold: "Holm's level", metric.Significant: "significantly better",
}

func (p *page) summaryGrid(pairwise bool) *grid.Grid {
	g := &grid.Grid{Title: "Ranks", Caption: p.rankingCaption(), Header: []string{"algorithm", "rows"}, Labels: 1}
	if pairwise {
		g.Title, g.Caption = "Against the control, "+p.label(p.Study.Control), pairsCaption(p.Pairs)
	}
	names := metric.Summaries(pairwise)
	for _, name := range names {
		g.Header = append(g.Header, cmp.Or(summaryHeadings[name], name))
	}
	summaries := slices.DeleteFunc(slices.Clone(p.Summaries), func(s analysis.Summary) bool { return s.Pairwise != pairwise || s.Rows == 0 })
	for column := range slices.Chunk(summaries, len(names)) {
		row := grid.Texts(p.label(column[0].Column), strconv.Itoa(column[0].Rows))
		for _, s := range column {
			row = append(row, judgedCell(s.Judgement, true, summarySpelling(s.Metric)))
		}
		g.Rows = append(g.Rows, row)
	}
	if slices.ContainsFunc(summaries, func(s analysis.Summary) bool { return s.Printed.Legible && s.Forecast == nil }) {
		g.Caption += fmt.Sprintf(" The printed numbers cover all %d rows, and are judged once all are run.", len(p.Study.Rows))
	}
	return g
}

func summarySpelling(name string) func(float64) string {
	switch name {
	case metric.Significant:
		return func(x float64) string { return [2]string{"no", "yes"}[int(x)] }
	case metric.MeanRank:
		return func(x float64) string { return fmt.Sprintf("%.2f", x) }
	default:
		return short
	}
}

func pairsCaption(pairs []compare.Pair) string {
	var methods, warnings []string
	for _, pair := range pairs {
		if pair.Rows() > 0 {
			methods, warnings = append(methods, pair.Test.Method.String()), append(warnings, pair.Test.Warnings...)
		}
	}
	caption := fmt.Sprintf("Two-sided Wilcoxon signed-rank tests (%s) on the rows' values, zeros dropped, with Holm's correction over %s at %v.",
		strings.Join(distinct(methods), " or "), Count(len(pairs), "test"), compare.Alpha)
	for _, warning := range distinct(warnings) {
		caption += " Note: " + warning + "."
	}
	return caption
}

func distinct(texts []string) []string { return slices.Compact(slices.Sorted(slices.Values(texts))) }

func (p *page) rankingCaption() string {
	caption := "Rank 1 is best. A win is a row on which the algorithm is best, alone or tied."
	if o := p.Omnibus; o != nil {
		caption += fmt.Sprintf(" Friedman χ² = %.4g, p = %.3g; Iman-Davenport F = %.4g, p = %.3g; Nemenyi's critical difference is %.2f.",
			o.Friedman.Statistic, o.Friedman.P, o.Friedman.ImanDavenportF, o.Friedman.ImanDavenportP, o.CriticalDifference)
	}
	return caption
}

func (p *page) yardstickGrid(yardstick int) *grid.Grid {
	pairs := p.Yardsticks[yardstick]
	g := &grid.Grid{
		Title:   "Against the yardstick, " + p.label(yardstick),
		Caption: "This shows what each algorithm adds, and is no part of the tests above. " + pairsCaption(pairs),
		Header:  []string{"algorithm", "wins", "losses", "ties", "p", "p with Holm"},
		Labels:  1,
	}
	for _, pair := range pairs {
		if pair.Rows() > 0 {
			g.Add(p.label(pair.Column), strconv.Itoa(pair.Wins), strconv.Itoa(pair.Losses), strconv.Itoa(pair.Ties), short(pair.Test.P), short(pair.PHolm))
		}
	}
	return g
}

// hypothesisGrid scores each variant of each hypothesis.
func (p *page) hypothesisGrid() *grid.Grid {
	g := &grid.Grid{
		Title:   "Hypotheses",
		Caption: "A hypothesis goes through the same rule as a cell. It changes no verdict, and a fit is no proof.",
		Header:  []string{"hypothesis", "mismatches that it would explain", "agreements that it would break"},
		Labels:  1,
	}
	for _, h := range p.Hypotheses {
		for _, s := range p.Scores(h) {
			g.Add(strings.TrimSuffix(h.Name+", "+s.Variant, ", "), fmt.Sprintf("%d of %d", s.Mended, s.Mismatches), fmt.Sprintf("%d of %d", s.Broken, s.Agreeing))
		}
	}
	return g
}
