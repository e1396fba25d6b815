package report

import (
	"cmp"
	"fmt"
	"maps"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/antbench/antbench/internal/analysis/cells"

	"github.com/antbench/antbench/internal/analysis"
	"github.com/antbench/antbench/internal/analysis/ranking"
	"github.com/antbench/antbench/internal/experiment/metric"
	"github.com/antbench/antbench/internal/output/format"
	"github.com/antbench/antbench/internal/output/table"
	"github.com/antbench/antbench/stats"
)

// testTables returns the tables that compare columns over all rows.
func (p *page) testTables() []*table.Table {
	tables := []*table.Table{p.successTable(), p.summaryTable(true), p.summaryTable(false), p.rowRanksTable(), p.yardstickTable()}
	return slices.DeleteFunc(tables, func(t *table.Table) bool { return len(t.Rows) == 0 })
}

var summaryHeadings = map[string]string{
	metric.MeanRank: "mean rank", metric.HolmThreshold: "Holm's level", metric.Significant: "result",
}

// pairRankHeading tells a rank between two algorithms from the mean rank among all.
const pairRankHeading = "rank of the two"

func (p *page) summaryTable(pairwise bool) *table.Table {
	t := &table.Table{Title: "Ranks", Caption: p.rankingCaption(), Header: []string{"algorithm", "rows"}, Labels: 1}
	if pairwise {
		t.Title, t.Caption = "Against the control, "+p.markedLabel(p.Study.Control), pairsCaption(p.Pairs)
	}
	names := metric.Summaries(pairwise)
	for _, name := range names {
		heading := cmp.Or(summaryHeadings[name], name)
		if pairwise && name == metric.MeanRank {
			heading = pairRankHeading
		}
		t.Header = append(t.Header, heading)
	}
	summaries := slices.DeleteFunc(slices.Clone(p.Summaries), func(s analysis.Summary) bool { return s.Pairwise != pairwise || s.Rows == 0 })
	for column := range slices.Chunk(summaries, len(names)) {
		row := table.Texts(p.markedLabel(column[0].Column), strconv.Itoa(column[0].Rows))
		for _, s := range column {
			cell := judgedCell(s.Judgement, summaryFormat(s.Metric))
			if s.Metric == metric.Significant {
				cell.Text = p.againstControl(analysis.PairOf(p.Pairs, s.Column))
			}
			row = append(row, cell)
		}
		t.Rows = append(t.Rows, row)
	}
	if slices.ContainsFunc(summaries, func(s analysis.Summary) bool { return s.Rows < p.Study.Problems() }) {
		t.Caption += fmt.Sprintf(" These numbers cover only some of the table's %d rows, and the others can change them.", p.Study.Problems())
	}
	switch {
	case !slices.ContainsFunc(summaries, func(s analysis.Summary) bool { return s.Printed.Legible && s.Forecast == nil }):
	case p.Study.Published.Partial:
		t.Caption += " The printed numbers cover cells that the spec lacks, and are not judged."
	default:
		t.Caption += fmt.Sprintf(" The printed numbers are judged once every run of all %d rows has a result.", p.Study.Problems())
	}
	return t
}

// markedLabel is a column's label in a table over all rows, with its failed runs.
func (p *page) markedLabel(column int) string {
	failed := 0
	for _, row := range p.Runs[:p.Study.Problems()] {
		failed += len(row[column].Failed)
	}
	if failed == 0 {
		return p.Label(column)
	}
	return fmt.Sprintf("%s (%d failed)", p.Label(column), failed)
}

func (p *page) againstControl(pair ranking.Pair) string {
	switch {
	case pair.Rows() < ranking.RowsNeeded(len(p.Pairs)) && !pair.Significant():
		return "no difference (too few rows)"
	case !pair.Significant():
		return "no difference"
	case pair.Leads():
		return "better"
	}
	return "worse"
}

