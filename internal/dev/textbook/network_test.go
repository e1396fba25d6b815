package textbook

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"testing"

	"github.com/antbench/antbench/problems"
	_ "github.com/antbench/antbench/problems/networks"
)

// randomFold returns a classifier's fold that trains on so many random rows.
func randomFold(b *testing.B, rows, inputs, classes int) problems.Problem {
	var text []byte
	for j := range inputs {
		text = fmt.Appendf(text, "x%d,", j)
	}
	text = append(text, "class\n"...)
	for i := range rows * 4 / 3 {
		for _, v := range uniform(inputs, 0, 1) {
			text = fmt.Appendf(text, "%.6f,", v)
		}
		text = fmt.Appendf(text, "c%d\n", i%classes)
	}
	file := filepath.Join(b.TempDir(), "random.csv")
	if err := os.WriteFile(file, text, 0o600); err != nil {
		b.Fatal(err)
	}
	definition, err := problems.Lookup("classifier")
	if err != nil {
		b.Fatal(err)
	}
	data, err := definition.Load(problems.Source{File: file})
	if err != nil {
		b.Fatal(err)
	}
	problem, err := definition.Make(problems.Settings{Data: data})
	if err != nil {
		b.Fatal(err)
	}
	folds := problem.(problems.Folded).Folds(1)
	i := slices.IndexFunc(folds, func(p problems.Problem) bool { return p.(problems.Differentiable).Terms() == rows })
	if i < 0 {
		b.Fatalf("no fold has %d rows", rows)
	}
	return folds[i]
}

func BenchmarkNetworkError(b *testing.B) {
	for _, c := range []struct{ rows, inputs, classes int }{{111, 4, 3}, {3750, 40, 3}} {
		fold := randomFold(b, c.rows, c.inputs, c.classes)
		weights, rows := uniform(len(fold.Bounds().Low), -1, 1), uniform(c.rows*c.inputs, 0, 1)
		againstTextbook(b, fmt.Sprintf("%d-rows-%d-inputs-%d-classes", c.rows, c.inputs, c.classes),
			func() { NetworkError(weights, rows, c.inputs, c.classes) },
			func(*testing.B, uint64) { fold.Evaluate(weights) })
	}
}
