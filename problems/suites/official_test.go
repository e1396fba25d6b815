package suites

import (
	"encoding/csv"
	"errors"
	"math"
	"os"
	"strconv"
	"strings"
	"testing"

	"github.com/antbench/antbench/problems"
)

// The files in testdata hold values from COCO and from the competitions' own programs.

func records(t testing.TB, name string) [][]string {
	t.Helper()
	text, err := os.ReadFile("testdata/" + name)
	if err != nil {
		t.Fatal(err)
	}
	all, err := csv.NewReader(strings.NewReader(string(text))).ReadAll()
	if err != nil {
		t.Fatal(err)
	}
	return all[1:]
}

func numbers(t testing.TB, text string) (all []float64) {
	t.Helper()
	for field := range strings.FieldsSeq(text) {
		v, err := strconv.ParseFloat(field, 64)
		if err != nil {
			t.Fatal(err)
		}
		all = append(all, v)
	}
	return all
}

// open makes a problem, with data from a folder if it needs any.
func open(name string, s problems.Settings, dir string) (problems.Problem, error) {
	d, err := problems.Lookup(name)
	if err == nil && d.Load != nil {
		s.Data, err = d.Load(problems.Source{Dir: dir, Dim: s.Dim})
	}
	if err != nil {
		return nil, err
	}
	return d.Make(s)
}

// mustOpen skips the test if the official data are needed, and absent.
func mustOpen(t testing.TB, name string, s problems.Settings) problems.Problem {
	t.Helper()
	if strings.HasPrefix(name, "cec") && os.Getenv("ANTBENCH_DATA") == "" {
		t.Skip("the CEC suites need their data in $ANTBENCH_DATA")
	}
	p, err := open(name, s, "")
	if errors.Is(err, problems.ErrNoData) {
		t.Skipf("%s: %v", name, err)
	}
	if err != nil {
		t.Fatal(err)
	}
	return p
}

// gap is the error relative to the larger of 1 and the right value.
func gap(got, want float64) float64 { return math.Abs(got-want) / max(1, math.Abs(want)) }

func TestBBOBAgreesWithCOCO(t *testing.T) {
	// These amplify rounding, in COCO as here.
	loose := map[string]float64{"16": 1e-10, "19": 1e-9, "23": 1e-10}
	for _, r := range append(records(t, "bbob.csv"), records(t, "bbob-near.csv")...) {
		x, want := numbers(t, r[3]), numbers(t, r[4])[0]
		p := mustOpen(t, "bbob-f"+r[0], problems.Settings{Dim: len(x), Instance: int(numbers(t, r[1])[0])})
		if got := p.Evaluate(x); !(gap(got, want) <= max(1e-11, loose[r[0]])) {
			t.Errorf("f%s, instance %s, dim %d: got %v, want %v", r[0], r[1], len(x), got, want)
		}
	}
}

func TestBBOBOptimaAreCOCOs(t *testing.T) {
	for _, r := range records(t, "bbob-optima.csv") {
		p := mustOpen(t, "bbob-f"+r[0], problems.Settings{Dim: 7, Instance: int(numbers(t, r[1])[0])})
		if got, want := p.(problems.Solved).Optimum(), numbers(t, r[2])[0]; got != want {
			t.Errorf("f%s, instance %s: the optimum is %v, want %v", r[0], r[1], got, want)
		}
	}
}

func TestCECAgreesWithTheOfficialPrograms(t *testing.T) {
	opened := map[string]problems.Problem{}
	for _, r := range records(t, "cec.csv") {
		name, x, want := r[0]+"-f"+r[1], numbers(t, r[3]), numbers(t, r[4])[0]
		key := name + " at dim " + r[2]
		if opened[key] == nil {
			opened[key] = mustOpen(t, name, problems.Settings{Dim: len(x)})
		}
		if got := opened[key].Evaluate(x); !(gap(got, want) <= 1e-12) {
			t.Errorf("%s: got %v, want %v", key, got, want)
		}
	}
}
