package vec

import "math"

// A Matrix is the affine map x ↦ Mx + offset. No method changes it, so runs can share one.
type Matrix struct {
	rows, columns int
	values        []float64 // the offset and then each column, all padded
}

// NewMatrix returns the map of a matrix given by rows. A nil offset is zero.
func NewMatrix(rows [][]float64, offset []float64) *Matrix {
	m := &Matrix{rows: len(rows), columns: len(rows[0])}
	stride := padded(m.rows)
	m.values = make([]float64, (1+m.columns)*stride)
	copy(m.values[:m.rows], offset)
	for i, row := range rows {
		for j, v := range row {
			m.values[(1+j)*stride+i] = v
		}
	}
	return m
}

// Transform returns Mx + offset. Each row starts from its offset, and adds the
// columns' products in order.
func (b Block) Transform(m *Matrix) Block {
	if b.Len() != m.columns {
		panic("vec: a matrix needs a column for each row of the block")
	}
	stride := padded(m.rows)
	return b.step(m.rows, func(dst []float64) func() {
		if b.single() {
			return func() { active.transform(dst[:stride], m.values, b.values) }
		}
		return func() { active.transformBlock(dst, m.values, b.values, stride) }
	})
}

func transformGo(dst, matrix, x []float64) {
	for i := 0; i < len(dst); i += lanes {
		sums := (*[lanes]float64)(dst[i:])
		*sums = [lanes]float64(matrix[i:])
		addMultiples(sums, matrix[len(dst)+i:], len(dst), x, 1, len(x))
	}
}

func transformBlockGo(dst, matrix, x []float64, stride int) {
	for i := range len(dst) / lanes {
		sums := (*[lanes]float64)(dst[i*lanes:])
		for p := range sums {
			sums[p] = matrix[i]
		}
		addMultiples(sums, x, lanes, matrix[stride+i:], stride, len(x)/lanes)
	}
}

// addMultiples adds n vectors to sums, each times a factor. The strides lead from one to the next.
func addMultiples(sums *[lanes]float64, vectors []float64, vectorStride int, factors []float64, factorStride, n int) {
	s0, s1, s2, s3, s4, s5, s6, s7 := sums[0], sums[1], sums[2], sums[3], sums[4], sums[5], sums[6], sums[7]
	for j := range n {
		v, f := (*[lanes]float64)(vectors[j*vectorStride:]), factors[j*factorStride]
		s0, s1, s2, s3 = math.FMA(v[0], f, s0), math.FMA(v[1], f, s1), math.FMA(v[2], f, s2), math.FMA(v[3], f, s3)
		s4, s5, s6, s7 = math.FMA(v[4], f, s4), math.FMA(v[5], f, s5), math.FMA(v[6], f, s6), math.FMA(v[7], f, s7)
	}
	*sums = [lanes]float64{s0, s1, s2, s3, s4, s5, s6, s7}
}
