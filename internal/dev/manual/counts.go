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
	"github.com/antbench/antbench/internal/analysis/verdict"
	"github.com/antbench/antbench/internal/experiment/audit"
	"github.com/antbench/antbench/internal/experiment/study"
	"github.com/antbench/antbench/internal/output/format"
	"github.com/antbench/antbench/internal/output/table"
	"github.com/antbench/antbench/internal/report"
)

// scoreboard takes papers, and has a row for each.
func (r *wholeRecord) scoreboard(papers []string) (*table.Table, error) {
	g := &table.Table{
		Header: []string{"paper", "claims that hold", "depend on a choice", "fail", "undecided", "calibration cells reproduced", "held-out cells reproduced", "cells undecided"},
		Labels: 1,
	}
	for _, paper := range papers {
		score := r.scoreOf(paper)
		if score.IsEmpty() {
			return nil, fmt.Errorf("%s has no score", paper)
		}
		g.Add(slices.Concat([]string{paper}, report.ScoreTexts(score), []string{strconv.Itoa(score.Calibration.Undecided + score.HeldOut.Undecided)})...)
	}
	return g, nil
}

// tally takes a paper.
func (r *wholeRecord) tally(args []string) (*table.Table, error) {
	g := &table.Table{
		Header: []string{"experiment", "cells reproduced", "ours better", "worse", "undecided", "explanations fit", "flagged by the audit", "cells ahead of random search"},
		Labels: 1,
	}
	for _, e := range r.named(args[0]) {
		verdicts, explanations := countCells(e)
		g.Add(path.Base(e.Study.Name), strconv.Itoa(verdicts.Agreeing()), strconv.Itoa(verdicts[verdict.Better]), strconv.Itoa(verdicts[verdict.Worse]),
			strconv.Itoa(verdicts[verdict.Undecided]), format.Tally(slices.Sorted(maps.Keys(explanations)), explanations),
			strconv.Itoa(countFlags(e.Study)), againstRandomSearch(e))
	}
	return g, nil
}

// countCells counts the cells by verdict, and by the explanations that fit them.
func countCells(e report.Findings) (verdicts cells.Tally, explanations map[string]int) {
	verdicts, explanations = cells.Tally{}, map[string]int{}
	for _, t := range e.Tables {
		for _, cell := range slices.Concat(t.Cells...) {
			verdicts[cell.Verdict]++
			for _, name := range cell.ExplainedBy {
				name, _, _ = strings.Cut(name, " ") // less its parameters
				explanations[name]++
			}
		}
	}
	return verdicts, explanations
}

// countFlags leaves out the numbers whose transcription is in doubt.
func countFlags(s *study.Study) int {
	return len(slices.DeleteFunc(slices.Clone(s.Published.Flags), func(f study.Flag) bool { return strings.HasSuffix(f.Reason, audit.Doubt) }))
}

// againstRandomSearch counts the ranked cells whose first metric is better than random search's.
func againstRandomSearch(e report.Findings) string {
	random := slices.IndexFunc(e.Study.Columns, func(c study.Column) bool { return c.Label == "random-search" })
	if random < 0 {
		return ""
	}
	ahead, all := 0, 0
	for row := range e.Study.Problems() {
		for _, c := range e.Study.Contenders() {
			lead := cellScore(e, row, random) - cellScore(e, row, c)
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
