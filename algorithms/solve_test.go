package algorithms

import (
	"context"
	"errors"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/antbench/antbench/problems"
)

// line is the first coordinate itself.
type line struct{}

func (line) Bounds() problems.Box         { return problems.Range{Low: -1e9, High: 1e9}.Box(1) }
func (line) Evaluate(x []float64) float64 { return x[0] }

type scoredHill struct{ line }

func (scoredHill) Maximize() bool { return true }
func (scoredHill) Score(x []float64) []problems.Metric {
	return []problems.Metric{{Name: "double", Value: 2 * x[0]}}
}

type script func(*Task, *rand.Rand) error

func (s script) Run(task *Task, rng *rand.Rand) error { return s(task, rng) }

// paced claims ten evaluations to start and five in each iteration.
type paced struct{ script }

func (paced) Evaluations(iterations int) int { return 10 + 5*iterations }

func visit(values ...float64) script {
	return func(task *Task, _ *rand.Rand) error {
		for _, v := range values {
			task.Evaluate([]float64{v})
		}
		return nil
	}
}

func TestEvaluationsPastTheBudgetDoNotCount(t *testing.T) {
	result, err := Solve(t.Context(), visit(5, 3, 4, 1), line{}, Budget{Evaluations: 3}, 1)
	if err != nil || result.Best != 3 || result.X[0] != 3 || result.Evaluations != 3 {
		t.Errorf("got %+v, %v", result, err)
	}
}

func TestResultsAreInTheProblemsOwnSense(t *testing.T) {
	algorithm := paced{func(task *Task, _ *rand.Rand) error {
		if cost := task.Evaluate([]float64{2}); cost != -2 {
			t.Errorf("cost = %v", cost)
		}
		for x := 3.0; task.Next(); x++ {
			task.Evaluate([]float64{x})
		}
		task.Evaluate([]float64{99})
		return nil
	}}
	result, err := Solve(t.Context(), algorithm, scoredHill{}, Budget{Iterations: 4}, 1)
	want := []problems.Metric{{Name: "double", Value: 12}, {Name: InitialBest, Value: 2}}
	if err != nil || result.Best != 6 || !slices.Equal(result.Metrics, want) || !slices.Equal(result.Trace.Best, []float64{2, 3, 4, 5, 6}) {
		t.Errorf("got %+v, %v", result, err)
	}
}

func TestTheOtherMeasureOfABudgetIsFilledIn(t *testing.T) {
	for given, want := range map[Budget]Budget{
		{Iterations: 4}:   {4, 30},
		{Evaluations: 30}: {4, 30},
		{Evaluations: 31}: {5, 31},
		{Evaluations: 3}:  {1, 3},
	} {
		var got Budget
		algorithm := paced{func(task *Task, rng *rand.Rand) error {
			got = task.Budget()
			return visit(0)(task, rng)
		}}
		if _, err := Solve(t.Context(), algorithm, line{}, given, 1); err != nil || got != want {
			t.Errorf("%v became %v, %v; want %v", given, got, err, want)
		}
	}
}

func TestFailedRuns(t *testing.T) {
	type tuned struct {
		script
		Rate float64 `param:"rate" range:"(0, 1]"`
	}
	ten := Budget{Evaluations: 10}
	for want, c := range map[string]struct {
		algorithm Algorithm
		budget    Budget
	}{
		"none of 3 evaluations": {visit(math.NaN(), math.Inf(1), math.Inf(-1)), ten},
		"outside the bounds":    {visit(-2e9), ten},
		"panic: boom":           {script(func(*Task, *rand.Rand) error { panic("boom") }), ten},
		"gave up":               {script(func(*Task, *rand.Rand) error { return errors.New("gave up") }), ten},
		"of 2 coordinates":      {script(func(t *Task, _ *rand.Rand) error { t.Evaluate([]float64{1, 2}); return nil }), ten},
		"needs 1 finite values": {script(func(t *Task, _ *rand.Rand) error { t.Probe("p", "a").Record(math.NaN()); return nil }), ten},
		"rate: 2 is outside":    {tuned{visit(1), 2}, ten},
		"must be in evaluation": {visit(1), Budget{Iterations: 10}},
		"either iterations or":  {visit(1), Budget{10, 10}},
	} {
		if _, err := Solve(t.Context(), c.algorithm, line{}, c.budget, 1); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("want %q, got %v", want, err)
		}
	}
}

func TestACancelledRunIsNoResult(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	endless := script(func(task *Task, _ *rand.Rand) error {
		for !task.Done() {
			task.Evaluate([]float64{0})
			cancel()
		}
		return nil
	})
	if _, err := Solve(ctx, endless, line{}, Budget{Evaluations: math.MaxInt / 2}, 1); !errors.Is(err, context.Canceled) {
		t.Errorf("err = %v", err)
	}
}

func TestATraceIsShortAndExactAtEveryStep(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 2))
	for _, n := range []int{1, 39, 1000, 25_090} {
		values, drift := make([]float64, n), 0.0
		for i := range values {
			drift -= rng.Float64()
			values[i] = drift + 3*rng.NormFloat64()
		}
		result, err := Solve(t.Context(), visit(values...), line{}, Budget{Evaluations: n}, 1)
		if err != nil || len(result.Trace.Best) > 80 {
			t.Fatalf("%d points, %v", len(result.Trace.Best), err)
		}
		step := TraceStep(n)
		for end := step; end < n+step; end += step {
			if got, _ := result.Trace.At(end); got != slices.Min(values[:min(end, n)]) {
				t.Fatalf("%d evaluations: the trace has %v after %d", n, got, end)
			}
		}
		if _, ok := result.Trace.At(0); ok {
			t.Error("the trace has a value before the first evaluation")
		}
	}
}

func TestTheFirstTimeAtTheTargetIsRecorded(t *testing.T) {
	descend := paced{func(task *Task, _ *rand.Rand) error {
		for x := 10.0; task.Next(); x -= 2 {
			task.Evaluate([]float64{x})
			task.Evaluate([]float64{x - 1})
		}
		return nil
	}}
	result, err := Solve(t.Context(), descend, line{}, Budget{Iterations: 9}, 1, WithTarget(5))
	want := []problems.Metric{{Name: IterationsToTarget, Value: 3}, {Name: EvaluationsToTarget, Value: 6}, {Name: InitialBest, Value: 9}}
	if err != nil || !slices.Equal(result.Metrics, want) {
		t.Errorf("got %v, %v", result.Metrics, err)
	}
}
