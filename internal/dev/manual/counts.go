package main

import (
	"fmt"
	"maps"
	"math"
	"path"
	"slices"
	"strconv"
	"strings"

	"github.com/antbench/antbench/internal/analysis/cells"
	"github.com/antbench/antbench/internal/analysis/claims"

	"github.com/antbench/antbench/internal/analysis/verdict"
	"github.com/antbench/antbench/internal/experiment/audit"
	"github.com/antbench/antbench/internal/experiment/study"
	"github.com/antbench/antbench/internal/output/format"
	"github.com/antbench/antbench/internal/output/table"
)

// counts sums up the printed cells of some experiments.
type counts struct {
	verdicts   cells.Tally
	hypotheses map[string]int
	explained  int
}

func countCells(experiments ...*experiment) counts {
	c := counts{verdicts: cells.Tally{}, hypotheses: map[string]int{}}
	for _, e := range experiments {
		for _, cell := range e.cells {
			c.verdicts[verdict.Verdict(cell["verdict"])]++
			if cell["explained_by"] == "" {
				continue
			}
			c.explained++
			for name := range strings.SplitSeq(cell["explained_by"], "; ") {
				name, _, _ = strings.Cut(name, " ") // less its parameters
				c.hypotheses[name]++
			}
		}
	}
	return c
}

// countFlags counts a number once if several tables repeat it, and not at all if its transcription is in doubt.
func countFlags(experiments []*experiment) int {
	flags := map[string]bool{}
	for _, e := range experiments {
		for _, flag := range e.audit {
			if !strings.HasSuffix(flag["reason"], audit.Doubt) {
				flags[fmt.Sprint(flag)] = true
			}
		}
	}
	return len(flags)
}

// reproduced counts among the cells that were decided.
func (c counts) reproduced() string {
	agreeing, decided := c.verdicts.Agreeing(), c.verdicts.Agreeing()+c.verdicts.Disagreeing()
	if decided < 2 {
		return fmt.Sprintf("%d of %d", agreeing, decided)
	}
	return fmt.Sprintf("%d of %d (%.0f%%)", agreeing, decided, 100*float64(agreeing)/float64(decided))
}

// scoreboard has a row for each paper, with the paper's own claims.
func (r *record) scoreboard([]string) (*table.Table, error) {
	g := &table.Table{
		Header: []string{"paper", "claims that hold", "unsupported", "reversed", "printed cells reproduced", "of the rest, fit a hypothesis", "undecided", "flagged by the audit"},
		Labels: 1,
	}
	papers := map[string][]*experiment{}
	for _, e := range r.experiments {
		papers[path.Dir(e.Name)] = append(papers[path.Dir(e.Name)], e)
	}
	for _, paper := range slices.Sorted(maps.Keys(papers)) {
		outcomes, c := map[claims.Verdict]int{}, countCells(papers[paper]...)
		for _, e := range papers[paper] {
			for _, claim := range slices.DeleteFunc(slices.Clone(e.Claims), isOurs) {
				outcomes[claims.Verdict(e.verdict(claim))]++
			}
		}
		g.Add(paper, strconv.Itoa(outcomes[claims.Holds]), strconv.Itoa(outcomes[claims.Unsupported]), strconv.Itoa(outcomes[claims.Reversed]),
			c.reproduced(), strconv.Itoa(c.explained), strconv.Itoa(c.verdicts[verdict.Undecided]), strconv.Itoa(countFlags(papers[paper])))
	}
	return g, nil
}

// claims takes a paper.
func (r *record) claims(args []string) (*table.Table, error) {
	g := &table.Table{Header: []string{"experiment", "claim", "verdict"}, Labels: 3}
	for _, e := range r.named(args) {
		for _, claim := range e.Claims {
			text := claim.Text
			if isOurs(claim) {
				text += " (our test)"
			}
			g.Add(path.Base(e.Name), text, e.verdict(claim))
		}
	}
	return g, nil
}

// tally takes a paper.
func (r *record) tally(args []string) (*table.Table, error) {
	g := &table.Table{
		Header: []string{"experiment", "cells reproduced", "ours better", "worse", "undecided", "hypotheses fit", "cells ahead of random search", "assumed readings"},
		Labels: 1,
	}
	for _, e := range r.named(args) {
		c := countCells(e)
		assumed := slices.DeleteFunc(slices.Clone(e.Notes), func(r study.Note) bool { return r.Basis != "assumed" })
		g.Add(path.Base(e.Name), c.reproduced(), strconv.Itoa(c.verdicts[verdict.Better]), strconv.Itoa(c.verdicts[verdict.Worse]),
			strconv.Itoa(c.verdicts[verdict.Undecided]), format.Tally(slices.Sorted(maps.Keys(c.hypotheses)), c.hypotheses),
			e.againstRandomSearch(), strconv.Itoa(len(assumed)))
	}
	return g, nil
}

// againstRandomSearch counts the ranked cells whose first metric is better than random search's.
func (e *experiment) againstRandomSearch() string {
	random := slices.IndexFunc(e.Columns, func(c study.Column) bool { return c.Label == "random-search" })
	ahead, all := 0, 0
	for _, row := range e.Rows[:e.Problems()] {
		yardstick := e.score(row, random)
		for _, c := range e.Contenders() {
			lead := yardstick - e.score(row, c)
			if lead > 0 {
				ahead++
			}
			if !math.IsNaN(lead) {
				all++
			}
		}
	}
	return fmt.Sprintf("%d of %d", ahead, all)
}

// readings takes a paper, and lists each reading once.
func (r *record) readings(args []string) (*table.Table, error) {
	g := &table.Table{Header: []string{"basis", "reading", "experiments"}, Labels: 3}
	experiments, where := r.named(args), map[study.Note][]string{}
	var readings []study.Note
	for _, e := range experiments {
		for _, reading := range e.Notes {
			if where[reading] = append(where[reading], path.Base(e.Name)); len(where[reading]) == 1 {
				readings = append(readings, reading)
			}
		}
	}
	bases := []string{"misprint", "assumed", "inferred", "stated"}
	slices.SortStableFunc(readings, func(a, b study.Note) int { return slices.Index(bases, a.Basis) - slices.Index(bases, b.Basis) })
	for _, reading := range readings {
		names := strings.Join(where[reading], ", ")
		if len(where[reading]) == len(experiments) {
			names = "all"
		}
		g.Add(reading.Basis, strings.TrimSpace(reading.Text), names)
	}
	return g, nil
}
