package cli

import (
	"bytes"
	"errors"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"

	"github.com/antbench/antbench/algorithms"
)

// fragile stands for a user's algorithm that fails while $BROKEN is set, and
// gives another result while $HIGH is.
type fragile struct{}

func (fragile) Run(task *algorithms.Task, _ *rand.Rand) error {
	if os.Getenv("BROKEN") != "" {
		panic("it broke")
	}
	if os.Getenv("HIGH") != "" {
		task.Evaluate(task.Bounds().High)
	} else {
		task.Evaluate(task.Bounds().Low)
	}
	return nil
}

// TestMain puts an antbench on the PATH of the tests.
func TestMain(m *testing.M) {
	testscript.Main(m, map[string]func(){"antbench": func() {
		algorithms.Register(algorithms.Definition{Name: "fragile", New: func() algorithms.Algorithm { return &fragile{} }})
		algorithms.Register(algorithms.Definition{Name: "fixed-point", New: func() algorithms.Algorithm { return &fixedPoint{} }})
		registerUnfairCode()
		Main()
	}})
}

func TestScripts(t *testing.T) {
	testscript.Run(t, testscript.Params{
		Dir: "testdata/script",
		Setup: func(env *testscript.Env) error {
			env.Setenv("ANTBENCH_DATA", filepath.Join(env.WorkDir, "no-data"))
			return nil
		},
		Cmds: map[string]func(*testscript.TestScript, bool, []string){"exits": exits},
	})
}

// exits is the script command "exits STATUS PROGRAM ARGUMENT...".
func exits(ts *testscript.TestScript, _ bool, args []string) {
	status, err := 0, ts.Exec(args[1], args[2:]...)
	if exit, ok := errors.AsType[*exec.ExitError](err); ok {
		status = exit.ExitCode()
	} else {
		ts.Check(err) // a program that did not start has no status
	}
	if strconv.Itoa(status) != args[0] {
		ts.Fatalf("exit status %d, want %s", status, args[0])
	}
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// tryAntbench runs a command in this process.
func tryAntbench(t *testing.T, args ...string) (stdout, stderr string, status int) {
	var out, errOut bytes.Buffer
	status = run(t.Context(), args, &out, &errOut)
	return out.String(), errOut.String(), status
}

// antbench runs a command in this process, and requires success.
func antbench(t *testing.T, args ...string) (stdout, stderr string) {
	t.Helper()
	stdout, stderr, status := tryAntbench(t, args...)
	if status != exitDone {
		t.Fatalf("antbench %v: status %d\n%s", args, status, stderr)
	}
	return stdout, stderr
}

func writeFile(t *testing.T, path, text string) {
	t.Helper()
	if err := os.WriteFile(path, []byte(text), 0o666); err != nil {
		t.Fatal(err)
	}
}

func readFile(path string) string { return string(must(os.ReadFile(path))) }

func writeSpec(t *testing.T, text string) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), "study.yaml")
	writeFile(t, path, text)
	return path
}

// sameTables requires equal bytes in the CSV files of two reports.
func sameTables(t *testing.T, want, got string) {
	t.Helper()
	for _, name := range []string{"runs.csv", "cells.csv", "claims.csv", "summary.csv", "explanations.csv"} {
		if !bytes.Equal(must(os.ReadFile(filepath.Join(want, name))), must(os.ReadFile(filepath.Join(got, name)))) {
			t.Errorf("%s differs between %s and %s", name, want, got)
		}
	}
}
