package networks

import (
	"math/rand/v2"
	"strconv"
	"testing"

	"github.com/antbench/antbench/internal/input/dataset"
	"github.com/antbench/antbench/problems"
)

func seeded() *rand.Rand { return rand.New(rand.NewPCG(1, 2)) }

// setOf takes each column's number of labels, 0 if it is numeric. The target is last.
func setOf(rows [][]float64, labels ...int) *dataset.Dataset {
	columns := make([]dataset.Attribute, len(labels))
	for j, count := range labels {
		columns[j].Name = "column" + strconv.Itoa(j+1)
		for label := range count {
			columns[j].Labels = append(columns[j].Labels, strconv.Itoa(label))
		}
	}
	last := len(labels) - 1
	return &dataset.Dataset{Inputs: columns[:last], Target: columns[last], Rows: rows}
}

func randomSet(rng *rand.Rand, n int, labels ...int) *dataset.Dataset {
	rows := make([][]float64, n)
	for i := range rows {
		rows[i] = make([]float64, len(labels))
		for j, count := range labels {
			if rows[i][j] = rng.Float64(); count > 0 {
				rows[i][j] = float64(rng.IntN(count))
			}
		}
	}
	return setOf(rows, labels...)
}

// clusters returns three classes that overlap a little.
func clusters(rng *rand.Rand, n int) *dataset.Dataset {
	set := randomSet(rng, n, 0, 0, 3)
	for _, row := range set.Rows {
		if class := int(row[2]); class < 2 {
			row[class] += 0.8
		}
	}
	return set
}

func randomWeights(rng *rand.Rand, p problems.Problem, size float64) []float64 {
	weights := make([]float64, len(p.Bounds().Low))
	for j := range weights {
		weights[j] = size * (2*rng.Float64() - 1)
	}
	return weights
}

func definitionOf(t *testing.T, name string) problems.Definition {
	t.Helper()
	definition, err := problems.Lookup(name)
	if err != nil {
		t.Fatal(err)
	}
	return definition
}

func mustMake(t *testing.T, name string, s problems.Settings) problems.Problem {
	t.Helper()
	p, err := definitionOf(t, name).Make(s)
	if err != nil {
		t.Fatal(err)
	}
	return p
}

func foldsOf(t *testing.T, s problems.Settings, seed uint64) (parts []*fold) {
	t.Helper()
	for _, part := range mustMake(t, "classifier", s).(problems.Folded).Folds(seed) {
		parts = append(parts, part.(*fold))
	}
	return parts
}
