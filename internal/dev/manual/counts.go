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
	verdicts     cells.Tally
	explanations map[string]int
	explained    int
}

func countCells(experiments ...*experiment) counts {
	c := counts{verdicts: cells.Tally{}, explanations: map[string]int{}}
	for _, e := range experiments {
		for _, cell := range e.cells {
			c.verdicts[verdict.Verdict(cell["verdict"])]++
			if cell["explained_by"] == "" {
				continue
			}
			c.explained++
			for name := range strings.SplitSeq(cell["explained_by"], "; ") {
				name, _, _ = strings.Cut(name, " ") // less its parameters
				c.explanations[name]++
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
		Header: []string{
			"paper", "claims that hold", "unsupported", "reversed", "undecided", "depend on the reading",
			"printed cells reproduced", "of the rest, fit an explanation", "cells undecided", "flagged by the audit",
		},
		Labels: 1,
	}
	papers := map[string][]*experiment{}
	for _, e := range r.experiments {
		papers[path.Dir(e.Name)] = append(papers[path.Dir(e.Name)], e)
	}
	for _, paper := range slices.Sorted(maps.Keys(papers)) {
		verdicts, c := countClaims(papers[paper]), countCells(papers[paper]...)
		g.Add(paper, strconv.Itoa(verdicts[claims.Holds]), strconv.Itoa(verdicts[claims.Unsupported]), strconv.Itoa(verdicts[claims.Reversed]),
			strconv.Itoa(verdicts[claims.Undecided]), countDependent(papers[paper]),
			c.reproduced(), strconv.Itoa(c.explained), strconv.Itoa(c.verdicts[verdict.Undecided]), strconv.Itoa(countFlags(papers[paper])))
	}
	return g, nil
}

// papersClaims leaves out this project's own tests.
func (e *experiment) papersClaims() []study.Claim {
	return slices.DeleteFunc(slices.Clone(e.Claims), isOurs)
}

func countClaims(experiments []*experiment) map[claims.Verdict]int {
	verdicts := map[claims.Verdict]int{}
	for _, e := range experiments {
		for _, claim := range e.papersClaims() {
			verdicts[claims.Verdict(e.verdict(claim))]++
		}
	}
	return verdicts
}

// countDependent counts the claims whose verdict changes with the reading, among
// those that were recorded under several.
func countDependent(experiments []*experiment) string {
	dependent, all := 0, 0
	for _, e := range experiments {
		if !e.hasOtherReadings() {
			continue
		}
		for _, claim := range e.papersClaims() {
			all++
			if len(e.dependsOn(claim)) > 0 {
				dependent++
			}
		}
	}
	if all == 0 {
		return "not recorded"
	}
	return fmt.Sprintf("%d of %d", dependent, all)
}

// tally takes a paper.
func (r *record) tally(args []string) (*table.Table, error) {
	g := &table.Table{
		Header: []string{"experiment", "cells reproduced", "ours better", "worse", "undecided", "explanations fit", "cells ahead of random search", "assumed readings"},
		Labels: 1,
	}
	for _, e := range r.named(args) {
		c := countCells(e)
		assumed := slices.DeleteFunc(slices.Clone(e.Notes), func(r study.Note) bool { return r.Basis != "assumed" })
		g.Add(path.Base(e.Name), c.reproduced(), strconv.Itoa(c.verdicts[verdict.Better]), strconv.Itoa(c.verdicts[verdict.Worse]),
			strconv.Itoa(c.verdicts[verdict.Undecided]), format.Tally(slices.Sorted(maps.Keys(c.explanations)), c.explanations),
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
		g.Add(reading.Basis, strings.TrimSpace(reading.Text), listOrAll(where[reading], len(experiments)))
	}
	return g, nil
}
