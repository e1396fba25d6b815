package plan

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/antbench/antbench/algorithms"
	"github.com/antbench/antbench/problems"
)

// A terrace has 100 times its instance as its optimum. It knows of no range for each variable.
type terrace struct {
	shelved
	problems.Settings
}

func (t terrace) Bounds() problems.Box { return t.Settings.Bounds.Box(t.Dim) }
func (t terrace) Optimum() float64     { return 100 * float64(t.Instance) }

func init() {
	problems.Register(problems.Definition{
		Name: "terrace", Keys: []string{"dim", "bounds", "instance"},
		Defaults: problems.Settings{Dim: 2, Bounds: problems.Range{High: 1}},
		New:      func(s problems.Settings) (problems.Problem, error) { return terrace{Settings: s}, nil },
	})
}

func planOf(t *testing.T, d draft) *Plan {
	t.Helper()
	p, err := d.plan()
	if err != nil {
		t.Fatal(err)
	}
	return p
}

func TestBudgetsByDimensionAndByProblem(t *testing.T) {
	p := planOf(t, draft{
		budget: "{evaluations_per_dim: 100}", algorithms: "[acor, random-search]",
		problems: "[{name: sphere, dim: [2, 7]}, {name: ackley, dim: 3, budget: {iterations: 4}}, {name: shelved, dataset: a}]",
	})
	var got []algorithms.Budget
	for _, b := range p.Batches {
		got = append(got, b.Budget)
	}
	want := []algorithms.Budget{
		{Evaluations: 200}, {Evaluations: 200}, {Evaluations: 700}, {Evaluations: 700},
		{Iterations: 4}, {Evaluations: 90 + 5*4}, {Evaluations: 100}, {Evaluations: 100},
	}
	if !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestRunsTakeTheirInstancesInTurn(t *testing.T) {
	p := planOf(t, draft{problems: "{name: terrace, instance: [7, 2-3]}", more: "target_error: 0.5"})
	row := p.Study.Rows[0]
	if row.Optimum != nil || row.Target != nil {
		t.Errorf("the instances share the optimum %v and the target %v", row.Optimum, row.Target)
	}
	for i, want := range []float64{700, 200, 300, 700} {
		ofRun, ofBatch := row.OfRun(i+1), p.Batches[0].Problems[i%3]
		problem, _ := ofBatch.New()
		if problem.(problems.Solved).Optimum() != want || *ofRun.Optimum != want || *ofBatch.Target != want+0.5 || *ofRun.Target != want+0.5 {
			t.Errorf("run %d meets %+v, and the study says %+v", i+1, problem, ofRun)
		}
	}
}

func TestEachVariableHasItsRange(t *testing.T) {
	p := planOf(t, draft{problems: "{name: rosenbrock, bounds: [[-5, 10], [0, 15]]}"})
	problem, _ := p.Batches[0].Problems[0].New()
	got := fmt.Sprint(p.Study.Rows[0].Dim, problem.Bounds(), problem.(problems.Initializer).InitBounds())
	if want := "2 {[-5 0] [10 15]} {[-5 0] [10 15]}"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestWhatAProtocolChangesInARunsIdentity(t *testing.T) {
	const sphere = "{name: sphere, dim: 2, %s}"
	with := func(keys, more string) draft {
		return draft{budget: "{evaluations: 50}", problems: fmt.Sprintf(sphere, keys), more: more}
	}
	for _, c := range []struct {
		a, b              draft
		sameKey, sameSeed bool
	}{
		{with("", ""), with("budget: {evaluations_per_dim: 25}", ""), true, true},
		{with("instance: 3", ""), with("instance: [3]", ""), true, true},
		{with("instance: [1, 2, 3]", ""), with("instance: 1-3", ""), true, true},
		{with("bounds: [-1, 1]", ""), with("bounds: [[-1, 1], [-1, 1]]", ""), true, true},
		{with("target: 0.1", ""), with("", "target_error: 0.1"), true, true},
		{with("target_error: 0.1", "target_error: 5"), with("", "target_error: 0.1"), true, true},
		{with("", ""), with("", "target_error: 0.1"), false, true},
		{with("target: 1", ""), with("target: 1", "stop_at_target: true"), false, true},
		{with("instance: 1", ""), with("instance: [1, 2]", ""), false, false},
		{with("instance: [2, 1]", ""), with("instance: [1, 2]", ""), false, false},
		{with("bounds: [-1, 1]", ""), with("bounds: [[-1, 1], [0, 1]]", ""), false, false},
		{with("init: [-1, 1]", ""), with("init: [[-1, 1], [0, 1]]", ""), false, false},
	} {
		a, b := planOf(t, c.a).Batches[0], planOf(t, c.b).Batches[0]
		if (a.Key == b.Key) != c.sameKey || (a.Stream == b.Stream) != c.sameSeed {
			t.Errorf("%+v and %+v: same key %v, same seeds %v", c.a, c.b, a.Key == b.Key, a.Stream == b.Stream)
		}
	}
}

func TestMistakesInAProtocol(t *testing.T) {
	for want, d := range map[string]draft{
		"s.yaml:1: budget takes":                  {budget: "{evaluations: 5, evaluations_per_dim: 5}"},
		"s.yaml:3: budget takes":                  {problems: "{name: sphere, dim: 2, budget: {}}"},
		"instance 2 is listed twice":              {problems: "{name: terrace, instance: [1-3, 2]}"},
		"from a lower to a higher number":         {problems: "{name: terrace, instance: 5-1}"},
		"from 1 to 1000 numbers":                  {problems: "{name: terrace, instance: 1-999999999}"},
		"instance takes from 1":                   {problems: "{name: terrace, instance: []}"},
		"0 is outside":                            {problems: "{name: terrace, instance: [1, 0]}"},
		"have different optima":                   {problems: "{name: terrace, instance: [1, 2], target: 5}"},
		"either target or target_error":           {problems: "{name: terrace, target: 5, target_error: 1}"},
		"target_error needs an optimum":           {problems: "{name: shelved, dataset: a}", more: "target_error: 1"},
		"s.yaml:4: stop_at_target needs":          {more: "stop_at_target: true"},
		"bounds has 2 ranges for 3 variables":     {problems: "{name: sphere, dim: 3, bounds: [[0, 1], [0, 2]]}"},
		"variable 2: a range is":                  {problems: "{name: sphere, bounds: [[0, 1], [2, 0]]}"},
		"variable 1: a range is":                  {problems: "{name: sphere, bounds: [0, [0, 2]]}"},
		"variable 1: init [0, 2] reaches outside": {problems: "{name: sphere, bounds: [[0, 1], [0, 2]], init: [0, 2]}"},
		"terrace takes one range for all":         {problems: "{name: terrace, bounds: [[0, 1], [0, 2]]}"},
		"s.yaml:2: de: this strategy needs":       {algorithms: "{name: de, params: {strategy: rand/2/bin, population: 5}}"},
	} {
		if _, err := d.plan(); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%+v: got %v, want %q", d, err, want)
		}
	}
}
