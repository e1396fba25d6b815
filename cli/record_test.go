package cli

import (
	"errors"
	"fmt"
	"io"
	"math"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/antbench/antbench/experiments"
	"github.com/antbench/antbench/internal/experiment/plan"
	"github.com/antbench/antbench/internal/experiment/study"
	"github.com/antbench/antbench/internal/pipeline"
	"github.com/antbench/antbench/internal/run/record"
	"github.com/antbench/antbench/internal/run/runner"
	"github.com/antbench/antbench/internal/run/store"
	"github.com/antbench/antbench/results"
)

// With the data, one run of each experiment is also made again.
func TestTheRecordIsOfTheBundledSpecs(t *testing.T) {
	papers, data := must(record.Papers(results.FS())), os.Getenv("ANTBENCH_DATA")
	withoutData, withData := pipeline.NewLibrary(t.TempDir()), pipeline.NewLibrary(data)
	for _, s := range must(pipeline.LoadBundled(experiments.Names())) {
		t.Run(s.Name, func(t *testing.T) {
			i := slices.IndexFunc(papers, func(p record.Paper) bool { return p.Has(s.Name) })
			recorded := must(record.Read(results.FS(), s.Name))
			if i < 0 || recorded == nil || recorded.StudyFor(must(plan.New(s, plan.Selection{Scale: plan.Quick}, withoutData)).Study) == nil {
				t.Fatal("there is no record of this spec: go run ./internal/dev/record")
			}
			if data == "" {
				t.Skip("the whole plan needs the data in $ANTBENCH_DATA")
			}
			planned := must(plan.New(s, pipeline.RecordSelection(s, papers[i]), withData))
			if !recorded.Study.Equal(planned.Study) {
				t.Fatal("the record is of another plan: go run ./internal/dev/record")
			}
			// A record may be committed while it grows.
			jobs := slices.DeleteFunc(runner.Jobs(planned.Batches), func(j runner.Job) bool { return recorded.Run(j.ID()) == nil })
			sameAsRecorded(t, planned, recorded, jobs[max(0, len(jobs)-1):])
		})
	}
}

func sameAsRecorded(t *testing.T, planned *plan.Plan, recorded *record.Experiment, jobs []runner.Job) {
	t.Helper()
	dir := t.TempDir()
	writer := store.NewWriter(dir, store.ThisMachine())
	err := runner.Runner{Workers: 1, Sink: writer, Ended: func(runner.Job, error) {}}.Run(t.Context(), jobs)
	if err := errors.Join(err, writer.Close()); err != nil {
		t.Fatal(err)
	}
	var check record.Check
	check.Add(planned.Study, must(store.Read(dir)), recorded)
	if counts := check.Count(); counts[record.Identical] != len(jobs) {
		t.Errorf("%v %v", counts, check.Differences)
	}
}

const cheapExperiment = "wang2020/cloud-rivals"

func reproduceCheaply(t *testing.T, out string, flags ...string) (stdout, stderr string, status int) {
	t.Helper()
	return tryAntbench(t, slices.Concat([]string{"reproduce", cheapExperiment, "--algorithm", "cg-aco", "--runs", "2", "--out", out}, flags)...)
}

func verdictsIn(file, column string) (verdicts []string) {
	for _, claim := range readTable(file) {
		verdicts = append(verdicts, claim[column])
	}
	return verdicts
}

func TestRecordedAndOwnNumbersStayApart(t *testing.T) {
	out := t.TempDir()
	stdout, _, status := reproduceCheaply(t, out)
	if status != exitDone || !strings.Contains(stdout, "  recorded  ") || !strings.Contains(stdout, "2 runs made here are identical to the record.\n") {
		t.Errorf("status %d:\n%s", status, stdout)
	}
	dir, committed := filepath.Join(out, cheapExperiment), filepath.Join("../results/reproduction", cheapExperiment)
	claims := filepath.Join(dir, "claims.csv")
	if got, want := verdictsIn(claims, "recorded"), verdictsIn(filepath.Join(committed, "claims.csv"), "verdict"); !slices.Equal(got, want) || slices.Equal(verdictsIn(claims, "verdict"), want) {
		t.Errorf("recorded %v, want %v; made here %v", got, want, verdictsIn(claims, "verdict"))
	}
	for _, cell := range readTable(filepath.Join(dir, "cells.csv")) {
		if cell["runs"] != "0" && (cell["runs"] != "2" || cell["algorithm"] != "cg-aco") {
			t.Errorf("this was not made here: %v", cell)
		}
	}
	recorded, own, _ := strings.Cut(readFile(filepath.Join(dir, "index.html")), `id="here"`)
	for row := range strings.SplitSeq(recorded, "<tr>") {
		if strings.Contains(row, `title="100 runs`) && strings.Contains(row, "✓") != strings.Contains(row, ">cg-aco<") {
			t.Errorf("wrongly marked: %s", row)
		}
	}
	if !strings.Contains(recorded, "identical here: 2 runs") || !strings.Contains(own, `title="2 runs`) || strings.Contains(own, `title="100 runs`) {
		t.Error("the page lacks a table, or mixes them")
	}
	// One experiment of five has neither the paper's whole score nor its summary.
	if front := readFile(filepath.Join(out, "index.html")); !strings.Contains(front, "(1 of 5 experiments)") || strings.Contains(front, `class="summary"`) {
		t.Error(front)
	}
}

