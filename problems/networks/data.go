package networks

import (
	"math"
	"slices"

	"github.com/antbench/antbench/internal/input/dataset"
)

// An example is a row as a network sees it.
type example struct {
	numeric []float64
	labels  []int
	// The target of the output numbered class is value, and that of any other is 0.
	class int
	value float64
}

// target is Eq. 16, or a regression's scaled value.
func (e *example) target(output int) float64 {
	if output == e.class {
		return e.value
	}
	return 0
}

// data is a dataset after scaling and imputation. All runs share it.
type data struct {
	digest      string
	description string
	numeric     int    // attributes
	labels      []int  // of each categorical attribute
	target      string // the column's name
	classes     int    // 0 for a numeric target
	examples    []*example
}

func (d *data) Digest() string   { return d.digest }
func (d *data) Describe() string { return d.description }

func prepare(set *dataset.Dataset) *data {
	d := &data{digest: set.Digest(), description: set.Description, target: set.Target.Name, classes: len(set.Target.Labels)}
	for range set.Rows {
		d.examples = append(d.examples, &example{value: 1})
	}
	for j, attribute := range set.Inputs {
		if count := len(attribute.Labels); count > 0 {
			d.addCategorical(columnOf(set, j), count)
		} else {
			d.addNumeric(columnOf(set, j))
		}
	}
	d.setTargets(columnOf(set, len(set.Inputs)))
	return d
}

func columnOf(set *dataset.Dataset, j int) []float64 {
	column := make([]float64, len(set.Rows))
	for i, row := range set.Rows {
		column[i] = row[j]
	}
	return column
}

func (d *data) addNumeric(column []float64) {
	d.numeric++
	scale(column)
	fill(column, mean(present(column)))
	for i, e := range d.examples {
		e.numeric = append(e.numeric, column[i])
	}
}

func (d *data) addCategorical(column []float64, labels int) {
	d.labels = append(d.labels, labels)
	fill(column, mode(present(column), labels))
	for i, e := range d.examples {
		e.labels = append(e.labels, int(column[i]))
	}
}

func (d *data) setTargets(column []float64) {
	if d.classes > 0 {
		for i, e := range d.examples {
			e.class = int(column[i])
		}
		return
	}
	scale(column)
	for i, e := range d.examples {
		e.value = column[i]
	}
}

func present(column []float64) []float64 { return slices.DeleteFunc(slices.Clone(column), math.IsNaN) }

func fill(column []float64, value float64) {
	for i, v := range column {
		if math.IsNaN(v) {
			column[i] = value
		}
	}
}

// scale maps the values present onto [0, 1] or, if they are all equal, to 0.
func scale(column []float64) {
	values := present(column)
	if len(values) == 0 {
		return
	}
	low, high := slices.Min(values), slices.Max(values)
	for i, v := range column {
		switch span := high - low; {
		case span == 0:
			column[i] = 0
		case math.IsInf(span, 0):
			column[i] = (float64(v/2) - float64(low/2)) / (float64(high/2) - float64(low/2))
		default:
			column[i] = (v - low) / span
		}
	}
}

// mean is 0 for no values.
func mean(values []float64) (sum float64) {
	for _, v := range values {
		sum += v
	}
	return sum / float64(max(1, len(values)))
}

// mode returns the first of the most common labels.
func mode(values []float64, labels int) float64 {
	counts := make([]int, labels)
	for _, v := range values {
		counts[int(v)]++
	}
	return float64(slices.Index(counts, slices.Max(counts)))
}
