package sqp

import (
	"math"
	"slices"
)

// A matrix is a slice of rows. Gonum's would add in an order that depends on the processor.
type matrix [][]float64

func newMatrix(rows, columns int) matrix {
	return slices.AppendSeq(make(matrix, 0, rows), slices.Chunk(make([]float64, rows*columns), columns))
}

// solve overwrites v with m⁻¹v, and the lower triangle of m, which is all that it
// reads, with its Cholesky factor. It reports whether m is positive definite.
func (m matrix) solve(v []float64) bool {
	for i, row := range m {
		for j := range i {
			row[j] = (row[j] - dot(row[:j], m[j])) / m[j][j]
		}
		pivot := row[i] - dot(row[:i], row)
		if !finite(pivot) || pivot <= 0 {
			return false
		}
		row[i] = math.Sqrt(pivot)
		v[i] = (v[i] - dot(row[:i], v)) / row[i]
	}
	for i, row := range slices.Backward(m) {
		v[i] /= row[i]
		for j := range i {
			v[j] = math.FMA(-row[j], v[i], v[j])
		}
	}
	return true
}

// dot returns Σ aᵢbᵢ over the length of a.
func dot(a, b []float64) (sum float64) {
	for i, v := range a {
		sum = math.FMA(v, b[i], sum)
	}
	return sum
}

func clamp(v, low, high float64) float64 { return min(max(v, low), high) }

func finite(v float64) bool { return math.Abs(v) <= math.MaxFloat64 }
