package report

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/antbench/antbench/internal/analysis"
	"github.com/antbench/antbench/internal/analysis/ranking"
	"github.com/antbench/antbench/internal/experiment/metric"
	"github.com/antbench/antbench/internal/output/format"
	"github.com/antbench/antbench/internal/output/table"
	"github.com/antbench/antbench/stats"
)

// testGrids returns the tables that compare columns over all rows.
func (p *page) testGrids() []*table.Table {
	grids := []*table.Table{p.successGrid(), p.summaryGrid(true), p.summaryGrid(false), p.rowRanksGrid(), p.yardstickGrid()}
	return slices.DeleteFunc(grids, func(g *table.Table) bool { return len(g.Rows) == 0 })
}

var summaryHeadings = map[string]string{
	metric.MeanRank: "mean rank", metric.HolmThreshold: "Holm's level", metric.Significant: "significantly better",
}

func (p *page) summaryGrid(pairwise bool) *table.Table {
	g := &table.Table{Title: "Ranks", Caption: p.rankingCaption(), Header: []string{"algorithm", "rows"}, Labels: 1}
	if pairwise {
		g.Title, g.Caption = "Against the control, "+p.label(p.Study.Control), pairsCaption(p.Pairs)
	}
	names := metric.Summaries(pairwise)
	for _, name := range names {
		g.Header = append(g.Header, cmp.Or(summaryHeadings[name], name))
	}
	summaries := slices.DeleteFunc(slices.Clone(p.Summaries), func(s analysis.Summary) bool { return s.Pairwise != pairwise || s.Rows == 0 })
	for column := range slices.Chunk(summaries, len(names)) {
		row := table.Texts(p.label(column[0].Column), strconv.Itoa(column[0].Rows))
		for _, s := range column {
			row = append(row, judgedCell(s.Judgement, summarySpelling(s.Metric)))
		}
		g.Rows = append(g.Rows, row)
	}
	switch {
	case !slices.ContainsFunc(summaries, func(s analysis.Summary) bool { return s.Printed.Legible && s.Forecast == nil }):
	case p.Study.Published.Partial:
		g.Caption += " The printed numbers cover cells that the spec lacks, and are not judged."
	default:
		g.Caption += fmt.Sprintf(" The printed numbers cover all %d rows, and are judged once all are run.", p.Study.Problems())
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

func pairsCaption(pairs []ranking.Pair) string {
	var methods, warnings []string
	for _, pair := range pairs {
		if pair.Rows() > 0 {
			methods, warnings = append(methods, pair.Test.Method.String()), append(warnings, pair.Test.Warnings...)
		}
	}
	caption := fmt.Sprintf("Two-sided Wilcoxon signed-rank tests (%s) on the rows' values, zeros dropped, with Holm's correction over %s at %v.",
		strings.Join(distinct(methods), " or "), format.Count(len(pairs), "test"), ranking.Alpha)
	if len(warnings) > 0 {
		caption += " Note: " + strings.Join(distinct(warnings), "; ") + "."
	}
	return caption
}

func distinct[T cmp.Ordered](items []T) []T {
	return slices.Compact(slices.Sorted(slices.Values(items)))
}

func (p *page) rankingCaption() string {
	caption := "Rank 1 is best. A win is a row on which the algorithm is best, alone or tied."
	if o := p.Omnibus; o != nil {
		caption += fmt.Sprintf(" Friedman χ² = %.4g, p = %.3g; Iman-Davenport F = %.4g, p = %.3g; Nemenyi's critical difference is %.2f.",
			o.Friedman.Statistic, o.Friedman.P, o.Friedman.ImanDavenportF, o.Friedman.ImanDavenportP, o.CriticalDifference)
	}
	return caption
}

func (p *page) yardstickGrid() *table.Table {
	g := &table.Table{
		Title:   "Against the yardsticks",
		Caption: "Each algorithm's wins, losses and ties over the rows. This shows what it adds, and is no part of the tests above.",
		Header:  append([]string{"yardstick"}, p.labels(p.Study.Contenders())...),
		Labels:  1,
	}
	for _, yardstick := range slices.Sorted(maps.Keys(p.Yardsticks)) {
		line, compared := []string{p.label(yardstick)}, 0
		for _, pair := range p.Yardsticks[yardstick] {
			line, compared = append(line, fmt.Sprintf("%d : %d : %d", pair.Wins, pair.Losses, pair.Ties)), compared+pair.Rows()
		}
		if compared > 0 {
			g.Add(line...)
		}
	}
	return g
}

// rowRanksGrid goes with a mean over rows, which the largest values rule.
func (p *page) rowRanksGrid() *table.Table {
	g := &table.Table{
		Title:   "Ranks on each problem",
		Caption: "A mean over problems is ruled by the problem with the largest values. Ranks weigh all alike.",
		Header:  append([]string{"problem"}, p.labels(p.Ranking.Columns)...),
		Labels:  1,
	}
	if p.Study.Problems() == len(p.Study.Rows) {
		return g
	}
	for r, cells := range p.Tables[0].Cells[:p.Study.Problems()] {
		var scores []float64
		for _, c := range p.Ranking.Columns {
			if cells[c].Measured {
				scores = append(scores, p.Tables[0].Metric.Sign(p.Study.Rows[r])*cells[c].Value)
			}
		}
		if ranks, err := stats.Ranks(scores); err == nil && len(ranks) == len(p.Ranking.Columns) {
			line := []string{p.Study.Rows[r].String()}
			for _, rank := range ranks {
				line = append(line, short(rank))
			}
			g.Add(line...)
		}
	}
	return g
}

func (p *page) successGrid() *table.Table {
	const longest = 60
	g := &table.Table{
		Title:   "Success rates",
		Caption: "Over all our runs, with the exact (Clopper-Pearson) 95% interval.",
		Header:  []string{"problem", "algorithm", "successes", "rate", "from", "to"},
		Labels:  2,
	}
	t := slices.IndexFunc(p.Tables, func(t analysis.Table) bool { return t.Metric.IsCount() })
	rows, columns := p.rowsRun(true), p.columnsRun()
	if t < 0 || len(rows)*len(columns) > longest {
		return g
	}
	percent := func(share float64) string { return fmt.Sprintf("%.1f%%", 100*share) }
	for _, r := range rows {
		for _, c := range columns {
			if s := analysis.SuccessesOf(p.Tables[t].Metric.Sample(p.Study.Rows[r], p.Runs[r][c].Done)); s.Runs > 0 {
				g.Add(p.Study.Rows[r].String(), p.label(c), fmt.Sprintf("%d of %d", s.Count, s.Runs),
					percent(float64(s.Count)/float64(s.Runs)), percent(s.Rate.Low), percent(s.Rate.High))
			}
		}
	}
	return g
}

// hypothesisGrid scores each variant of each hypothesis.
func (p *page) hypothesisGrid() *table.Table {
	g := &table.Table{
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
