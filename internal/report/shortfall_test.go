package report

import (
	"testing"

	"github.com/antbench/antbench/internal/analysis/cells"
	"github.com/antbench/antbench/internal/experiment/metric"
	"github.com/antbench/antbench/internal/experiment/study"
)

func TestAShortfallNamesItsRows(t *testing.T) {
	made := func(runs int, cell study.Cell) cells.Runs {
		return cells.Runs{Cell: cell, Done: make([]metric.Run, runs)}
	}
	var (
		whole     = made(10, study.Cell{Runs: 10})
		growing   = made(9, study.Cell{Runs: 10})
		scaled    = made(3, study.Cell{Runs: 3, FullRuns: 10})
		noData    = made(0, study.Cell{NoData: true})
		notWanted = made(0, study.Cell{Skipped: study.NotConfigured})
	)
	rows := []study.Row{{Problem: "a"}, {Problem: "b"}, {Problem: "c"}}
	for want, runs := range map[string][][]cells.Runs{
		"":                               {{whole, whole}, {whole, notWanted}, {notWanted, notWanted}},
		"no runs on c":                   {{whole, whole}, {whole, whole}, {noData, noData}},
		"fewer runs than the paper on b": {{whole, whole}, {whole, noData}, {whole, whole}},
		"fewer runs than the paper on a and 1 more, and no runs on b": {{growing, whole}, {noData, notWanted}, {scaled, scaled}},
	} {
		if got := shortfall(&cells.Results{Study: &study.Study{Rows: rows}, Runs: runs}); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}
