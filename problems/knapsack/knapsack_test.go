package knapsack

import (
	"errors"
	"fmt"
	"math"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/antbench/antbench/problems"
)

func dataDir(t *testing.T) string {
	t.Helper()
	dir := os.Getenv("ANTBENCH_DATA")
	if dir == "" {
		t.Skip("needs OR-Library's files, and ANTBENCH_DATA is not set")
	}
	return dir
}

func mustFind(tb testing.TB, source problems.Source) *instance {
	tb.Helper()
	in, err := find(source)
	if err != nil {
		tb.Fatal(err)
	}
	return in
}

func problemOf(t *testing.T, text string) problems.Problem {
	t.Helper()
	file := filepath.Join(t.TempDir(), "mine.txt")
	if err := os.WriteFile(file, []byte(text), 0o600); err != nil {
		t.Fatal(err)
	}
	definition, err := problems.Lookup("knapsack")
	if err != nil {
		t.Fatal(err)
	}
	data, err := definition.Load(problems.Source{File: file})
	if err != nil {
		t.Fatal(err)
	}
	problem, err := definition.Make(problems.Settings{Data: data})
	if err != nil {
		t.Fatal(err)
	}
	return problem
}

func TestProfitAndFeasibility(t *testing.T) {
	p := problemOf(t, "\ufeff"+strings.ReplaceAll(asSingle, "\n", "\r\n"))
	if !problems.Maximizes(p) || p.(problems.Solved).Optimum() != 17 || p.(problems.Costly).Cost() < 3 {
		t.Error("the problem should be maximised, cost something, and have the optimum 17")
	}
	if got := p.Evaluate([]float64{1, 1, 0}); got != 17 {
		t.Errorf("profit %v, want 10 + 7", got)
	}
	for _, c := range []struct {
		x    []float64
		want bool
	}{
		{[]float64{0, 0, 0}, true},
		{[]float64{1, 1, 0}, true},  // fills the first constraint exactly
		{[]float64{1, 0, 1}, false}, // breaks the first
		{[]float64{0, 1, 1}, false}, // breaks the second
		{[]float64{0.5, 0, 0}, false},
		{[]float64{-1, 0, 0}, false},
		{[]float64{math.NaN(), 0, 0}, false},
		{[]float64{1, 0}, false},
	} {
		if got := p.(problems.Packing).Feasible(c.x); got != c.want {
			t.Errorf("Feasible(%v) = %v", c.x, got)
		}
	}
}

func TestDecimalsAreExact(t *testing.T) {
	p, both := problemOf(t, "2 1 0.3\n0.1 0.2\n0.1 0.2\n0.3\n"), []float64{1, 1}
	if !p.(problems.Packing).Feasible(both) || p.Evaluate(both) != 0.3 || p.(problems.Solved).Optimum() != 0.3 {
		t.Error("0.1 + 0.2 should be 0.3, in weight and in profit")
	}
}

func TestSampleFrequencies(t *testing.T) {
	// The third item fits with neither other, so it is packed only if it comes first.
	p, rng := problemOf(t, asSingle).(problems.Packing), rand.New(rand.NewPCG(1, 2))
	const draws = 30_000
	x, alone := make([]float64, 3), 0.0
	for range draws {
		if p.Sample(rng, x); !slices.Equal(x, []float64{1, 1, 0}) && !slices.Equal(x, []float64{0, 0, 1}) {
			t.Fatalf("%v is not a full packing", x)
		}
		alone += x[2] / draws
	}
	if math.Abs(alone-1./3) > 0.01 {
		t.Errorf("the third item was packed with frequency %v, want 1/3", alone)
	}
}

func TestAnOptimumOutOfReachIsNotClaimed(t *testing.T) {
	k := generate(200, 10, 1)
	text := strings.NewReplacer("[", "", "]", "\n").Replace(fmt.Sprint("200 10 0\n", k.Profits, k.Weights, k.Capacities))
	if solved, ok := problemOf(t, text).(problems.Solved); ok {
		t.Errorf("claimed the optimum %v", solved.Optimum())
	}
}

func TestStandIns(t *testing.T) {
	named := func(name string) *instance { return mustFind(t, problems.Source{Name: name}) }
	in := named("stand-in-30x5-1")
	if len(in.profits) != 30 || len(in.weights) != 5 || !in.solved {
		t.Errorf("got %+v, want 30 items, 5 constraints and an optimum", in)
	}
	if in.Digest() != named("stand-in-30x5-1").Digest() || in.Digest() == named("stand-in-30x5-2").Digest() {
		t.Error("the seed, and nothing else, should decide the content")
	}
	if small := named("stand-in-14x3-7"); small.optimum != enumerate(small.items) {
		t.Errorf("optimum %v, want %v", small.optimum, enumerate(small.items))
	}
}

func TestNamesWithoutData(t *testing.T) {
	for name, want := range map[string]string{
		"":                   "needs an instance",
		"weish1":             `did you mean "weish01"`,
		"WEING1":             `did you mean "weing1"`,
		"standin-30x5-1":     `did you mean "stand-in-30x5-1"`,
		"stand-in-30x5":      "not of the form",
		"stand-in-30x5-1x":   "not of the form",
		"stand-in-0x5-1":     "1 to 10000 items",
		"stand-in-30x101-1":  "1 to 100 constraints",
		"stand-in-200x10-11": "not found within",
	} {
		_, err := load(problems.Source{Name: name, Dir: t.TempDir()})
		if err == nil || errors.Is(err, problems.ErrNoData) || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, want %q", name, err, want)
		}
	}
	if _, err := load(problems.Source{Name: "weish01", Dir: t.TempDir()}); !errors.Is(err, problems.ErrNoData) {
		t.Errorf("got %v, want ErrNoData", err)
	}
}

func TestORLibrary(t *testing.T) {
	dir := dataDir(t)
	file := func(name string) string { return filepath.Join(dir, "knapsack", name) }
	for _, name := range mknap2Names() {
		if !mustFind(t, problems.Source{Name: name, Dir: dir}).solved {
			t.Errorf("%s has no optimum", name)
		}
	}
	if _, err := os.Stat(file("mknap1.txt")); err != nil {
		t.Skip("the other layouts need more files:", err)
	}
	for i, want := range []float64{3800, 8706.1, 4015, 6120, 12400, 10618, 16537} {
		in := mustFind(t, problems.Source{File: file("mknap1.txt"), Name: fmt.Sprint(i + 1)})
		if got := in.optimum / in.scale; got != want {
			t.Errorf("mknap1's problem %d: optimum %v, want %v", i+1, got, want)
		}
	}
	for _, name := range []string{"weish01", "weish02", "weish03", "weing1", "weing2", "weing3"} {
		if mustFind(t, problems.Source{File: file(name + ".dat")}).Digest() != mustFind(t, problems.Source{Name: name, Dir: dir}).Digest() {
			t.Errorf("%s differs between two layouts", name)
		}
	}
}
