package textbook

import (
	"fmt"
	"testing"
	"time"

	"github.com/antbench/antbench/algorithms"
	"github.com/antbench/antbench/algorithms/acor"
	"github.com/antbench/antbench/internal/numeric/vec"
	"github.com/antbench/antbench/problems"
	_ "github.com/antbench/antbench/problems/functions"
)

// againstTextbook times ours on every kernel path, as a ratio to the textbook's
// time for the same work in the same process.
func againstTextbook(b *testing.B, name string, textbook func(), ours func(b *testing.B, seed uint64)) {
	b.Run(name, func(b *testing.B) {
		start, calls := time.Now(), 0
		for ; time.Since(start) < time.Second; calls++ {
			textbook()
		}
		baseline := float64(time.Since(start)) / float64(calls)
		defer func(path string) { _ = vec.Use(path) }(vec.Active())
		for _, path := range vec.Supported() {
			b.Run(path, func(b *testing.B) {
				if err := vec.Use(path); err != nil {
					b.Fatal(err)
				}
				for seed := uint64(0); b.Loop(); seed++ {
					ours(b, seed)
				}
				b.ReportMetric(baseline*float64(b.N)/float64(b.Elapsed()), "×textbook")
			})
		}
	})
}

func BenchmarkWholeRun(b *testing.B) {
	for _, c := range []struct {
		name     string
		dim      int
		textbook func([]float64) float64
	}{
		{"sphere", 10, Sphere}, {"sphere", 100, Sphere}, {"sphere", 1000, Sphere}, {"sphere", 10_000, Sphere},
		{"weierstrass", 100, Weierstrass},
	} {
		definition, err := problems.Lookup(c.name)
		if err != nil {
			b.Fatal(err)
		}
		problem, err := definition.Make(problems.Settings{Dim: c.dim})
		if err != nil {
			b.Fatal(err)
		}
		start := problem.(problems.Initializer).InitBounds()
		againstTextbook(b, fmt.Sprintf("%s-%d", c.name, c.dim),
			func() { ACOR(c.textbook, c.dim, start.Low[0], start.High[0]) },
			func(b *testing.B, seed uint64) {
				if _, err := algorithms.Solve(b.Context(), acor.Default(), problem, algorithms.Budget{Iterations: iterations}, seed); err != nil {
					b.Fatal(err)
				}
			})
	}
}
