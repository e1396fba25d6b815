package bitgraph

import (
	"math"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/antbench/antbench/algorithms"
	"github.com/antbench/antbench/algorithms/algotest"
	"github.com/antbench/antbench/problems"
	_ "github.com/antbench/antbench/problems/functions"
)

func function(t testing.TB, name string, dim int) problems.Problem {
	t.Helper()
	definition, err := problems.Lookup(name)
	if err != nil {
		t.Fatal(err)
	}
	p, err := definition.Make(problems.Settings{Dim: dim})
	if err != nil {
		t.Fatal(err)
	}
	return p
}

func solve(t testing.TB, a algorithms.Algorithm, p problems.Problem, evaluations int, opts ...algorithms.Option) algorithms.Result {
	t.Helper()
	result, err := algorithms.Solve(t.Context(), a, p, algorithms.Budget{Evaluations: evaluations}, 1, opts...)
	if err != nil {
		t.Fatal(err)
	}
	return result
}

// samples returns the rows of a series, or nil if the run has none of that name.
func samples(r algorithms.Result, name string) [][]float64 {
	for _, s := range r.Series {
		if s.Name == name {
			return slices.Collect(slices.Chunk(s.Values, len(s.Columns)))
		}
	}
	return nil
}

func TestConformance(t *testing.T) {
	other := Adaptive{
		Basic: Basic{Ants: 3, Bits: 52, Kept: 0.01, PheromoneIndex: 5, Initial: Unit},
		Beta:  100, Delta: 1e-6, Increment: Printed, Position: Head, Deposit: Summed, Minimum: LastPeriod, Elite: true,
	}
	for _, a := range []algorithms.Algorithm{defaultBasic(), defaultAdaptive(), other, Basic{Ants: 1, Bits: 1, Kept: 0.9, Psi: Constant}} {
		if err := algotest.Check(t.Context(), a); err != nil {
			t.Errorf("%+v: %v", a, err)
		}
	}
}

func TestColonyMovesToLowerCosts(t *testing.T) {
	p := function(t, "six-hump-camel", 2)
	for _, a := range []algorithms.Algorithm{defaultBasic(), defaultAdaptive()} {
		var means [40]float64
		for _, c := range samples(solve(t, a, p, 800, algorithms.WithLogs()), "candidates") {
			means[int(c[0])-1] += p.Evaluate(c[1:]) / 20
		}
		if means[39] > means[0]-0.5 {
			t.Errorf("%T: the mean cost went from %v to %v", a, means[0], means[39])
		}
	}
}

func TestLogsHoldEveryEvaluatedAnt(t *testing.T) {
	const evaluations = 47 // two periods and part of a third
	for _, p := range []problems.Problem{function(t, "cesin", 1), function(t, "six-hump-camel", 2)} {
		result := solve(t, defaultAdaptive(), p, evaluations, algorithms.WithLogs())
		candidates, box := samples(result, "candidates"), p.Bounds()
		want := [][]float64{{1, math.Inf(1)}, {2, math.Inf(1)}, {3, math.Inf(1)}}
		for i, c := range candidates {
			level := 255 * (c[1] - box.Low[0]) / (box.High[0] - box.Low[0])
			if c[0] != float64(i/20+1) || math.Abs(level-math.Round(level)) > 1e-9 {
				t.Fatalf("candidate %d is %v", i, c)
			}
			want[i/20][1] = min(want[i/20][1], p.Evaluate(c[1:]))
		}
		if got := samples(result, "periods"); len(candidates) != evaluations || !reflect.DeepEqual(got, want) {
			t.Errorf("%d candidates and periods %v, want %v", len(candidates), got, want)
		}
		if result.Series = nil; !reflect.DeepEqual(result, solve(t, defaultAdaptive(), p, evaluations)) {
			t.Error("logging changed the run")
		}
	}
}

func TestSurfaceIsLoggedInAnyDimension(t *testing.T) {
	result := solve(t, defaultAdaptive(), function(t, "sphere", 3), 20, algorithms.WithLogs())
	surface := samples(result, "increment")
	if len(surface) != 40*8 || samples(result, "candidates") != nil {
		t.Fatalf("%d points of the surface, or candidates in three dimensions", len(surface))
	}
	for i, got := range surface {
		excess, k := float64(i/8)/40, float64(i%8+1)
		if want := []float64{excess, k, 1 / (1 + math.Exp(k*(1+excess)*(excess-0.1)))}; !near(got, want) {
			t.Fatalf("got %v, want %v", got, want)
		}
	}
}

func TestAACARefusesPsi(t *testing.T) {
	a := defaultAdaptive()
	a.Psi = Constant
	_, err := algorithms.Solve(t.Context(), a, function(t, "sphere", 1), algorithms.Budget{Iterations: 1}, 1)
	if err == nil || !strings.Contains(err.Error(), "baca only") {
		t.Errorf("got %v", err)
	}
}

func TestOversizedColonyIsRefused(t *testing.T) {
	a := Basic{Ants: 100_000, Bits: 8, Kept: 0.5}
	_, err := algorithms.Solve(t.Context(), a, function(t, "sphere", 10_000), algorithms.Budget{Iterations: 1}, 1)
	if err == nil || !strings.Contains(err.Error(), "4 GiB") {
		t.Errorf("got %v", err)
	}
}

func BenchmarkCamel(b *testing.B) {
	p := function(b, "six-hump-camel", 2)
	for name, a := range map[string]algorithms.Algorithm{"baca": defaultBasic(), "aaca": defaultAdaptive()} {
		b.Run(name, func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				solve(b, a, p, 800)
			}
		})
	}
}
