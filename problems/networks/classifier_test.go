package networks

import (
	"math"
	"slices"
	"testing"

	"github.com/antbench/antbench/algorithms/backprop"
	"github.com/antbench/antbench/problems"
)

func TestFoldsAreAStratifiedPartition(t *testing.T) {
	rng := seeded()
	for seed := range uint64(200) {
		data := prepare(randomSet(rng, folds+rng.IntN(40), 0, 2+rng.IntN(8)))
		tested := map[*example]int{}
		counts := make([][folds]int, data.classes+1) // by class, and then in all
		for k, f := range foldsOf(t, problems.Settings{Data: data}, seed) {
			for _, e := range data.examples {
				if slices.Contains(f.test, e) == slices.Contains(f.examples, e) {
					t.Fatalf("seed %d: a row is in both parts of fold %d, or in neither", seed, k)
				}
			}
			for _, e := range f.test {
				tested[e]++
				counts[e.class][k]++
				counts[data.classes][k]++
			}
		}
		if slices.ContainsFunc(data.examples, func(e *example) bool { return tested[e] != 1 }) {
			t.Fatalf("seed %d: a row is not tested exactly once", seed)
		}
		if slices.ContainsFunc(counts, func(c [folds]int) bool { return slices.Max(c[:])-slices.Min(c[:]) > 1 }) {
			t.Fatalf("seed %d: the folds hold %v", seed, counts)
		}
	}
}

func TestTheSeedDecidesTheFoldsEvenly(t *testing.T) {
	data := prepare(setOf([][]float64{{0, 0}, {1, 0}, {2, 0}, {3, 0}, {4, 1}}, 0, 2))
	var counts [folds]int
	for seed := range uint64(4000) {
		first, again := foldsOf(t, problems.Settings{Data: data}, seed), foldsOf(t, problems.Settings{Data: data}, seed)
		if !slices.EqualFunc(first, again, func(a, b *fold) bool { return slices.Equal(a.test, b.test) }) {
			t.Fatalf("seed %d gave two splits", seed)
		}
		counts[slices.IndexFunc(first, func(f *fold) bool { return f.test[0] == data.examples[0] })]++
	}
	if slices.Min(counts[:]) < 890 || slices.Max(counts[:]) > 1110 { // four standard deviations
		t.Errorf("the first row is tested in the folds %v times", counts)
	}
}

func TestOnlyTheScoreDependsOnTestRows(t *testing.T) {
	observe := func(change func(*example)) (seen []float64, score float64) {
		f := foldsOf(t, problems.Settings{Data: prepare(clusters(seeded(), 50))}, 1)[0]
		for _, e := range f.test {
			change(e)
		}
		weights := randomWeights(seeded(), f, 1)
		gradient := make([]float64, len(weights))
		for term := range f.Terms() {
			f.Gradient(term, weights, gradient)
			seen = append(seen, gradient...)
		}
		return append(seen, f.Evaluate(weights)), f.Score(weights)[0].Value
	}
	before, score := observe(func(*example) {})
	after, spoilt := observe(func(e *example) { e.numeric[0], e.class = 0.5, -1 })
	if !slices.Equal(before, after) || score == spoilt {
		t.Errorf("the optimiser sees the same: %v; the score went from %v to %v", slices.Equal(before, after), score, spoilt)
	}
}

// twoClasses returns a fold of a network 1-1-2, and weights that leave only the
// outputs' biases. It trains on nine rows of class 0, and tests three.
func twoClasses(t *testing.T, bias0, bias1 float64) (*fold, []float64) {
	t.Helper()
	rows := make([][]float64, 12)
	for i := range rows {
		rows[i] = []float64{float64(i), 0}
	}
	return foldsOf(t, problems.Settings{Data: prepare(setOf(rows, 0, 2)), Hidden: 1}, 1)[0], []float64{0, 0, 0, bias0, 0, bias1}
}

func TestErrorAndAccuracyWorkedByHand(t *testing.T) {
	for _, c := range []struct {
		name                          string
		bias0, bias1, error, accuracy float64
	}{
		{"a tie goes to the first", 0, 0, 9 * 0.25, 100},
		{"outputs of ¼ and ¾", -math.Log(3), math.Log(3), 9 * 0.5625, 0},
		{"saturation makes no tie", 50, 60, 9 * 0.5, 0},
		{"an output near 1 keeps its error", 40, -45, 4.5 * (math.Exp(-80) + math.Exp(-90)), 100},
		{"huge weights", -1e308, math.Inf(1), 9, 0},
	} {
		f, weights := twoClasses(t, c.bias0, c.bias1)
		if got, score := f.Evaluate(weights), f.Score(weights)[0].Value; !(math.Abs(got/c.error-1) < 2e-6) || score != c.accuracy {
			t.Errorf("%s: error %v and accuracy %v, want %v and %v", c.name, got, score, c.error, c.accuracy)
		}
	}
}

func TestBackpropLearnsClusters(t *testing.T) {
	mean := 0.0
	for _, f := range foldsOf(t, problems.Settings{Data: prepare(clusters(seeded(), 120))}, 1) {
		mean += trainedAccuracy(t, backprop.Online{Rate: 0.5, Epochs: 200}, f, 200, 1) / folds
	}
	if mean < 80 {
		t.Errorf("accuracy is %v", mean)
	}
}