func summaryFormat(name string) func(float64) string {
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
			methods = append(methods, pair.Test.Method.String())
			warnings = append(warnings, pair.Test.Warnings...)
		}
	}
	caption := fmt.Sprintf("Two-sided Wilcoxon signed-rank tests (%s) on the rows' values, zeros dropped, with Holm's correction over %s at %v. "+
		"The rank of the two is 1 for an algorithm that wins every row, and 2 for one that loses every row.",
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
	o := p.Omnibus
	if o == nil {
		return caption
	}
	imanDavenport := fmt.Sprintf("Iman-Davenport F = %.4g, p = %.3g", o.Friedman.ImanDavenportF, o.Friedman.ImanDavenportP)
	if math.IsInf(o.Friedman.ImanDavenportF, 0) {
		imanDavenport = "Iman-Davenport F is undefined, since all rows rank the algorithms alike"
	}
	return caption + fmt.Sprintf(" Friedman χ² = %.4g, p = %.3g; %s; Nemenyi's critical difference is %.2f.",
		o.Friedman.Statistic, o.Friedman.P, imanDavenport, o.CriticalDifference)
}

func (p *page) yardstickTable() *table.Table {
	t := &table.Table{
		Title:   "Against the yardsticks",
		Caption: "Each algorithm's wins, losses and ties over the rows. This shows what it adds, and is no part of the tests above.",
		Header:  append([]string{"yardstick"}, p.Labels(p.Study.Contenders())...),
		Labels:  1,
	}
	for _, yardstick := range slices.Sorted(maps.Keys(p.Yardsticks)) {
		line, compared := []string{p.Label(yardstick)}, 0
		for _, pair := range p.Yardsticks[yardstick] {
			line = append(line, fmt.Sprintf("%d : %d : %d", pair.Wins, pair.Losses, pair.Ties))
			compared += pair.Rows()
		}
		if compared > 0 {
			t.Add(line...)
		}
	}
	return t
}

// rowRanksTable goes with a mean over rows, which the largest values rule.
func (p *page) rowRanksTable() *table.Table {
	t := &table.Table{
		Title:   "Ranks on each problem",
		Caption: "A mean over problems is ruled by the problem with the largest values. Ranks weigh all alike.",
		Header:  append([]string{"problem"}, p.Labels(p.Ranking.Columns)...),
		Labels:  1,
	}
	if p.Study.Problems() == len(p.Study.Rows) {
		return t
	}
	for r, row := range p.Tables[0].Cells[:p.Study.Problems()] {
		var scores []float64
		for _, c := range p.Ranking.Columns {
			scores = append(scores, row[c].Score)
		}
		if ranks, err := stats.Ranks(scores); err == nil { // no score is missing
			line := []string{p.Study.Rows[r].String()}
			for i, rank := range ranks {
				line = append(line, strings.TrimSpace(short(rank)+" "+row[p.Ranking.Columns[i]].Remark()))
			}
			t.Add(line...)
		}
	}
	return t
}

func (p *page) successTable() *table.Table {
	const longest = 60
	t := &table.Table{
		Title:   "Success rates",
		Caption: "Over all our runs, with the exact (Clopper-Pearson) 95% interval.",
		Header:  []string{"problem", "algorithm", "successes", "rate", "from", "to"},
		Labels:  2,
	}
	counts := slices.IndexFunc(p.Tables, func(t cells.Table) bool { return t.Metric.IsCount() })
	rows, columns := p.OwnRows(p.RowsRun()), p.ColumnsRun()
	if counts < 0 || len(rows)*len(columns) > longest {
		return t
	}
	percent := func(share float64) string { return fmt.Sprintf("%.1f%%", 100*share) }
	for _, r := range rows {
		for _, c := range columns {
			if s := p.Successes(p.Tables[counts], r, c); s.Runs > 0 {
				count := fmt.Sprintf("%d of %d %s", s.Count, s.Runs, p.Tables[counts].Cells[r][c].Remark())
				t.Add(p.Study.Rows[r].String(), p.Label(c), strings.TrimSpace(count),
					percent(float64(s.Count)/float64(s.Runs)), percent(s.Rate.Low), percent(s.Rate.High))
			}
		}
	}
	return t
}

// explanationsTable says how each variant of each explanation fares.
func (p *page) explanationsTable() *table.Table {
	t := &table.Table{
		Title:   "Explanations",
		Caption: "An explanation goes through the same rule as a cell. It changes no verdict, and a fit is no proof.",
		Header:  []string{"explanation", "mismatches that it would explain", "agreements that it would break"},
		Labels:  1,
	}
	for _, e := range p.Explanations {
		for _, s := range p.Fits(e) {
			t.Add(strings.TrimSuffix(e.Name+", "+s.Variant, ", "), fmt.Sprintf("%d of %d", s.Mended, s.Mismatches), fmt.Sprintf("%d of %d", s.Broken, s.Agreeing))
		}
	}
	return t
}
