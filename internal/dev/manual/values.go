package main

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/antbench/antbench/internal/analysis"
	"github.com/antbench/antbench/internal/analysis/cells"
	"github.com/antbench/antbench/internal/analysis/ranking"
	"github.com/antbench/antbench/internal/analysis/verdict"
	"github.com/antbench/antbench/internal/experiment/metric"
	"github.com/antbench/antbench/internal/output/table"
	"github.com/antbench/antbench/internal/result"
)

// beside writes our value, and the printed one after it.
func beside(j cells.Judgement, format string) string {
	if !j.Printed.Legible {
		return fmt.Sprintf(format, j.Value)
	}
	return fmt.Sprintf(format+" (%s)", j.Value, j.Printed.Text)
}

// values takes an experiment, a metric, and the labels of some algorithms or none for all.
func (r *wholeRecord) values(args []string) (*table.Table, error) {
	g := &table.Table{Labels: 1}
	for _, e := range r.named(args[0]) {
		if len(args) < 2 || !slices.Contains(e.Study.Metrics, args[1]) {
			return nil, fmt.Errorf("name one of the metrics %v", e.Study.Metrics)
		}
		name, labels := args[1], args[2:]
		g.Header = []string{name + " (printed)"}
		for i, row := range e.Table(name).Cells {
			texts := []string{e.Study.Rows[i].Problem}
			for c, cell := range row {
				if cell.Measured && (len(labels) == 0 || slices.Contains(labels, e.Label(c))) {
					if texts = append(texts, beside(cell.Judgement, "%.5g")); len(g.Rows) == 0 {
						g.Header = append(g.Header, e.Label(c))
					}
				}
			}
			if len(texts) > 1 {
				g.Add(texts...)
			}
		}
	}
	return g, nil
}

// pairs takes an experiment, and sets its algorithms against the control.
func (r *wholeRecord) pairs(args []string) (*table.Table, error) {
	g := &table.Table{Header: []string{"ours (printed)", "wins", "losses", "p, before Holm", "mean rank among all"}, Labels: 1}
	for _, e := range r.named(args[0]) {
		for _, c := range e.Study.Contenders() {
			summary := func(pairwise bool, name, format string) string {
				i := slices.IndexFunc(e.Summaries, func(s analysis.Summary) bool { return s.Column == c && s.Pairwise == pairwise && s.Metric == name })
				if i < 0 {
					return ""
				}
				return beside(e.Summaries[i].Judgement, format)
			}
			g.Add(e.Label(c), summary(true, metric.Wins, "%.0f"), summary(true, metric.Losses, "%.0f"),
				summary(true, metric.P, "%.2g"), summary(false, metric.MeanRank, "%.2f"))
		}
	}
	return g, nil
}

// combinations takes an experiment, and has a row for each reading that its spec names: the
// fit, and how each algorithm does against the control. A significant result is bold.
func (r *wholeRecord) combinations(args []string) (*table.Table, error) {
	g := &table.Table{Header: []string{"reading", "distance (the lead's)"}, Labels: 1}
	for _, e := range r.named(args[0]) {
		var claims []int
		for i, claim := range e.Study.Claims {
			if claim.Test == "beats-control" {
				claims, g.Header = append(claims, i), append(g.Header, e.Label(claim.Columns[0]))
			}
		}
		for i, other := range e.Study.Others {
			if !other.Named {
				continue
			}
			reading := e.Readings.Readings[1+i]
			row := table.Texts(strings.Join(e.Readings.Departures(reading.Options), " "),
				fmt.Sprintf("%.3f (%.3f)", reading.Calibration.Distance, reading.Calibration.LeadDistance))
			for _, claim := range claims {
				tested := reading.Claims[claim]
				counts, _, _ := strings.Cut(tested.Brief, ";")
				row = append(row, table.Cell{Text: counts, Strong: tested.Verdict == verdict.Holds || tested.Verdict == verdict.Reversed})
			}
			g.Rows = append(g.Rows, row)
		}
	}
	return g, nil
}

// ranksByDim takes an experiment, and ranks its algorithms at each dimension.
func (r *wholeRecord) ranksByDim(args []string) (*table.Table, error) {
	g := &table.Table{Header: []string{"mean rank at d ="}, Labels: 1}
	for _, e := range r.named(args[0]) {
		tables, contenders := map[int][]result.Row{}, e.Contenders
		for _, row := range e.Compared.Rows {
			tables[row.Dim] = append(tables[row.Dim], row)
		}
		for _, c := range contenders {
			g.Add(e.Label(c))
		}
		for _, dim := range slices.Sorted(maps.Keys(tables)) {
			ranking, err := ranking.Rank(result.Table{Columns: e.Compared.Columns, Rows: tables[dim]}, contenders)
			if err != nil || len(ranking.MeanRanks) != len(g.Rows) {
				return nil, cmp.Or(err, fmt.Errorf("not all were run at d = %d", dim))
			}
			g.Header = append(g.Header, strconv.Itoa(dim))
			for i, rank := range ranking.MeanRanks {
				g.Rows[i] = append(g.Rows[i], table.Cell{Text: fmt.Sprintf("%.1f", rank), Strong: rank == slices.Min(ranking.MeanRanks)})
			}
		}
	}
	return g, nil
}
