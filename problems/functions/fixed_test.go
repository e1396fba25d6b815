package functions

import (
	"cmp"
	"math"
	"math/rand/v2"
	"reflect"
	"strings"
	"testing"

	"github.com/antbench/antbench/problems"
)

func literalF6(x []float64) float64 {
	return 0.5 + (square(math.Sin(math.Sqrt(squares(x))))-0.5)/square(1+0.001*squares(x))
}

// fixed holds the functions whose dimension is fixed, as printed, on package math.
var fixed = map[string]struct {
	formula   objective
	box       problems.Box
	optimiser []float64
}{
	"cesin": {
		func(x []float64) float64 {
			return 5*math.Exp(-0.5*x[0])*math.Sin(30*x[0]) + math.Exp(0.2*x[0])*math.Sin(20*x[0]) + 6
		},
		between(0, 8).Box(1), []float64{0.57254199437878685},
	},
	"six-hump-camel": {
		func(x []float64) float64 {
			a, b := x[0], x[1]
			return (4-2.1*a*a+math.Pow(a, 4)/3)*a*a + a*b + (-4+4*b*b)*b*b
		},
		problems.Box{Low: []float64{-2, -1}, High: []float64{2, 1}}, []float64{0.089842013100318062, -0.71265640302073963},
	},
	"schaffer-f6":     {literalF6, around(100).Box(2), []float64{0, 0}},
	"schaffer-f6-max": {func(x []float64) float64 { return 1 - literalF6(x) }, around(100).Box(2), []float64{0, 0}},
}

func makeWith(t *testing.T, name string, s problems.Settings) (problems.Problem, error) {
	t.Helper()
	definition, err := problems.Lookup(name)
	if err != nil {
		t.Fatal(err)
	}
	return definition.Make(s)
}

func TestFixedFunctionsFollowTheirFormulas(t *testing.T) {
	for name, want := range fixed {
		p, rng := named(t, name, 0), rand.New(rand.NewPCG(1, 1))
		if bounds, start := p.Bounds(), p.(problems.Initializer).InitBounds(); !reflect.DeepEqual(bounds, want.box) || !reflect.DeepEqual(start, want.box) {
			t.Fatalf("%s: bounds %v and start %v, want %v", name, bounds, start, want.box)
		}
		for range 2000 {
			x := p.Bounds().Low
			for j := range x {
				x[j] += rng.Float64() * (want.box.High[j] - x[j])
			}
			if got := p.Evaluate(x); !(math.Abs(got-want.formula(x)) <= 1e-12) {
				t.Fatalf("%s at %v: got %v, want %v", name, x, got, want.formula(x))
			}
		}
	}
}

func TestFixedOptimaAreReached(t *testing.T) {
	for name, want := range fixed {
		p := named(t, name, 0)
		if got, optimum := want.formula(want.optimiser), p.(problems.Solved).Optimum(); !(math.Abs(got-optimum) <= 2e-15) {
			t.Errorf("%s: %v at the optimiser, but the optimum is %v", name, got, optimum)
		}
	}
}

// gridMinimum returns the least value on a grid of so many levels a coordinate.
func gridMinimum(p problems.Problem, levels int) float64 {
	box, least := p.Bounds(), math.Inf(1)
	x := make([]float64, len(box.Low))
	for point := range int(math.Pow(float64(levels), float64(len(x)))) {
		for j := range x {
			x[j] = box.Low[j] + float64(point%levels)/float64(levels-1)*(box.High[j]-box.Low[j])
			point /= levels
		}
		least = min(least, p.Evaluate(x))
	}
	return least
}

// Li & Wu's Tables 2 and 3 give the best values of an 8-bit grid, and the minima.
func TestGridMinima(t *testing.T) {
	for _, tc := range []struct {
		name   string
		levels int
		want   float64
	}{
		{"cesin", 256, 1.3652}, {"cesin", 100_000, 1.2573}, {"six-hump-camel", 256, -1.0315}, {"six-hump-camel", 1001, -1.0316},
	} {
		p := named(t, tc.name, 0)
		if got := gridMinimum(p, tc.levels); !(math.Abs(got-tc.want) <= 5e-5) || got < p.(problems.Solved).Optimum() {
			t.Errorf("%s, %d levels: got %v, want %v", tc.name, tc.levels, got, tc.want)
		}
	}
}

func TestSchafferF6(t *testing.T) {
	down, up := named(t, "schaffer-f6", 2), named(t, "schaffer-f6-max", 2)
	for _, x := range [][]float64{{0, 0}, {3e-9, -3e-9}} {
		if low, high := down.Evaluate(x), up.Evaluate(x); low != 0 || high != 1 {
			t.Errorf("at %v: %v and %v, want exactly 0 and 1", x, low, high)
		}
	}
	if got := up.Evaluate([]float64{3.138485, 0}); !(math.Abs(got-0.990284) <= 5e-7) {
		t.Errorf("the first ring is at %v", got)
	}
}

func TestOnlyPeaksAreMaximised(t *testing.T) {
	for _, d := range problems.All() {
		want := d.Name == "sinc" || d.Name == "schaffer-f6-max"
		if got := problems.Maximizes(named(t, d.Name, cmp.Or(d.Defaults.Dim, 2))); got != want {
			t.Errorf("%s: maximised is %v", d.Name, got)
		}
	}
}

func TestAnotherDimensionIsRefused(t *testing.T) {
	for name := range fixed {
		if _, err := makeWith(t, name, problems.Settings{Dim: 3}); err == nil || !strings.Contains(err.Error(), "not 3") {
			t.Errorf("%s: got %v", name, err)
		}
	}
}

func TestGivenBoundsReplaceTheCamels(t *testing.T) {
	p, err := makeWith(t, "six-hump-camel", problems.Settings{Bounds: around(5), Init: between(1, 2)})
	if err != nil {
		t.Fatal(err)
	}
	if bounds, start := p.Bounds(), p.(problems.Initializer).InitBounds(); !reflect.DeepEqual(bounds, around(5).Box(2)) || !reflect.DeepEqual(start, between(1, 2).Box(2)) {
		t.Errorf("bounds %v and start %v", bounds, start)
	}
}

func TestCesinClaimsNoOptimumBeyondItsRange(t *testing.T) {
	for bounds, want := range map[problems.Range]bool{between(0, 4): true, between(0, 9): false, between(-1, 8): false} {
		p, err := makeWith(t, "cesin", problems.Settings{Bounds: bounds})
		if _, known := p.(problems.Solved); err != nil || known != want {
			t.Errorf("in %v: optimum known is %v, error %v", bounds, known, err)
		}
	}
}
