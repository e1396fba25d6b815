package main

import (
	"path"
	"slices"
	"strings"

	"github.com/antbench/antbench/internal/experiment/study"
	"github.com/antbench/antbench/internal/output/table"
)

// choices takes a paper, and lists each of its choices once.
func (r *record) choices(args []string) (*table.Table, error) {
	t := &table.Table{Header: []string{"choice", "options, the lead's first", "what is open", "experiments"}, Labels: 4}
	experiments := r.named(args)
	var rows [][3]string
	where := map[[3]string][]string{}
	for _, e := range experiments {
		for _, c := range e.Choices {
			row := [3]string{c.Name, describeOptions(c), strings.TrimSpace(c.Text)}
			if where[row] = append(where[row], path.Base(e.Name)); len(where[row]) == 1 {
				rows = append(rows, row)
			}
		}
	}
	for _, row := range rows {
		t.Add(row[0], row[1], row[2], listOrAll(where[row], len(experiments)))
	}
	return t, nil
}

func describeOptions(c study.Choice) string {
	names := make([]string, len(c.Options))
	for i, option := range c.Options {
		names[i] = option.Name
		if option.AsWritten {
			names[i] += " (as written)"
		}
	}
	return strings.Join(names, ", ")
}

// listOrAll lists some of a paper's experiments.
func listOrAll(names []string, all int) string {
	if len(names) == all {
		return "all"
	}
	return strings.Join(names, ", ")
}

// verdictAsWritten returns a claim's verdict under the paper's text. It is empty
// if the record has no such reading.
func (e *experiment) verdictAsWritten(c study.Claim) string {
	written := e.Choices.AsWritten(e.Reading)
	if written == nil {
		return ""
	}
	return find(e.readingClaims, "reading", e.Choices.Format(written), "claim", c.Text)["verdict"]
}

func (e *experiment) hasOtherReadings() bool {
	return slices.ContainsFunc(e.readingClaims, func(l line) bool { return l["reading"] != e.Choices.Format(e.Reading) })
}

// dependsOn returns the choices under which a claim's verdict changes.
func (e *experiment) dependsOn(c study.Claim) []string {
	return strings.Fields(find(e.claims, "claim", c.Text)["depends_on"])
}

// claims takes a paper. It has the columns on other readings that the record can fill.
func (r *record) claims(args []string) (*table.Table, error) {
	rows := [][]string{{"experiment", "claim", "verdict", "as written", "depends on"}}
	for _, e := range r.named(args) {
		for _, claim := range e.Claims {
			text := claim.Text
			if isOurs(claim) {
				text += " (our test)"
			}
			choices := strings.Join(e.dependsOn(claim), ", ")
			if len(e.Choices) > 0 && !e.hasOtherReadings() {
				choices = "not recorded"
			}
			rows = append(rows, []string{path.Base(e.Name), text, e.verdict(claim), e.verdictAsWritten(claim), choices})
		}
	}
	rows = withoutEmptyColumns(rows)
	t := &table.Table{Header: rows[0], Labels: len(rows[0])}
	for _, row := range rows[1:] {
		t.Add(row...)
	}
	return t, nil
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
