package acopes

import (
	"fmt"
	"testing"

	"github.com/antbench/antbench/algorithms"
	"github.com/antbench/antbench/problems"
	_ "github.com/antbench/antbench/problems/knapsack"
)

func standIn(tb testing.TB, shape string) problems.Problem {
	tb.Helper()
	definition, err := problems.Lookup("knapsack")
	if err != nil {
		tb.Fatal(err)
	}
	data, err := definition.Load(problems.Source{Name: "stand-in-" + shape})
	if err != nil {
		tb.Fatal(err)
	}
	problem, err := definition.Make(problems.Settings{Data: data})
	if err != nil {
		tb.Fatal(err)
	}
	return problem
}

func solve(tb testing.TB, a algorithms.Algorithm, p problems.Problem, iterations int, seed uint64) algorithms.Result {
	tb.Helper()
	result, err := algorithms.Solve(tb.Context(), a, p, algorithms.Budget{Iterations: iterations}, seed, algorithms.WithLogs())
	if err != nil {
		tb.Fatal(err)
	}
	return result
}

// BenchmarkRun times whole runs, of colonies that settle at once, slowly and never.
func BenchmarkRun(b *testing.B) {
	problem := standIn(b, "30x5-1")
	for _, a := range []ACO{{Alpha: 3, Beta: 3, Rho: 0.3, Ants: 20}, {Alpha: 1, Beta: 2, Rho: 0.02, Ants: 10}, {Alpha: 0.2, Beta: 2, Rho: 0.02, Ants: 10}} {
		b.Run(fmt.Sprint(a), func(b *testing.B) {
			var seed uint64
			for b.Loop() {
				seed++
				solve(b, a, problem, 300, seed)
			}
			b.ReportMetric(float64(b.Elapsed())/float64(b.N*a.Evaluations(300)), "ns/ant")
		})
	}
}
