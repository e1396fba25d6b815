package acopes

import (
	"math"
	"slices"
	"testing"

	"github.com/antbench/antbench/algorithms"
	"github.com/antbench/antbench/problems"
)

func TestTanimotoDistance(t *testing.T) {
	for _, c := range []struct {
		x, y []float64
		want float64
	}{
		{[]float64{1, 1, 1, 0, 0}, []float64{0, 1, 1, 1, 1}, 0.6}, // (3 + 4 − 4)/(3 + 4 − 2)
		{[]float64{1, 0, 1}, []float64{1, 0, 1}, 0},
		{[]float64{1, 0, 1}, []float64{0, 1, 0}, 1},
		{[]float64{0}, []float64{0}, 0},
	} {
		if got := tanimoto(c.x, c.y); got != c.want {
			t.Errorf("D(%v, %v) = %v, want %v", c.x, c.y, got, c.want)
		}
	}
}

func TestRangeAndStrength(t *testing.T) {
	for _, c := range []struct {
		step
		wantRange, wantStrength float64
	}{
		{step{from: math.Inf(-1), to: 60, distance: 1}, 1, 1},
		{step{from: 60, to: 70, distance: 0.4}, 0.25, 0.625},
		{step{from: 70, to: 70}, 0, 0},
		{step{from: 100, to: 100, distance: 0.5}, 0, 0},
	} {
		if r, s := c.relativeRange(100), c.strength(100); !near(r, c.wantRange) || !near(s, c.wantStrength) {
			t.Errorf("%+v: δ = %v and I = %v", c, r, s)
		}
	}
}

func TestShapeAndMerit(t *testing.T) {
	// The deviations are 0, −1, 2 and −1, so σ² = 1.5 and KU = 4.5/1.5².
	curve := []float64{1, 0, 3, 0}
	if sum, peak, kurtosis := shape(curve); sum != 4 || peak != 3 || !near(kurtosis, 2) {
		t.Errorf("IN, PE, KU = %v, %v, %v, want 4, 3, 2", sum, peak, kurtosis)
	}
	if got := merit(curve, []float64{0.5, 0.3, 0.2}); !near(got, 2+0.9-0.2) {
		t.Errorf("F = %v, want 2.7", got)
	}
	if _, _, kurtosis := shape([]float64{0.1, 0.1, 0.1}); kurtosis != 1 {
		t.Errorf("a flat curve has kurtosis %v, want 1", kurtosis)
	}
}

type solvedBag struct{ bag }

func (solvedBag) Optimum() float64 { return 21 }

func TestTheLoggedCurve(t *testing.T) {
	play := script{ACO{Ants: 1}, func(c *colony) {
		for _, x := range [][]float64{{1, 1, 0, 0, 0, 0}, {0, 0, 1, 0, 0, 0}, {1, 0, 1, 0, 0, 0}, {1, 1, 1, 0, 0, 0}} { // 11, 8, 14, 19
			c.curve.observe(x, -c.task.Evaluate(x))
		}
		c.best = 19
		c.finish()
	}}
	for _, c := range []struct {
		problem problems.Problem
		want    []float64
	}{
		{solvedBag{bag{sixItems()}}, []float64{1, 1, 11, 2, 0, 11, 3, 3. / 10 * 3 / 2, 14, 4, 5. / 7 * 3, 19}},
		{bag{sixItems()}, []float64{1, 1, 11, 2, 0, 11, 3, 3. / 8 * 3 / 2, 14, 4, 3, 19}},
	} {
		if got := solve(t, play, c.problem, 1, 1).Series[0].Values; !slices.EqualFunc(got, c.want, near) {
			t.Errorf("%T: logged %v, want %v", c.problem, got, c.want)
		}
	}
}

func TestEveryIterationIsLoggedWithoutEffect(t *testing.T) {
	for _, a := range []algorithms.Algorithm{ACO{Alpha: 1, Beta: 2, Rho: 0.1, Ants: 5}, PSACO{10, 1}, adaptive{ACO: ACO{Alpha: 1, Beta: 2, Rho: 0.1, Ants: 5}, patience: 3, step: 0.05}} {
		problem := standIn(t, "28x2-1")
		logged := solve(t, a, problem, 300, 1)
		if curve, err := strengths(logged); err != nil || len(curve) != 300 || curve[0] != 1 || slices.Min(curve) < 0 {
			t.Errorf("%T: curve %v, %v", a, curve, err)
		}
		plain, err := algorithms.Solve(t.Context(), a, problem, algorithms.Budget{Iterations: 300}, 1)
		if err != nil || !slices.Equal(plain.Trace.Evaluations, logged.Trace.Evaluations) || plain.Best != logged.Best {
			t.Errorf("%T: logging changed the run (%v)", a, err)
		}
	}
}

func TestTheCurveOfEachIterationsBest(t *testing.T) {
	play := script{ACO{Ants: 1}, func(c *colony) {
		c.curve.follow(IterationBest)
		for _, x := range [][]float64{{1, 1, 0, 0, 0, 0}, {0, 0, 1, 0, 0, 0}, {1, 0, 1, 0, 0, 0}} { // 11, 8, 14
			c.curve.observe(x, -c.task.Evaluate(x))
		}
	}}
	want := []float64{1, 1, 11, 2, -3. / 10, 11, 3, 6. / 13 * 2, 14}
	if got := solve(t, play, solvedBag{bag{sixItems()}}, 1, 1).Series[0].Values; !slices.EqualFunc(got, want, near) {
		t.Errorf("logged %v, want %v", got, want)
	}
}
