package report

import (
	"cmp"
	"fmt"
	"io"
	"maps"
	"slices"
	"strings"

	"github.com/antbench/antbench/internal/analysis/cells"
	"github.com/antbench/antbench/internal/analysis/margin"
	"github.com/antbench/antbench/internal/analysis/verdict"
	"github.com/antbench/antbench/internal/output/format"
	"github.com/antbench/antbench/internal/output/table"
	"github.com/antbench/antbench/internal/report/journal"
	"github.com/antbench/antbench/internal/report/standings"
)

// mostLines bounds each table, so that a summary fits one screen.
const mostLines = 7

// Summarise writes what was found: in some detail for one experiment, and in a line for
// each of several. The record speaks for those that have one, and the runs made here check it.
func Summarise(w io.Writer, all []Findings, checked Checked) {
	var overviews []overview
	for _, f := range all {
		overviews = append(overviews, newPage(f).overview())
	}
	papers, others := byPaper(checked.Papers, overviews)
	if len(all) == 1 {
		newPage(all[0]).summarise(w)
	} else {
		summarisePapers(w, papers)
		summariseSeveral(w, others)
		summariseAllReadings(w, all)
	}
	for _, sentence := range []string{shortfallSentences(papers), checked.UnlikeSentence(), checked.Sentence()} {
		if sentence != "" {
			fmt.Fprintln(w, sentence)
		}
	}
}

func summarisePapers(w io.Writer, papers []paperView) {
	t := Scoreboard()
	for _, paper := range papers {
		AddScore(t, paper.Label(paper.Name), paper.Score)
	}
	if len(t.Rows) > 0 {
		fmt.Fprintln(w, "Do the papers' claims come out again? Recorded at full size, not made here:\n\n"+t.Plain(""))
	}
}

func summariseSeveral(w io.Writer, all []overview) {
	t := table.Table{Header: []string{"experiment", "claims", "cells reproduced", "not", "undecided"}, Labels: 2}
	own := table.Table{Header: []string{"experiment", "claims", "made"}, Labels: 3}
	var judged []claimView
	printed := 0
	for _, o := range all {
		judged = append(judged, o.Claims...)
		counts := map[string]int{}
		for _, claim := range o.Claims {
			counts[claim.Label()]++
		}
		printed += o.Verdicts.Agreeing() + o.Verdicts.Disagreeing() + o.Verdicts[verdict.Undecided]
		claims := cmp.Or(format.Tally(slices.Sorted(maps.Keys(counts)), counts), "none")
		own.Add(o.Name, claims, table.OneLine(o.Extent))
		t.Add(o.Name, claims, format.Grouped(o.Verdicts.Agreeing()), format.Grouped(o.Verdicts.Disagreeing()), format.Grouped(o.Verdicts[verdict.Undecided]))
	}
	if printed == 0 {
		t = own
	}
	if len(t.Rows) > 0 {
		fmt.Fprintln(w, t.Plain(""))
	}
	writeUndecided(w, judged)
}

// claimsTable gives each claim its label, and the numbers behind that. For an experiment of
// the record the labels are the record's, and the margins made here stand beside them.
func claimsTable(f Findings) *table.Table {
	t, judged := &table.Table{Header: []string{"verdict", "claim", "evidence"}, Labels: 3}, f
	if f.Recorded != nil {
		t.Header[0], judged = "recorded", f.Recorded.Findings
	}
	for i, claim := range claimViews(judged) {
		evidence := claim.Brief
		if r := judged.Readings.Replays[i]; r != nil {
			evidence = fmt.Sprintf("printed %s, ours %s", r.Kind.Format(r.Printed), r.Kind.Interval(r.Margin))
			if own := f.Readings.Replays[i]; f.Recorded != nil && own != nil {
				evidence += ", made here " + own.Kind.Format(own.Margin.Value)
			}
		}
		t.Add(claim.Label(), clipped(claim.Text, 32), evidence)
	}
	return t
}

