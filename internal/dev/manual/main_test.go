package main

import (
	"os"
	"strings"
	"testing"

	"github.com/antbench/antbench/internal/experiment/audit"
	"github.com/antbench/antbench/internal/experiment/study"
)

func TestTheManualShowsTheCommittedResults(t *testing.T) {
	stale, err := stalePages(os.DirFS("../../.."))
	if err != nil {
		t.Fatal(err)
	}
	for name := range stale {
		t.Errorf("%s is out of date: go run ./internal/dev/manual", name)
	}
}

func TestTablesWorkedByHand(t *testing.T) {
	cell := func(problem, algorithm, value, verdict, explanation string) line {
		return line{"problem": problem, "dim": "", "algorithm": algorithm, "metric": "mean_best", "value": value, "verdict": verdict, "explained_by": explanation}
	}
	r := record{experiments: []*experiment{{
		Study: &study.Study{
			Name:    "paper/table",
			Metrics: []string{"mean_best"},
			Rows:    []study.Row{{Problem: "low"}, {Problem: "high", Maximize: true}, {Problem: "absent"}},
			Columns: []study.Column{{Label: "a"}, {Label: "b"}, {Label: "random-search", Yardstick: true}},
			Claims:  []study.Claim{{Text: "theirs"}, {Text: "ours", Source: "our test"}},
			Choices: study.Choices{{Name: "width", Text: "Not given.", Options: []study.Option{{Name: "wide"}, {Name: "narrow", AsWritten: true}}}},
			Reading: study.Reading{0},
		},
		claims: []line{{"claim": "theirs", "verdict": "reversed", "depends_on": "width"}, {"claim": "ours", "verdict": "holds"}},
		readingClaims: []line{
			{"reading": "width=wide", "claim": "theirs", "verdict": "reversed"},
			{"reading": "width=narrow", "claim": "theirs", "verdict": "unsupported"},
		},
		audit: []line{{"problem": "low"}, {"problem": "low"}, {"problem": "high"}, {"problem": "ALL", "reason": audit.Doubt}},
		cells: []line{
			cell("low", "a", "1", "matches", ""), cell("low", "b", "3", "worse", "x; y"), cell("low", "random-search", "2", "unprinted", ""),
			cell("high", "a", "9", "close", ""), cell("high", "b", "8", "better", "x"), cell("high", "random-search", "2", "unprinted", ""),
		},
	}}}
	for table, want := range map[string]string{
		"scoreboard":    "| paper | 0 | 0 | 1 | 0 | 1 of 1 | 2 of 4 (50%) | 2 | 0 | 2 |",
		"tally paper":   "| table | 2 of 4 (50%) | 1 | 1 | 0 | 2 x, 1 y | 3 of 4 | 0 |",
		"claims paper":  "| table | theirs | reversed | unsupported | width |",
		"choices paper": "| width | wide, narrow (as written) | Not given. | all |",
		"ranks paper":   "| b | 2.0 |",
	} {
		page, err := r.fill("before\n<!-- generated: " + table + " -->\nold\n<!-- end -->\nafter")
		if err != nil || !strings.Contains(page, want) || strings.Contains(page, "old\n") || !strings.HasSuffix(page, "<!-- end -->\nafter") {
			t.Errorf("%s: got %s, %v", table, page, err)
		}
	}
}
