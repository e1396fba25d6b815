package main

import (
	"fmt"
	"path"
	"slices"

	"github.com/antbench/antbench/internal/analysis/readings"
	"github.com/antbench/antbench/internal/analysis/scoreboard"
	"github.com/antbench/antbench/internal/output/table"
	"github.com/antbench/antbench/internal/report"
)

// claims takes a paper, and lists its own claims. With "ours" after it, it lists our tests instead.
func (r *wholeRecord) claims(args []string) (*table.Table, error) {
	rows := [][]string{{"experiment", "claim", "standing", "readings that hold", "the lead", "as written"}}
	for _, e := range r.named(args[0]) {
		for i, claim := range e.Claims {
			if scoreboard.IsOurs(claim) != slices.Contains(args, "ours") {
				continue
			}
			standing := scoreboard.StandingOf(claim.Verdict, e.Readings, i)
			holding, all := scoreboard.HoldsUnder(claim.Verdict, e.Readings, i)
			rows = append(rows, []string{
				path.Base(e.Study.Name), claim.Text, string(standing), fmt.Sprintf("%d of %d", holding, all), string(claim.Verdict), verdictAsWritten(e, i),
			})
		}
	}
	rows = withoutEmptyColumns(rows)
	t := &table.Table{Header: rows[0], Labels: len(rows[0])}
	for _, row := range rows[1:] {
		t.Add(row...)
	}
	return t, nil
}

// verdictAsWritten returns a claim's verdict under the paper's text. It is empty if that is the lead, or is not marked.
func verdictAsWritten(e report.Findings, claim int) string {
	i := slices.IndexFunc(e.Readings.Readings, func(r readings.Reading) bool { return r.AsWritten })
	if i <= 0 {
		return ""
	}
	return string(e.Readings.Readings[i].Claims[claim].Verdict)
}

// withoutEmptyColumns drops the columns that have nothing below their header.
func withoutEmptyColumns(rows [][]string) [][]string {
	kept := make([][]string, len(rows))
	for column := range rows[0] {
		if slices.ContainsFunc(rows[1:], func(row []string) bool { return row[column] != "" }) {
			for i, row := range rows {
				kept[i] = append(kept[i], row[column])
			}
		}
	}
	return kept
}
