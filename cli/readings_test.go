package cli

import (
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/antbench/antbench/algorithms"
)

// plantTable prints a table as a paper would: with three digits, from other random
// numbers, and from a spec that has no choices. Every value is multiplied by factor.
func plantTable(t *testing.T, dir, spec string, factor float64) {
	t.Helper()
	out := t.TempDir()
	antbench(t, "run", writeSpec(t, spec), "--seed", "99", "--out", out)
	printed := "problem,algorithm,value\n"
	for _, cell := range readTable(filepath.Join(out, "study", "cells.csv")) {
		var value float64
		must(fmt.Sscan(cell["value"], &value))
		printed += fmt.Sprintf("%s,%s,%.2e\n", cell["problem"], cell["algorithm"], factor*value)
	}
	writeFile(t, filepath.Join(dir, "table.csv"), printed)
}

const plantedSpec = `
runs: 10
budget: {iterations: 150}
problems: [{name: sphere, dim: 6}, {name: ellipsoid, dim: 6}, {name: sum-squares, dim: 6}]
figures: []
`

const plantedChoices = `
algorithms: acor
published: {file: table.csv, calibrate: {problems: [sphere, ellipsoid]}}
choices:
  - name: width
    options: [{name: narrow, params: {xi: 0.7}}, {name: wide, params: {xi: 1}}, {name: wider, params: {xi: 1.6}}]
  - name: archive
    options: [{name: large, params: {archive: 50}}, {name: small, params: {archive: 20}}]
`

func TestTheRankingFindsAPlantedReading(t *testing.T) {
	dir := t.TempDir()
	spec := filepath.Join(dir, "study.yaml")
	writeFile(t, spec, plantedSpec+plantedChoices)
	best := func() (map[string]string, string) {
		stdout, _ := antbench(t, "run", spec, "--readings", "all", "--out", dir)
		rows := readTable(filepath.Join(dir, "study", "readings.csv"))
		if rows = slices.DeleteFunc(rows, func(r map[string]string) bool { return r["fit_rank"] != "1" }); len(rows) != 1 {
			t.Fatalf("the best readings are %v", rows)
		}
		return rows[0], stdout
	}
	for hidden, params := range map[string]string{
		"width=narrow archive=large": "{xi: 0.7, archive: 50}",
		"width=wide archive=large":   "{xi: 1, archive: 50}",
		"width=wider archive=large":  "{xi: 1.6, archive: 50}",
		"width=wider archive=small":  "{xi: 1.6, archive: 20}",
	} {
		plantTable(t, dir, plantedSpec+"algorithms: {name: acor, params: "+params+"}", 1)
		found, stdout := best()
		if found["reading"] != hidden || found["held_out_reproduced"] != found["held_out_decided"] {
			t.Errorf("%s was planted, and the best fit is %v", hidden, found)
		}
		if strings.Contains(stdout, "fits better than the lead") == (hidden == "width=narrow archive=large") {
			t.Errorf("%s was planted, and the terminal says:\n%s", hidden, stdout)
		}
	}
	// Far above all readings, the nearest is the one that converges least.
	plantTable(t, dir, plantedSpec+"algorithms: {name: acor, params: {xi: 1.6, archive: 50}}", 1e12)
	if found, _ := best(); found["reading"] != "width=wider archive=large" || found["calibration_reproduced"] != "0" {
		t.Errorf("far off, the best fit is %v", found)
	}
}

// A fixedPoint evaluates one point near x on every axis, so that a test knows each result.
type fixedPoint struct {
	X     float64 `param:"x"`
	Shift float64 `param:"shift"`
	Fail  bool    `param:"fail"`
}

func (f *fixedPoint) Run(task *algorithms.Task, rng *rand.Rand) error {
	if f.Fail {
		panic("it broke")
	}
	task.Evaluate(slices.Repeat([]float64{f.X + f.Shift + rng.Float64()/100}, len(task.Bounds().Low)))
	return nil
}

