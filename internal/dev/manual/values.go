package main

import (
	"cmp"
	"fmt"
	"maps"
	"math"
	"slices"
	"strconv"

	"github.com/antbench/antbench/internal/analysis/ranking"
	"github.com/antbench/antbench/internal/experiment/metric"
	"github.com/antbench/antbench/internal/output/table"
)

// beside spells our value, and the printed one after it.
func beside(l line, format string) string {
	if l["published"] == "" {
		return fmt.Sprintf(format, l.value())
	}
	return fmt.Sprintf(format+" (%s)", l.value(), l["published"])
}

// values takes an experiment, a metric, and the labels of some algorithms or none for all.
func (r *record) values(args []string) (*table.Table, error) {
	g := &table.Table{Labels: 1}
	for _, e := range r.named(args) {
		name, labels := args[1], args[2:]
		g.Header = []string{name + " (printed)"}
		for _, row := range e.Rows {
			texts := []string{row.Problem}
			for c, column := range e.Columns {
				if cell := e.cell(row, c, name); cell["value"] != "" && (len(labels) == 0 || slices.Contains(labels, column.Label)) {
					if texts = append(texts, beside(cell, "%.5g")); len(g.Rows) == 0 {
						g.Header = append(g.Header, column.Label)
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
func (r *record) pairs(args []string) (*table.Table, error) {
	g := &table.Table{Header: []string{"ours (printed)", "wins", "losses", "p, before Holm", "mean rank among all"}, Labels: 1}
	for _, e := range r.named(args) {
		control := e.Columns[e.Control].Label
		for _, c := range e.Contenders() {
			label := e.Columns[c].Label
			summary := func(control, name, format string) string {
				if l := find(e.summary, "algorithm", label, "control", control, "metric", name); l != nil {
					return beside(l, format)
				}
				return ""
			}
			g.Add(label, summary(control, metric.Wins, "%.0f"), summary(control, metric.Losses, "%.0f"),
				summary(control, metric.P, "%.2g"), summary("", metric.MeanRank, "%.2f"))
		}
	}
	return g, nil
}

// ranksByDim takes an experiment, and ranks its algorithms at each dimension.
func (r *record) ranksByDim(args []string) (*table.Table, error) {
	g := &table.Table{Header: []string{"mean rank at d ="}, Labels: 1}
	for _, e := range r.named(args) {
		scores := map[int]ranking.Scores{}
		for _, row := range e.Rows {
			values := slices.Repeat([]float64{math.NaN()}, len(e.Columns))
			for _, c := range e.Contenders() {
				values[c] = e.score(row, c)
			}
			scores[row.Dim] = append(scores[row.Dim], values)
		}
		for _, c := range e.Contenders() {
			g.Add(e.Columns[c].Label)
		}
		for _, dim := range slices.Sorted(maps.Keys(scores)) {
			ranking, err := scores[dim].Rank(e.Contenders())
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
