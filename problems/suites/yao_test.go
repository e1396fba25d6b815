package suites

import (
	"context"
	"fmt"
	"math"
	"slices"
	"testing"

	"gonum.org/v1/gonum/optimize"
	"gonum.org/v1/gonum/stat"

	"github.com/antbench/antbench/problems"
)

func openYao(t *testing.T, k int) problems.Problem {
	t.Helper()
	return mustOpen(t, fmt.Sprint("yao-f", k), problems.Settings{})
}

// The minima are the commonly printed ones. From each point, a local search must
// reach the function's Optimum, and not pass it.
func TestYaoMinima(t *testing.T) {
	all := func(v float64) []float64 { return slices.Repeat([]float64{v}, 30) }
	for k, c := range map[int]struct {
		x                  []float64
		minimum, tolerance float64
	}{
		1: {x: all(0)}, 2: {x: all(0)}, 3: {x: all(0)}, 4: {x: all(0)}, 5: {x: all(1)}, 6: {x: all(0.49)},
		9: {x: all(0)}, 10: {x: all(0)}, 11: {x: all(0)}, 12: {x: all(-1)}, 13: {x: all(1)},
		8:  {all(420.968746), -12569.5, 0.05},
		14: {[]float64{-32, -32}, 0.998004, 5e-7},
		15: {[]float64{0.1928, 0.1908, 0.1231, 0.1358}, 0.0003075, 5e-8},
		16: {[]float64{0.08983, -0.7126}, -1.0316285, 1e-7},
		17: {[]float64{math.Pi, 2.275}, 0.398, 5e-4},
		18: {[]float64{0, -1}, 3, 0},
		19: {[]float64{0.114, 0.556, 0.852}, -3.86278, 5e-5},
		20: {[]float64{0.201, 0.150, 0.477, 0.275, 0.311, 0.657}, -3.32237, 5e-5},
		21: {[]float64{4, 4, 4, 4}, -10.1532, 5e-5},
		22: {[]float64{4, 4, 4, 4}, -10.4029, 1e-4},
		23: {[]float64{4, 4, 4, 4}, -10.5364, 2e-4},
	} {
		p := openYao(t, k)
		if got := p.Evaluate(c.x); !(math.Abs(got-c.minimum) <= c.tolerance) || !p.Bounds().Contains(c.x) {
			t.Errorf("f%d is %v at its minimum, want %v within %v", k, got, c.minimum, p.Bounds())
		}
		settings := &optimize.Settings{FuncEvaluations: 2000, Converger: optimize.NeverTerminate{}}
		found, err := optimize.Minimize(optimize.Problem{Func: p.Evaluate}, c.x, settings, &optimize.NelderMead{})
		if optimum := p.(problems.Solved).Optimum(); err != nil || gap(found.F, optimum) > 1e-14 {
			t.Errorf("f%d: a search reaches %v (%v), and the optimum is %v", k, found.F, err, optimum)
		}
	}
}

func sumOver(x []float64, term func(i int, v float64) float64) (sum float64) {
	for i, v := range x {
		sum += term(i, v)
	}
	return sum
}

func productOver(x []float64, term func(i int, v float64) float64) float64 {
	product := 1.0
	for i, v := range x {
		product *= term(i, v)
	}
	return product
}

func sinSquared(v float64) float64 { return math.Pow(math.Sin(v), 2) }

func wallsAt(x []float64, a float64) float64 {
	return sumOver(x, func(_ int, v float64) float64 { return 100 * math.Pow(max(v-a, -v-a, 0), 4) })
}