func TestARecordBelowFullSizeSaysSoBesideItsScores(t *testing.T) {
	const warning = "The record of "
	for command, want := range map[string]int{
		"abdelbar2019/networks --problem balance --algorithm acor": 1,
		cheapExperiment + " --algorithm cg-aco":                    0,
	} {
		out, words := t.TempDir(), strings.Fields(command)
		stdout, _ := antbench(t, slices.Concat([]string{"reproduce", "--scale", "paper", "--runs", "1", "--out", out}, words)...)
		unfolded, _, _ := strings.Cut(readFile(filepath.Join(out, "index.html")), "<details>")
		for _, text := range []string{stdout, unfolded} {
			if strings.Count(text, warning) != want || strings.Count(text, warning+words[0]+" has no runs on sensorless.") != want {
				t.Errorf("%s:\n%s", command, text)
			}
		}
	}
}

func TestAChangedExperimentBorrowsNoVerdict(t *testing.T) {
	for flags, want := range map[string]string{
		"--seed 5":                  "2 runs are not compared",
		"--reading cloud=narrowing": "2 runs made here are identical", // the record has that whole table too
	} {
		out := t.TempDir()
		stdout, _, status := reproduceCheaply(t, out, strings.Fields(flags)...)
		verdicts := strings.Join(verdictsIn(filepath.Join(out, cheapExperiment, "claims.csv"), "recorded"), "")
		if borrowed := verdicts != ""; status != exitDone || !strings.Contains(stdout, want) ||
			borrowed == strings.Contains(stdout, "No recorded verdict") || borrowed == strings.Contains(flags, "seed") {
			t.Errorf("%s: status %d, recorded %q:\n%s", flags, status, verdicts, stdout)
		}
	}
}

func TestARunThatDiffersFromTheRecordIsNamed(t *testing.T) {
	sound, out := t.TempDir(), t.TempDir()
	reproduceCheaply(t, sound)
	stored := must(store.Read(pipeline.StoreDir(sound)))
	cell := slices.MaxFunc(stored.Studies()[0].Cells[0], func(a, b study.Cell) int { return a.Runs - b.Runs })
	run := *stored.Run(store.ID{Cell: cell.Key, Number: 2})
	run.Best = math.Nextafter(run.Best, 1)
	writer := store.NewWriter(pipeline.StoreDir(out), store.ThisMachine())
	if err := errors.Join(writer.AddRun(run, must(run.Curves())), writer.Close()); err != nil {
		t.Fatal(err)
	}
	stdout, stderr, status := reproduceCheaply(t, out)
	which := regexp.MustCompile(`run 2 of cg-aco@.* on rastrigin@.*: best is ` + regexp.QuoteMeta(fmt.Sprint(run.Best)) + ` here`)
	if status != exitFailed || !which.MatchString(stderr) || !strings.Contains(stdout, "1 run made here differs from the record. 1 run made here is identical") {
		t.Errorf("status %d:\n%s%s", status, stdout, stderr)
	}
	if !which.MatchString(readFile(filepath.Join(out, "index.html"))) || !strings.Contains(readFile(filepath.Join(out, cheapExperiment, "index.html")), "different here: 1 run") {
		t.Error("the pages do not show it")
	}
}

func TestTheRecordResumesWhereItsFilesAre(t *testing.T) {
	const name = "wang2020/motivation"
	folder, from := t.TempDir(), t.TempDir()
	if err := os.Mkdir(filepath.Join(folder, "reproduction"), 0o777); err != nil {
		t.Fatal(err)
	}
	writeFile(t, filepath.Join(folder, "reproduction", "papers.yaml"), "papers: [{name: wang2020, experiments: [motivation]}]")
	grow := func(batch pipeline.RecordBatch, want string) {
		t.Helper()
		var stdout strings.Builder
		batch.Specs, batch.Results = must(pipeline.LoadBundled([]string{name})), folder
		if err := (pipeline.Pipeline{Stdout: &stdout, Stderr: io.Discard, Workers: 2}).GrowRecord(t.Context(), batch); err != nil || !strings.Contains(stdout.String(), want) {
			t.Fatalf("%s%v", &stdout, err)
		}
	}
	antbench(t, "reproduce", name, "--runs", "3", "--shard", "1/1", "--out", from)
	grow(pipeline.RecordBatch{From: []string{from}}, ": 30 of 1,000 runs")
	grow(pipeline.RecordBatch{}, ": 30 of 1,000 runs")
	grow(pipeline.RecordBatch{Time: time.Hour}, ": 1,000 of 1,000 runs")

	grown, committed := must(record.Read(os.DirFS(folder), name)), must(record.Read(results.FS(), name))
	grown.Machines = committed.Machines
	if !slices.Equal(must(grown.Encode()), must(committed.Encode())) {
		t.Error("it differs from the committed record")
	}
}
