package cli

import (
	"errors"
	"math/rand/v2"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"github.com/antbench/antbench/algorithms"
	"github.com/antbench/antbench/problems"
)

// These stand for users' code in testdata/script/claims.txtar.

// lucky samples one point, and fails unless it is a good one.
type lucky struct{}

func (lucky) Run(task *algorithms.Task, rng *rand.Rand) error {
	share, box := rng.Float64(), task.InitBounds()
	if share > 0.4 {
		return errors.New("diverged")
	}
	x := make([]float64, task.Dim())
	for j := range x {
		x[j] = box.Low[j] + share*(box.High[j]-box.Low[j])
	}
	task.Evaluate(x)
	return nil
}

// boastful reports metrics that are not its own.
type boastful struct{}

func (boastful) Run(task *algorithms.Task, _ *rand.Rand) error {
	task.Evaluate(task.Bounds().High)
	for _, name := range []string{"f1", algorithms.InitialBest, algorithms.EvaluationsToTarget, algorithms.IterationsToTarget, algorithms.TuningEvaluations} {
		task.Report(name, 99)
	}
	task.Report("best", 0)
	return nil
}

type bowl struct{}

func (bowl) Bounds() problems.Box { return problems.Range{Low: -1, High: 1}.Box(5) }

func (bowl) Evaluate(x []float64) (sum float64) {
	for _, v := range x {
		sum += v * v
	}
	return sum
}

// scored has two metrics of which higher is better, and declares that of one.
type scored struct{ bowl }

func (s scored) Score(x []float64) []problems.Metric {
	score := 1 / (1 + s.Evaluate(x))
	return []problems.Metric{{Name: "f1", Value: score}, {Name: "recall", Value: score}}
}

type misdeclared struct{ bowl }

func (misdeclared) Optimum() float64 { return 500 }

func registerUnfairCode() {
	algorithms.Register(algorithms.Definition{Name: "lucky", New: func() algorithms.Algorithm { return &lucky{} }})
	algorithms.Register(algorithms.Definition{Name: "boastful", New: func() algorithms.Algorithm { return &boastful{} }})
	problems.Register(problems.Definition{
		Name: "scored", Metrics: []string{"f1", "recall"}, Directions: map[string]problems.Direction{"recall": problems.Higher},
		New: func(problems.Settings) (problems.Problem, error) { return scored{}, nil },
	})
	problems.Register(problems.Definition{Name: "misdeclared", New: func(problems.Settings) (problems.Problem, error) { return misdeclared{}, nil }})
}

func TestATwinSeldomRanksBest(t *testing.T) {
	path, holds := writeSpec(t, `
runs: 5
budget: {evaluations: 200}
algorithms: [acor, {name: acor, label: twin, params: {xi: 0.680001}}]
problems: [{name: sphere, dim: [2, 3, 4]}]
figures: []
claims: {text: twin best rank, test: best-mean-rank, algorithm: twin}
`), 0
	for seed := 1; seed <= 20; seed++ {
		out := t.TempDir()
		antbench(t, "run", path, "--out", out, "--seed", strconv.Itoa(seed))
		claims := readFile(filepath.Join(out, "study", "claims.csv"))
		if holds += strings.Count(claims, ",holds,"); !strings.Contains(claims, "simulated repeats") {
			t.Fatalf("claims.csv is:\n%s", claims)
		}
	}
	if holds > 1 {
		t.Errorf("it holds at %d of 20 seeds", holds)
	}
}