// literalYao has the formulas as they are usually printed, where ours are written another way.
var literalYao = map[int]func(x []float64) float64{
	2: func(x []float64) float64 {
		size := func(_ int, v float64) float64 { return math.Abs(v) }
		return sumOver(x, size) + productOver(x, size)
	},
	3: func(x []float64) float64 {
		return sumOver(x, func(i int, _ float64) float64 {
			return square(sumOver(x[:i+1], func(_ int, v float64) float64 { return v }))
		})
	},
	4: func(x []float64) float64 { return max(slices.Max(x), -slices.Min(x)) },
	6: func(x []float64) float64 {
		return sumOver(x, func(_ int, v float64) float64 { return square(math.Round(v)) })
	},
	8: func(x []float64) float64 {
		return sumOver(x, func(_ int, v float64) float64 { return -v * math.Sin(math.Sqrt(math.Abs(v))) })
	},
	12: func(x []float64) float64 {
		y := vectorOf(30, func(i int) float64 { return 1 + (x[i]+1)/4 })
		chain := sumOver(y[:29], func(i int, v float64) float64 { return square(v-1) * (1 + 10*sinSquared(math.Pi*y[i+1])) })
		return math.Pi/30*(10*sinSquared(math.Pi*y[0])+chain+square(y[29]-1)) + wallsAt(x, 10)
	},
	13: func(x []float64) float64 {
		chain := sumOver(x[:29], func(i int, v float64) float64 { return square(v-1) * (1 + sinSquared(3*math.Pi*x[i+1])) })
		return 0.1*(sinSquared(3*math.Pi*x[0])+chain+square(x[29]-1)*(1+sinSquared(2*math.Pi*x[29]))) + wallsAt(x, 5)
	},
	16: func(x []float64) float64 {
		a, b := x[0], x[1]
		return 4*a*a - 2.1*math.Pow(a, 4) + math.Pow(a, 6)/3 + a*b - 4*b*b + 4*math.Pow(b, 4)
	},
	17: func(x []float64) float64 {
		a, b := x[0], x[1]
		return square(b-5.1/(4*math.Pi*math.Pi)*a*a+5/math.Pi*a-6) + 10*(1-1/(8*math.Pi))*math.Cos(a) + 10
	},
	18: func(x []float64) float64 {
		a, b := x[0], x[1]
		return (1 + square(a+b+1)*(19-14*a+3*a*a-14*b+6*a*b+3*b*b)) * (30 + square(2*a-3*b)*(18-32*a+12*a*a+48*b-36*a*b+27*b*b))
	},
}

func TestYaoAgreesWithItsLiteralFormulas(t *testing.T) {
	for k, literal := range literalYao {
		p := openYao(t, k)
		// The walls of f12 and f13 would hide all else in most of the box.
		for _, x := range append(pointsOf(p.Bounds(), 10), pointsOf(around(3).Box(len(p.Bounds().Low)), 10)...) {
			if got, want := p.Evaluate(x), literal(x); !(gap(got, want) <= 1e-12) {
				t.Errorf("f%d at %v is %v, want %v", k, x, got, want)
			}
		}
	}
}

func TestTheQuarticsNoiseIsUniformAndFollowsTheSeed(t *testing.T) {
	x := make([]float64, 30)
	x[2] = -0.5 // which gives 3/16
	noise := func(seed uint64) (values []float64) {
		p := openYao(t, yaoNoisy)
		err := p.(problems.Served).Serve(t.Context(), seed, func(context.Context) error {
			values = vectorOf(4000, func(int) float64 { return p.Evaluate(x) - 3./16 })
			return nil
		})
		if err != nil {
			t.Fatal(err)
		}
		return values
	}
	values := noise(1)
	if !slices.Equal(values, noise(1)) || slices.Equal(values, noise(2)) {
		t.Error("the noise is not a function of the seed")
	}
	mean, variance := stat.MeanVariance(values, nil)
	if slices.Min(values) < 0 || slices.Max(values) >= 1 || math.Abs(mean-0.5) > 0.02 || math.Abs(variance-1./12) > 0.005 {
		t.Errorf("the noise has mean %v and variance %v, in [%v, %v]", mean, variance, slices.Min(values), slices.Max(values))
	}
}

func TestSchwefelHasNoKnownOptimumInAWiderRange(t *testing.T) {
	if _, ok := mustOpen(t, "yao-f8", problems.Settings{Bounds: around(600)}).(problems.Solved); ok {
		t.Error("it has one")
	}
}
