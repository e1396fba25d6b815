package compare

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/antbench/antbench/internal/input/scores"
)

// tableOf builds a table of algorithms a, b and so on from their runs.
func tableOf(problems, algorithms int, runsOf func(problem, algorithm int) []float64) *scores.Table {
	t := &scores.Table{}
	for a := range algorithms {
		t.Algorithms = append(t.Algorithms, string(rune('a'+a)))
	}
	for p := range problems {
		means, runs := slices.Repeat([]float64{math.NaN()}, algorithms), make([][]float64, algorithms)
		for a := range runs {
			if runs[a] = runsOf(p, a); runs[a] != nil {
				means[a] = scores.Mean(runs[a])
			}
		}
		t.Problems, t.Values, t.Runs = append(t.Problems, fmt.Sprint("f", p)), append(t.Values, means), append(t.Runs, runs)
	}
	return t
}

func mustCompare(t *testing.T, table *scores.Table, options Options) *Result {
	t.Helper()
	r, err := New(table, options)
	if err != nil {
		t.Fatal(err)
	}
	return r
}

func outcome(p pair) string { return fmt.Sprintf("%d-%d-%d %s", p.Wins, p.Ties, p.Losses, p.verdict) }

func (r *Result) warns(kind string) bool {
	return slices.ContainsFunc(r.Warnings, func(w scores.Warning) bool { return w.Kind == kind })
}

func TestMissingRunsAndScores(t *testing.T) {
	full := []float64{3, 1, 5, 2, 4}
	for name, c := range map[string]struct {
		problems int
		b        func(problem int) []float64
		options  Options
		want     string
	}{
		"only the best runs":       {7, func(int) []float64 { return []float64{1, 2} }, Options{}, "0-7-0 undecided"},
		"only the highest runs":    {7, func(int) []float64 { return []float64{5, 4} }, Options{Maximize: true}, "0-7-0 undecided"},
		"fewer runs by design":     {7, func(int) []float64 { return []float64{1, 2} }, Options{IgnoreMissing: true}, "7-0-0 better"},
		"fewer, but typical, runs": {7, func(int) []float64 { return []float64{2, 4} }, Options{}, "0-0-7 undecided"},
		"better in any case":       {7, func(int) []float64 { return []float64{0, 1} }, Options{}, "7-0-0 better"},
		"worse in any case":        {7, func(int) []float64 { return []float64{8, 9} }, Options{}, "0-0-7 worse"},
		"many scores missing":      {12, zerosFrom(5), Options{}, "7-0-0 undecided"},
		"scores missing by design": {12, zerosFrom(5), Options{IgnoreMissing: true}, "7-0-0 better"},
		"one score of 65 missing":  {65, zerosFrom(1), Options{}, "64-0-0 better"},
	} {
		table := tableOf(c.problems, 2, func(problem, algorithm int) []float64 { return [][]float64{full, c.b(problem)}[algorithm] })
		c.options.Control = "a"
		r := mustCompare(t, table, c.options)
		if got := outcome(r.pairs[0]); got != c.want || r.warns(undecided) != strings.HasSuffix(c.want, undecided) {
			t.Errorf("%s: got %s with %v, want %s", name, got, r.Warnings, c.want)
		}
	}
}

func zerosFrom(first int) func(int) []float64 {
	return func(problem int) []float64 {
		if problem < first {
			return nil
		}
		return make([]float64, 5)
	}
}

func TestMissingRunsLeaveOtherPairsAlone(t *testing.T) {
	// a has the better mean and b the better best run, which is all that c's one run is set against.
	r := mustCompare(t, tableOf(8, 3, func(_, algorithm int) []float64 { return [][]float64{{2, 2}, {1, 9}, {7}}[algorithm] }), Options{})
	if got := outcome(r.pairs[0]); got != "8-0-0 better" || !slices.Equal(r.ranking.MeanRanks, []float64{1, 2, 3}) {
		t.Errorf("got %s, and the ranks %v", got, r.ranking.MeanRanks)
	}
}

// An algorithm that crashes on its bad runs must not beat its sound twin more often than chance allows.
func TestCrashesDoNotWin(t *testing.T) {
	const trials = 200
	random := rand.New(rand.NewPCG(1, 2))
	wins, naiveWins, rankSum := 0, 0, 0.0
	for range trials {
		table := tableOf(12, 2, func(_, algorithm int) []float64 {
			runs := make([]float64, 10)
			for i := range runs {
				runs[i] = float64(random.IntN(1000))
			}
			slices.Sort(runs)
			return runs[:10-algorithm*(3+random.IntN(5))]
		})
		r := mustCompare(t, table, Options{Control: "a"})
		rankSum += r.rank(1)
		if r.pairs[0].verdict == better {
			wins++
		}
		if mustCompare(t, table, Options{Control: "a", IgnoreMissing: true}).pairs[0].verdict == better {
			naiveWins++
		}
	}
	if wins > trials/20 || naiveWins < trials*9/10 || math.Abs(rankSum/trials-1.5) > 0.05 {
		t.Errorf("of %d trials it wins %d, and %d on the survivors' means; its mean rank is %v", trials, wins, naiveWins, rankSum/trials)
	}
}

func TestTolerance(t *testing.T) {
	noise := tableOf(7, 2, func(problem, algorithm int) []float64 {
		x := 300 + 100*float64(problem)
		return []float64{math.Nextafter(x, x+float64(algorithm))}
	})
	if r := mustCompare(t, noise, Options{}); outcome(r.pairs[0]) != "7-0-0 better" || !r.warns(rounding) {
		t.Errorf("with no tolerance: got %s and %v", outcome(r.pairs[0]), r.Warnings)
	}
	if r := mustCompare(t, noise, Options{Tolerance: 1e-8}); outcome(r.pairs[0]) != "0-7-0 not significant" || r.warns(rounding) || r.rank(0) != 1.5 {
		t.Errorf("with a tolerance: got %s and %v", outcome(r.pairs[0]), r.Warnings)
	}

	chain := tableOf(1, 4, func(_, algorithm int) []float64 { return []float64{[]float64{0.3, 0.4, 0.5, math.Inf(1)}[algorithm]} })
	r := mustCompare(t, chain, Options{Tolerance: 0.1})
	ties := make([]int, len(r.pairs))
	for i, p := range r.pairs {
		ties[i] = p.Ties
	}
	if !slices.Equal(ties, []int{1, 0, 0, 1, 0, 0}) || r.warns(rounding) {
		t.Errorf("the ties of a chain are %v, with %v", ties, r.Warnings)
	}
}

func TestVerdictsInWords(t *testing.T) {
	for _, c := range []struct {
		b    []float64
		want string
	}{
		{[]float64{1, 2, 3, 4, 5, 6, 7, 8}, "worse"},
		{[]float64{-1, -2, -3, -4, -5, -6}, "better"},
		{[]float64{1, -2, 3, -4, 5, -6}, "no difference"},
		{[]float64{1, 2, 3, 4, 5}, "too few problems"},
	} {
		table := tableOf(len(c.b), 2, func(problem, algorithm int) []float64 { return []float64{float64(algorithm) * c.b[problem]} })
		shown := mustCompare(t, table, Options{Control: "a"}).pairsTable()
		if row := shown.Rows[0]; row[len(row)-1].Text != c.want || strings.Contains(shown.Caption, "can reach") != (len(c.b) < 6) {
			t.Errorf("%v: got %v under %q, want %s", c.b, row, shown.Caption, c.want)
		}
	}
}
