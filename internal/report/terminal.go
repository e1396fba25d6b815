package report

import (
	"fmt"
	"io"
	"strings"

	"github.com/antbench/antbench/internal/analysis"
	"github.com/antbench/antbench/internal/grid"
	"github.com/antbench/antbench/internal/spell"
	"github.com/antbench/antbench/internal/verdict"
)

// mostLines bounds each table, so that a summary fits one screen.
const mostLines = 7

// Summarise writes what was found: in some detail for one experiment, and in a
// line each for several.
func Summarise(w io.Writer, analyses []*analysis.Analysis) {
	if len(analyses) == 1 {
		(&page{Analysis: analyses[0]}).summarise(w)
		return
	}
	g := grid.Grid{Header: []string{"experiment", "claims", "cells reproduced", "not", "undecided"}, Labels: 2}
	partial := 0
	for _, a := range analyses {
		if (&page{Analysis: a}).claimsArePartial() {
			partial++
		}
		outcomes := map[analysis.Outcome]int{}
		for _, claim := range a.Claims {
			outcomes[claim.Verdict]++
		}
		v, _ := a.Tally(indices(len(a.Study.Columns))...)
		g.Add(a.Study.Name, spell.Tally(analysis.Outcomes, outcomes), spell.Grouped(v.Agreeing()), spell.Grouped(v.Disagreeing()), spell.Grouped(v[verdict.Undecided]))
	}
	fmt.Fprintln(w, g.Plain(""))
	if partial > 0 {
		fmt.Fprintf(w, "In %s the claims rest on some rows only; the others can change them.\n", spell.Count(partial, "experiment"))
	}
}

func (p *page) summarise(w io.Writer) {
	o := p.overview()
	fmt.Fprintf(w, "%s: %s\n\n", o.Name, grid.OneLine(o.Extent))
	claims := &grid.Grid{Header: []string{"verdict", "claim", "evidence"}, Labels: 3}
	for _, claim := range o.Claims {
		claims.Add(string(claim.Verdict), clipped(claim.Text, 32), claim.Brief)
	}
	grids := []*grid.Grid{claims, p.verdictsGrid()}
	if len(claims.Rows) == 0 {
		grids[0] = p.briefResults()
	}
	for _, g := range grids {
		writeBrief(w, g)
	}
	if p.claimsArePartial() {
		fmt.Fprintf(w, "The claims rest on %d of %d rows; the others can change them.\n", len(p.rowsRun(true)), p.Study.Problems())
	}
	if finding := o.Finding(); finding != "" {
		fmt.Fprintln(w, finding)
	}
}

// claimsArePartial reports whether there are claims, and rows without a run.
func (p *page) claimsArePartial() bool {
	return len(p.Claims) > 0 && len(p.rowsRun(true)) < p.Study.Problems()
}

// briefResults is the top left of the first table.
func (p *page) briefResults() *grid.Grid {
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

func writeBrief(w io.Writer, g *grid.Grid) {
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
