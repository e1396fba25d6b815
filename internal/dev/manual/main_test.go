package main

import (
	"bytes"
	"context"
	"encoding/csv"
	"io/fs"
	"os"
	"path"
	"slices"
	"strconv"
	"strings"
	"sync"
	"testing"

	"github.com/antbench/antbench/internal/analysis"
	"github.com/antbench/antbench/internal/analysis/cells"
	"github.com/antbench/antbench/internal/analysis/claims"
	"github.com/antbench/antbench/internal/analysis/readings"
	"github.com/antbench/antbench/internal/analysis/verdict"
	"github.com/antbench/antbench/internal/experiment/audit"
	"github.com/antbench/antbench/internal/experiment/metric"
	"github.com/antbench/antbench/internal/experiment/study"
	"github.com/antbench/antbench/internal/report"
)

var (
	clone     = os.DirFS("../../..")
	committed = sync.OnceValue(func() *wholeRecord { return must(readRecord(context.Background(), clone)) })
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func TestTheManualShowsWhatTheRecordedRunsGive(t *testing.T) {
	files := must(committed().files(clone))
	for name, want := range files {
		got, err := fs.ReadFile(clone, name)
		// A figure's pixels can vary by processor.
		if err != nil || path.Ext(name) != ".png" && !bytes.Equal(got, want) {
			t.Errorf("%s is out of date: go run ./internal/dev/manual", name)
		}
	}
	for _, name := range must(fs.Glob(clone, recordDir+"/*/*/*")) {
		if files[name] == nil && path.Ext(name) != ".zst" {
			t.Errorf("nothing shows or writes %s", name)
		}
	}
	if err := committed().checkSummaries(); err != nil {
		t.Error(err)
	}
}

func TestTheRecordStaysSmall(t *testing.T) {
	for pattern, limit := range map[string]int{"*.zst": 5e6, "*": 15e6} {
		size := 0
		for _, name := range must(fs.Glob(clone, recordDir+"/*/*/"+pattern)) {
			size += len(must(fs.ReadFile(clone, name)))
		}
		if size == 0 || size > limit {
			t.Errorf("%s: %d bytes", pattern, size)
		}
	}
}

func TestTheFunctionCellsAreThoseOfTheRelease(t *testing.T) {
	e := committed().named("abdelbar2019/functions")[0]
	released := must(csv.NewReader(bytes.NewReader(must(os.ReadFile("testdata/released-function-means.csv")))).ReadAll())[1:]
	for _, line := range released {
		r := slices.IndexFunc(e.Study.Rows, func(row study.Row) bool { return row.Problem == line[0] && strconv.Itoa(row.Dim) == line[1] })
		c := slices.IndexFunc(e.Study.Columns, func(column study.Column) bool { return column.Label == line[2] })
		if cell := e.Tables[0].Cells[r][c]; cell.Runs != 100 || cell.Value != must(strconv.ParseFloat(line[3], 64)) {
			t.Errorf("%v: the record has %v, from %d runs", line, cell.Value, cell.Runs)
		}
	}
	if all := len(e.Study.Rows) * len(e.Study.Columns); len(released) != all {
		t.Errorf("%d of %d cells were compared", len(released), all)
	}
}

func TestTablesWorkedByHand(t *testing.T) {
	cell := func(value float64, v verdict.Verdict, explanations ...string) cells.Cell {
		return cells.Cell{Judgement: cells.Judgement{Value: value, Measured: true, Verdict: v}, ExplainedBy: explanations}
	}
	s := &study.Study{
		Name:    "paper/table",
		Metrics: []string{metric.MeanBest},
		Rows:    []study.Row{{Problem: "low"}, {Problem: "high", Maximize: true}, {Problem: "absent"}},
		Columns: []study.Column{{Label: "a"}, {Label: "b"}, {Label: "random-search", Yardstick: true}},
		Choices: study.Choices{{Name: "width", Text: "Not given.", Options: []study.Option{{Name: "wide"}, {Name: "narrow", AsWritten: true}}}},
		Published: study.Published{
			Cells: []study.PrintedCell{{Calibrates: true}, {Column: 1}, {Row: 1}, {Row: 1, Column: 1}, {Row: 2}},
			Flags: []study.Flag{{}, {}, {Reason: audit.Doubt}},
		},
	}
	meanBest, _ := metric.Named(metric.MeanBest, s)
	lead := []claims.Claim{{Text: "theirs", Verdict: claims.Reversed}, {Text: "ours", Source: "our test", Verdict: claims.Holds}}
	other := []claims.Claim{{Verdict: claims.Holds}, {Verdict: claims.Holds}}
	r := wholeRecord{experiments: []report.Findings{{
		Analysis: &analysis.Analysis{Claims: lead, Results: &cells.Results{Study: s, Tables: []cells.Table{{Metric: meanBest, Cells: [][]cells.Cell{
			{cell(1, verdict.Matches), cell(3, verdict.Worse, "x", "y xi=1"), cell(2, verdict.Unprinted)},
			{cell(9, verdict.Close), cell(8, verdict.Better, "x"), cell(2, verdict.Unprinted)},
			{{Judgement: cells.Judgement{Verdict: verdict.Undecided}}, {}, {}},
		}}}}},
		Readings: &readings.Comparison{
			Choices: s.Choices,
			Claims:  []readings.Dependence{{On: []string{"width"}}, {}},
			Readings: []readings.Reading{
				{Options: study.Reading{0}, Claims: lead, LeadClaims: lead},
				{Options: study.Reading{1}, Claims: other, LeadClaims: lead, AsWritten: true},
			},
		},
	}}}
	for table, want := range map[string]string{
		"scoreboard paper":  "| paper | 0 | 1 | 0 | 0 | 1 of 1 | 1 of 3 | 1 |",
		"tally paper":       "| table | 2 | 1 | 1 | 1 | 2 x, 1 y | 2 | 3 of 4 |",
		"claims paper":      "| table | theirs | depends | 1 of 2 | reversed | holds |\n\n",
		"claims paper ours": "--- |\n| table | ours | holds | 2 of 2 | holds | holds |",
		"choices paper":     "| width | wide, narrow (as written) | Not given. | all |",
		"ranks paper":       "| b | 2.0 |",
	} {
		page, err := r.fill("before\n<!-- generated: " + table + " -->\nold\n<!-- end -->\nafter")
		if err != nil || !strings.Contains(page, want) || strings.Contains(page, "old\n") || !strings.HasSuffix(page, "<!-- end -->\nafter") {
			t.Errorf("%s: got %s, %v", table, page, err)
		}
	}
}
