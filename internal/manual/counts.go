package main

import (
	"fmt"
	"io/fs"
	"maps"
	"math"
	"path"
	"slices"
	"strconv"
	"strings"

	"github.com/antbench/antbench/internal/analysis"
	"github.com/antbench/antbench/internal/grid"
	"github.com/antbench/antbench/internal/spell"
	"github.com/antbench/antbench/internal/study"
	"github.com/antbench/antbench/internal/verdict"
)

// counts sums up the printed cells of some experiments.
type counts struct {
	verdicts           analysis.Tally
	hypotheses         map[string]int
	explained, flagged int
}

func countCells(experiments ...*experiment) counts {
	c := counts{verdicts: analysis.Tally{}, hypotheses: map[string]int{}}
	for _, e := range experiments {
		c.flagged += len(e.audit)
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

// reproduced counts among the cells that were decided.
func (c counts) reproduced() string {
	agreeing, decided := c.verdicts.Agreeing(), c.verdicts.Agreeing()+c.verdicts.Disagreeing()
	if decided < 2 {
		return fmt.Sprintf("%d of %d", agreeing, decided)
	}
	return fmt.Sprintf("%d of %d (%.0f%%)", agreeing, decided, 100*float64(agreeing)/float64(decided))
}

// scoreboard has a row for each paper, with the paper's own claims.
func (r *record) scoreboard([]string) (*grid.Grid, error) {
	g := &grid.Grid{
		Header: []string{"paper", "claims that hold", "unsupported", "reversed", "printed cells reproduced", "of the rest, fit a hypothesis", "undecided", "cannot be right"},
		Labels: 1,
	}
	papers := map[string][]*experiment{}
	for _, e := range r.experiments {
		papers[path.Dir(e.Name)] = append(papers[path.Dir(e.Name)], e)
	}
	for _, paper := range slices.Sorted(maps.Keys(papers)) {
		outcomes, c := map[analysis.Outcome]int{}, countCells(papers[paper]...)
		for _, e := range papers[paper] {
			for _, claim := range slices.DeleteFunc(slices.Clone(e.Claims), isOurs) {
				outcomes[analysis.Outcome(e.verdict(claim))]++
			}
		}
		g.Add(paper, strconv.Itoa(outcomes[analysis.Holds]), strconv.Itoa(outcomes[analysis.Unsupported]), strconv.Itoa(outcomes[analysis.Reversed]),
			c.reproduced(), strconv.Itoa(c.explained), strconv.Itoa(c.verdicts[verdict.Undecided]), strconv.Itoa(c.flagged))
	}
	return g, nil
}

// claims takes a paper.
func (r *record) claims(args []string) (*grid.Grid, error) {
	g := &grid.Grid{Header: []string{"experiment", "claim", "verdict"}, Labels: 3}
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
func (r *record) tally(args []string) (*grid.Grid, error) {
	g := &grid.Grid{
		Header: []string{"experiment", "cells reproduced", "ours better", "worse", "undecided", "hypotheses fit", "cells ahead of random search", "assumed readings"},
		Labels: 1,
	}
	for _, e := range r.named(args) {
		c := countCells(e)
		assumed := slices.DeleteFunc(slices.Clone(e.Readings), func(r study.Reading) bool { return r.Basis != "assumed" })
		g.Add(path.Base(e.Name), c.reproduced(), strconv.Itoa(c.verdicts[verdict.Better]), strconv.Itoa(c.verdicts[verdict.Worse]),
			strconv.Itoa(c.verdicts[verdict.Undecided]), spell.Tally(slices.Sorted(maps.Keys(c.hypotheses)), c.hypotheses),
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

// otherReadings takes a paper. Where a reading was run at several seeds, it counts the verdicts.
func (r *record) otherReadings(args []string) (*grid.Grid, error) {
	g := &grid.Grid{Header: []string{"reading", "claim", "verdict"}, Labels: 3}
	dirs, err := fs.Glob(r.clone, path.Join(recordDir, "other-readings", strings.Join(args, "/"), "*", "provenance.md"))
	if err != nil {
		return nil, err
	}
	for _, dir := range dirs {
		dir = path.Dir(dir)
		files, _ := fs.Glob(r.clone, dir+"/claims*.csv") // the pattern is well formed
		outcomes := map[string]map[analysis.Outcome]int{}
		for _, file := range files {
			claims, err := readLines(r.clone, file)
			if err != nil {
				return nil, err
			}
			for _, l := range claims {
				if outcomes[l["claim"]] == nil {
					outcomes[l["claim"]] = map[analysis.Outcome]int{}
				}
				outcomes[l["claim"]][analysis.Outcome(l["verdict"])]++
			}
		}
		for _, claim := range slices.Sorted(maps.Keys(outcomes)) {
			verdicts := spell.Tally(analysis.Outcomes, outcomes[claim])
			if len(files) == 1 {
				verdicts = strings.TrimPrefix(verdicts, "1 ")
			}
			g.Add(path.Base(dir), claim, verdicts)
		}
	}
	return g, nil
}

// readings takes a paper, and lists each reading once.
func (r *record) readings(args []string) (*grid.Grid, error) {
	g := &grid.Grid{Header: []string{"basis", "reading", "experiments"}, Labels: 3}
	experiments, where := r.named(args), map[study.Reading][]string{}
	var readings []study.Reading
	for _, e := range experiments {
		for _, reading := range e.Readings {
			if where[reading] = append(where[reading], path.Base(e.Name)); len(where[reading]) == 1 {
				readings = append(readings, reading)
			}
		}
	}
	bases := []string{"misprint", "assumed", "inferred", "stated"}
	slices.SortStableFunc(readings, func(a, b study.Reading) int { return slices.Index(bases, a.Basis) - slices.Index(bases, b.Basis) })
	for _, reading := range readings {
		names := strings.Join(where[reading], ", ")
		if len(where[reading]) == len(experiments) {
			names = "all"
		}
		g.Add(reading.Basis, strings.TrimSpace(reading.Text), names)
	}
	return g, nil
}
