package networks

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/antbench/antbench/algorithms"
	"github.com/antbench/antbench/algorithms/acor"
	"github.com/antbench/antbench/internal/numeric/vec"
	"github.com/antbench/antbench/problems"
)

// literalOutputs is Eqs. 12-13 as printed, with every one-hot input written out.
func literalOutputs(s vec.Shape, e *example, weights []float64) []float64 {
	values := slices.Clone(e.numeric)
	for j, count := range s.Labels {
		oneHot := make([]float64, count)
		oneHot[e.labels[j]] = 1
		values = append(values, oneHot...)
	}
	for _, units := range []int{s.Hidden, s.Outputs} {
		if s.Biases == 1 {
			values = append(values, 1)
		}
		outputs := make([]float64, units)
		for i := range outputs {
			net := 0.0
			for j, v := range values {
				net += weights[j] * v
			}
			outputs[i], weights = 1/(1+math.Exp(-net)), weights[len(values):]
		}
		values = outputs
	}
	return values
}

// literalError is Eqs. 14-16.
func literalError(s vec.Shape, examples []*example, weights []float64) (sum float64) {
	for _, e := range examples {
		misses := literalOutputs(s, e, weights)
		misses[e.class] -= e.value
		for _, miss := range misses {
			sum += miss * miss / 2
		}
	}
	return sum
}

// A literalFold is trained and scored wholly in double precision.
type literalFold struct{ *fold }

func (f literalFold) Evaluate(weights []float64) float64 {
	return literalError(f.shape, f.examples, weights)
}

func (f literalFold) Score(best []float64) []problems.Metric {
	correct := 0.0
	for _, e := range f.test {
		if outputs := literalOutputs(f.shape, e, best); slices.Index(outputs, slices.Max(outputs)) == e.class {
			correct++
		}
	}
	return []problems.Metric{{Name: accuracy, Value: 100 * correct / float64(len(f.test))}}
}

// randomSettings returns a network of random shape, on random data with so many classes.
func randomSettings(rng *rand.Rand, classes int) problems.Settings {
	labels := make([]int, 1+rng.IntN(5))
	for j := range labels {
		labels[j] = rng.IntN(2) * (1 + rng.IntN(23))
	}
	data := prepare(randomSet(rng, 4+rng.IntN(100), append(labels, classes)...))
	return problems.Settings{Data: data, Hidden: rng.IntN(9), NoBias: rng.IntN(2) == 0}
}

func TestClassifierAgreesWithTheLiteralOne(t *testing.T) {
	rng := seeded()
	for trial := range 100 {
		f := foldsOf(t, randomSettings(rng, 2+trial%4), 1)[trial%folds]
		weights := randomWeights(rng, f, []float64{1e-12, 1, 3}[trial%3])
		if got, want := f.Evaluate(weights), (literalFold{f}).Evaluate(weights); !(math.Abs(got/want-1) < 2e-6) {
			t.Errorf("%+v: the error is %v, want %v", f.shape, got, want)
		}
		weights = randomWeights(rng, f, 1)
		if got, want := f.Score(weights), (literalFold{f}).Score(weights); !slices.Equal(got, want) {
			t.Errorf("%+v: the score is %v, want %v", f.shape, got, want)
		}
	}
}

func TestRegressionAgreesWithTheLiteralOne(t *testing.T) {
	rng := seeded()
	for range 50 {
		r := mustMake(t, "regression", randomSettings(rng, 0)).(*regression)
		weights := randomWeights(rng, r, 1.5)
		want := math.Sqrt(2 * literalError(r.shape, r.examples, weights) / float64(len(r.examples)))
		if got := r.Evaluate(weights); !(math.Abs(got/want-1) < 1e-6) {
			t.Errorf("%+v: the error is %v, want %v", r.shape, got, want)
		}
	}
}

func TestGradientAgreesWithFiniteDifferences(t *testing.T) {
	const step = 1e-5
	rng := seeded()
	for trial := range 30 {
		f := foldsOf(t, randomSettings(rng, 2+trial%3), 1)[0]
		weights, gradient, term := randomWeights(rng, f, 1), randomWeights(rng, f, 1), rng.IntN(f.Terms())
		f.Gradient(term, weights, gradient)
		for j, w := range weights {
			at := func(offset float64) float64 {
				weights[j] = w + offset
				defer func() { weights[j] = w }()
				return literalError(f.shape, f.examples[term:term+1], weights)
			}
			if want := (at(step) - at(-step)) / (2 * step); !(math.Abs(gradient[j]-want) < 1e-9) {
				t.Fatalf("%+v: ∂E/∂w[%d] is %v, want %v", f.shape, j, gradient[j], want)
			}
		}
	}
}

// ACO_R only ranks errors, so from one seed the two precisions search alike until
// they first rank a pair differently.
func TestSinglePrecisionDoesNotMoveAccuracy(t *testing.T) {
	const repetitions = 2
	settings := problems.Settings{Data: prepare(clusters(seeded(), 90))}
	var single, double float64
	for seed := range uint64(repetitions) {
		for _, f := range foldsOf(t, settings, seed) {
			single += trainedAccuracy(t, acor.Default(), f, 2000, seed) / (repetitions * folds)
			double += trainedAccuracy(t, acor.Default(), literalFold{f}, 2000, seed) / (repetitions * folds)
		}
	}
	if math.Abs(single-double) > 0.5 || double < 70 {
		t.Errorf("accuracy is %v in single precision, and %v in double", single, double)
	}
}

func trainedAccuracy(t *testing.T, a algorithms.Algorithm, p problems.Problem, evaluations int, seed uint64) float64 {
	t.Helper()
	result, err := algorithms.Solve(t.Context(), a, p, algorithms.Budget{Evaluations: evaluations}, seed)
	if err != nil {
		t.Fatal(err)
	}
	value, _ := problems.MetricValue(result.Metrics, accuracy)
	return value
}
