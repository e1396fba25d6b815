package report

import (
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/antbench/antbench/internal/analysis"
	"github.com/antbench/antbench/internal/analysis/verdict"
	"github.com/antbench/antbench/internal/output/format"
	"github.com/antbench/antbench/internal/output/table"
)

// mostLines bounds each table, so that a summary fits one screen.
const mostLines = 7

// Summarise writes what was found: in some detail for one experiment, and in a
// line each for several.
func Summarise(w io.Writer, all []Findings) {
	if len(all) == 1 {
		(&page{Findings: all[0]}).summarise(w)
		return
	}
	g := table.Table{Header: []string{"experiment", "claims", "cells reproduced", "not", "undecided"}, Labels: 2}
	var claims []analysis.Claim
	for _, a := range all {
		claims = append(claims, a.Claims...)
		outcomes := map[analysis.Outcome]int{}
		for _, claim := range a.Claims {
			outcomes[claim.Verdict]++
		}
		v, _ := a.Tally(indices(len(a.Study.Columns))...)
		g.Add(a.Study.Name, format.Tally(analysis.Outcomes, outcomes), format.Grouped(v.Agreeing()), format.Grouped(v.Disagreeing()), format.Grouped(v[verdict.Undecided]))
	}
	fmt.Fprintln(w, g.Plain(""))
	warnOfPartial(w, claims)
	summariseAllReadings(w, all)
}

func (p *page) summarise(w io.Writer) {
	o := p.overview()
	fmt.Fprintf(w, "%s: %s\n\n", o.Name, table.OneLine(o.Extent))
	claims := &table.Table{Header: []string{"verdict", "claim", "evidence"}, Labels: 3}
	for _, claim := range o.Claims {
		claims.Add(string(claim.Verdict), clipped(claim.Text, 32), claim.Brief)
	}
	grids := []*table.Table{claims, p.verdictsGrid()}
	if len(claims.Rows) == 0 {
		grids[0] = p.briefResults()
	}
	for _, g := range grids {
		writeBrief(w, g)
	}
	warnOfPartial(w, p.Claims)
	if finding := o.Finding(); finding != "" {
		fmt.Fprintln(w, finding)
	}
	p.summariseReadings(w)
}

// warnOfPartial counts the claims whose verdicts more cells could change.
func warnOfPartial(w io.Writer, claims []analysis.Claim) {
	partial := slices.DeleteFunc(slices.Clone(claims), func(c analysis.Claim) bool { return !c.Partial })
	if len(partial) > 0 {
		fmt.Fprintf(w, "Judged on only some cells, so that the others can change the verdict: %d of %s.\n", len(partial), format.Count(len(claims), "claim"))
	}
}

// briefResults is the top left of the first table.
func (p *page) briefResults() *table.Table {
	const mostColumns = 2 + 5
	g := p.wideGrid(p.rowsRun(true), p.columnsRun())
	g.Header[0] = p.Tables[0].Metric.Name
	if len(g.Header) > mostColumns {
		g.Header = append(g.Header[:mostColumns], fmt.Sprintf("(%d more)", len(g.Header)-mostColumns))
		for r, row := range g.Rows {
			g.Rows[r] = row[:mostColumns]
		}
	}
	return g
}

func writeBrief(w io.Writer, g *table.Table) {
	more := ""
	if len(g.Rows) > mostLines {
		g.Rows, more = g.Rows[:mostLines-1], fmt.Sprintf("  (%d more)\n", len(g.Rows)-mostLines+1)
	}
	if len(g.Rows) > 0 {
		fmt.Fprintln(w, g.Plain("  ")+more)
	}
}

func clipped(text string, width int) string {
	if runes := []rune(text); len(runes) > width {
		return strings.TrimSpace(string(runes[:width-1])) + "…"
	}
	return text
}