func (p *page) summarise(w io.Writer) {
	o := p.overview()
	fmt.Fprintf(w, "%s: %s\n\n", o.Name, table.OneLine(o.Extent))
	verdicts := claimsTable(p.Findings)
	tables := []*table.Table{verdicts, verdictsTable(p.Results)}
	if len(verdicts.Rows) == 0 {
		tables[0] = briefResults(p.Results)
	}
	for _, t := range tables {
		writeBrief(w, t)
	}
	if slices.ContainsFunc(cmp.Or(o.Recorded, &o).Claims, func(c claimView) bool { return c.Departs }) {
		fmt.Fprintln(w, departsMark+" needs a departure from the paper's text.")
	}
	if o.Recorded == nil {
		writeUndecided(w, o.Claims)
	}
	if rows := p.RowsRun(); slices.ContainsFunc(rows, func(r int) bool { return p.Study.Rows[r].StartRange != p.Study.Rows[r].SearchRange }) {
		fmt.Fprintln(w, table.OneLine(p.Ranges(rows)))
	}
	for _, caution := range cautions(p.Results) {
		if !slices.Contains(p.Warnings, caution) { // those have gone to the error stream
			fmt.Fprintln(w, table.OneLine(caution))
		}
	}
	for _, sentence := range biasSentences(p.Bias) {
		fmt.Fprintln(w, table.OneLine(sentence))
	}
	if p.Study.Centred && !hasPrinted(p.Results) {
		fmt.Fprintln(w, centredNote+"\n"+centredAdvice)
	}
	if finding := o.Finding(); finding != "" {
		fmt.Fprintln(w, finding)
	}
	summariseReadings(p.Findings, w)
	credits, places := journal.Credits(p.Compared.Columns), standings.Sentences(p.Official)
	if credits != "" {
		fmt.Fprintln(w, table.OneLine(credits))
	}
	if len(places) > 0 && (credits != "" || p.Official.Competition != "") { // mean ranks are shown above
		fmt.Fprintln(w, strings.Join(places[:min(mostLines, len(places))], "\n"))
	}
}

// writeUndecided counts the undecided claims, and gives the command that would settle them.
func writeUndecided(w io.Writer, all []claimView) {
	var commands []string
	for _, claim := range all {
		if claim.Verdict == verdict.Undecided && (claim.Outcome == "" || claim.Outcome == margin.Inconclusive) {
			commands = append(commands, claim.Command)
		}
	}
	if len(commands) == 0 {
		return
	}
	advice := "The report says why, and what would settle each."
	if only := distinct(commands); len(only) == 1 && only[0] != "" {
		advice = "To settle that: " + table.OneLine(only[0])
	}
	fmt.Fprintf(w, "Undecided: %d of %s. %s\n", len(commands), format.Count(len(all), "claim"), advice)
}

// briefResults is the top left of the first table.
func briefResults(res *cells.Results) *table.Table {
	const mostColumns = 2 + 5
	t := grid{Results: res}.wideTable(res.RowsRun(), res.ColumnsRun())
	t.Header[0] = res.Tables[0].Metric.Name
	if len(t.Header) > mostColumns {
		t.Header = append(t.Header[:mostColumns], fmt.Sprintf("(%d more)", len(t.Header)-mostColumns))
		for r, row := range t.Rows {
			t.Rows[r] = row[:mostColumns]
		}
	}
	return t
}

func writeBrief(w io.Writer, t *table.Table) {
	more := ""
	if len(t.Rows) > mostLines {
		t.Rows, more = t.Rows[:mostLines-1], fmt.Sprintf("  (%d more)\n", len(t.Rows)-mostLines+1)
	}
	if len(t.Rows) > 0 {
		fmt.Fprintln(w, t.Plain("  ")+more)
	}
}

func clipped(text string, width int) string {
	if runes := []rune(text); len(runes) > width {
		return strings.TrimSpace(string(runes[:width-1])) + "…"
	}
	return text
}