func TestTheManualsChoicesRun(t *testing.T) {
	spec := writeSpec(t, codeBlocks("../docs/verdicts.md", "yaml")[0]+"figures: []\n")
	out := filepath.Dir(spec)
	writeFile(t, filepath.Join(out, "table.csv"), "problem,algorithm,value\nsphere,acor,1e3\nrosenbrock,acor,1e6\n")
	antbench(t, "run", spec, "--readings", "all", "--runs", "2", "--out", out)
	if rows := readTable(filepath.Join(out, "study", "readings.csv")); len(rows) != 4 || rows[0]["reading"] != "width=narrow archive=large" {
		t.Errorf("the readings are %v", rows)
	}
	checkLinks(t, filepath.Join(out, "study", "index.html"))
}

func TestAStoreWithReadingsStillOpens(t *testing.T) {
	dir := t.TempDir()
	if err := os.CopyFS(dir, os.DirFS("testdata/readings-1")); err != nil {
		t.Fatal(err)
	}
	if stdout, _ := antbench(t, "report", dir); !strings.Contains(stdout, "as written, which has range=small.") {
		t.Errorf("the reading as written is lost:\n%s", stdout)
	}
	want, got := readTable(filepath.Join(dir, "readings.csv")), readTable(filepath.Join(dir, "fixture", "readings.csv"))
	if len(want) != 3 || !slices.EqualFunc(want, got, holdsAllOf) {
		t.Errorf("the readings are %v, want %v", got, want)
	}
	if fits := readTable(filepath.Join(dir, "fixture", "reading-fits.csv")); fits[1]["part"] != "range" || fits[1]["held_out_cells"] != "0" {
		t.Errorf("the part is lost: %v", fits)
	}
}

// Readings share the forecasts of equal cells, which must change no verdict.
func TestAReadingIsJudgedAlikeAsTheLeadAndBesideIt(t *testing.T) {
	dir := t.TempDir()
	spec := filepath.Join(dir, "study.yaml")
	writeFile(t, spec, plantedSpec+plantedChoices)
	plantTable(t, dir, plantedSpec+"algorithms: {name: acor, params: {xi: 1, archive: 50}}", 1)
	antbench(t, "run", spec, "--readings", "each", "--out", dir)
	for _, beside := range readTable(filepath.Join(dir, "study", "readings.csv")) {
		antbench(t, "run", spec, "--reading", beside["reading"], "--out", dir)
		reproduced := 0
		for _, cell := range readTable(filepath.Join(dir, "study", "cells.csv")) {
			if cell["problem"] != "sum-squares" && (cell["verdict"] == "matches" || cell["verdict"] == "close") {
				reproduced++
			}
		}
		if beside["calibration_reproduced"] != fmt.Sprint(reproduced) {
			t.Errorf("as the lead it reproduces %d cells, and beside it: %v", reproduced, beside)
		}
	}
}

func TestACombinationIsTestedOnItsOwnPart(t *testing.T) {
	const twoOptions = `
algorithms: [acor, de]
published: {file: table.csv, runs: 10}
claims: {text: ACO_R wins, test: beats, algorithm: acor}
choices:
  - {name: width, options: [narrow, {name: wide, algorithms: acor, params: {xi: 1}}]}
  - {name: archive, part: {runs: 6}, options: [large, {name: small, algorithms: acor, params: {archive: 20}}]}
combinations: {options: {width: wide, archive: small}, part: {runs: 2}}
`
	dir := t.TempDir()
	spec := filepath.Join(dir, "study.yaml")
	plantTable(t, dir, plantedSpec+"algorithms: [acor, de]", 1)
	writeFile(t, spec, plantedSpec+twoOptions)
	antbench(t, "run", spec, "--readings", "each", "--out", dir)
	antbench(t, "report", dir, "--readings", "each")

	verdicts := map[string]string{}
	for _, row := range readTable(filepath.Join(dir, "study", "reading-claims.csv")) {
		verdicts[row["reading"]] = row["verdict"]
	}
	// Two runs are too few for any test, and six are not.
	if len(verdicts) != 4 || verdicts["width=wide archive=small"] != "undecided" || verdicts["width=narrow archive=small"] == "undecided" {
		t.Errorf("the tests give %v", verdicts)
	}
	if page := readFile(filepath.Join(dir, "study", "index.html")); !strings.Contains(page, "are lacking (in the reading archive=small width=wide).") {
		t.Error("the page does not name the reading that leaves the outcome open")
	}
}
