package textbook

import (
	"math"
	"testing"

	"github.com/antbench/antbench/algorithms"
	_ "github.com/antbench/antbench/algorithms/shade"
	"github.com/antbench/antbench/problems"
	"github.com/antbench/antbench/stats"
)

// lshadeOnSphere returns a run of our L-SHADE on the sphere over [−100, 100].
func lshadeOnSphere(t testing.TB, dim, budget int) func(seed uint64) float64 {
	t.Helper()
	algorithm, err := algorithms.Lookup("l-shade")
	if err != nil {
		t.Fatal(err)
	}
	sphere, err := problems.Lookup("sphere")
	if err != nil {
		t.Fatal(err)
	}
	problem, err := sphere.Make(problems.Settings{Dim: dim, Bounds: problems.Range{Low: -100, High: 100}})
	if err != nil {
		t.Fatal(err)
	}
	return func(seed uint64) float64 {
		result, err := algorithms.Solve(t.Context(), algorithm.New(), problem, algorithms.Budget{Evaluations: budget}, seed)
		if err != nil {
			t.Fatal(err)
		}
		return result.Best
	}
}

// The two share no code and no random numbers, so this checks both the baseline
// of the ratio and our ways of drawing.
func TestLSHADEConvergesAsOursDoes(t *testing.T) {
	const dim, budget, runs = 6, 6000, 60
	run := lshadeOnSphere(t, dim, budget)
	var ours, plain []float64
	for seed := range uint64(runs) {
		ours = append(ours, math.Log10(run(seed)))
		plain = append(plain, math.Log10(LSHADE(Sphere, dim, -100, 100, budget)))
	}
	a, _ := stats.Quantile(ours, 0.5)
	b, _ := stats.Quantile(plain, 0.5)
	if math.Abs(a-b) > 0.6 || a > -6 {
		t.Errorf("the median run reaches 10^%.2f, and the textbook's 10^%.2f", a, b)
	}
}
