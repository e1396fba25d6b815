package main

import (
	"os"
	"strings"
	"testing"
	"testing/fstest"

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
	cell := func(problem, algorithm, value, verdict, hypothesis string) line {
		return line{"problem": problem, "dim": "", "algorithm": algorithm, "metric": "mean_best", "value": value, "verdict": verdict, "explained_by": hypothesis}
	}
	others := fstest.MapFS{}
	for _, reading := range []string{"shown", "hidden"} {
		dir := recordDir + "/other-readings/paper/" + reading
		others[dir+"/provenance.md"] = &fstest.MapFile{}
		others[dir+"/cells.csv"] = &fstest.MapFile{Data: []byte("verdict\nclose\nworse\nworse\nmatches\nundecided\n")}
	}
	r := record{clone: others, experiments: []*experiment{{
		Study: &study.Study{
			Name:    "paper/table",
			Metrics: []string{"mean_best"},
			Rows:    []study.Row{{Problem: "low"}, {Problem: "high", Maximize: true}, {Problem: "absent"}},
			Columns: []study.Column{{Label: "a"}, {Label: "b"}, {Label: "random-search", Yardstick: true}},
			Claims:  []study.Claim{{Text: "theirs"}, {Text: "ours", Source: "our test"}},
		},
		claims: []line{{"claim": "theirs", "verdict": "reversed"}, {"claim": "ours", "verdict": "holds"}},
		audit:  []line{{"problem": "low"}, {"problem": "low"}, {"problem": "high"}, {"problem": "ALL", "reason": audit.Doubt}},
		cells: []line{
			cell("low", "a", "1", "matches", ""), cell("low", "b", "3", "worse", "x; y"), cell("low", "random-search", "2", "unprinted", ""),
			cell("high", "a", "9", "close", ""), cell("high", "b", "8", "better", "x"), cell("high", "random-search", "2", "unprinted", ""),
		},
	}}}
	for table, want := range map[string]string{
		"scoreboard":    "| paper | 0 | 0 | 1 | 2 of 4 (50%) | 2 | 0 | 2 |",
		"tally paper":   "| table | 2 of 4 (50%) | 1 | 1 | 0 | 2 x, 1 y | 3 of 4 | 0 |",
		"fits paper s*": "---: |\n| shown | 2 of 4 (50%) | 0 | 2 |\n\n",
		"ranks paper":   "| b | 2.0 |",
	} {
		page, err := r.fill("before\n<!-- generated: " + table + " -->\nold\n<!-- end -->\nafter")
		if err != nil || !strings.Contains(page, want) || strings.Contains(page, "old\n") || !strings.HasSuffix(page, "<!-- end -->\nafter") {
			t.Errorf("%s: got %s, %v", table, page, err)
		}
	}
}
