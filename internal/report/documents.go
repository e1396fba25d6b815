package report

import (
	"io"
	"slices"
	"strings"

	"github.com/antbench/antbench/internal/output/table"
)

// documentTables returns the tables of the rows that were run, and the tests.
func (p *page) documentTables() []*table.Table {
	var tables []*table.Table
	for _, t := range slices.Concat([]*table.Table{p.resultsTable(), p.rangesTable()}, p.testTables()) {
		if len(t.Rows) > 0 {
			tables = append(tables, unfolded(t))
		}
	}
	return tables
}

func (p *page) writeMarkdown(w io.Writer) error {
	sections := []string{"# " + table.EscapeMarkdown(p.Study.Name) + "\n\n" + table.EscapeMarkdown(p.extent()) + ".\n"}
	if len(p.Claims) > 0 {
		claims := table.Table{Title: "Claims", Header: []string{"claim", "verdict", "evidence"}, Labels: 3}
		for i, claim := range p.Claims {
			verdict := string(claim.Verdict)
			if len(p.Study.Others) > 0 {
				verdict += "; " + p.dependence(i)
			}
			claims.Add(claim.Text, verdict, claim.Evidence)
		}
		sections = append(sections, claims.Markdown())
	}
	sections = append(sections, p.readingsMarkdown()...)
	for _, t := range p.documentTables() {
		sections = append(sections, t.Markdown())
	}
	if audit := auditTable(p.Study); len(audit.Rows) > 0 {
		sections = append(sections, audit.Markdown())
	}
	_, err := io.WriteString(w, strings.Join(sections, "\n"))
	return err
}

func (p *page) writeLaTeX(w io.Writer) error {
	sections := []string{table.LaTeXPreamble}
	for _, t := range p.documentTables() {
		sections = append(sections, t.LaTeX())
	}
	_, err := io.WriteString(w, strings.Join(sections, "\n"))
	return err
}
