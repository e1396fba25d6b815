package vec

import "math"

// A fold reduces the rows of each point to one value.
type fold int

const (
	foldSum fold = iota
	foldSquares
	foldDot
	foldWeightedSquares
	foldProduct
	foldMax
	foldCount
)

// A foldKernel folds the full blocks x and y into the eight values of dst.
type foldKernel func(dst, x, y []float64)

type folds [foldCount]foldKernel

// Sum returns Σ xᵢ, as one row.
func (b Block) Sum() Block { return b.fold(foldSum, b) }

// SumSquares returns Σ xᵢ², as one row.
func (b Block) SumSquares() Block { return b.fold(foldSquares, b) }

// Dot returns Σ xᵢyᵢ, as one row.
func (b Block) Dot(y Block) Block { return b.fold(foldDot, y) }

// WeightedSquares returns Σ wᵢxᵢ², as one row.
func (b Block) WeightedSquares(weights Block) Block { return b.fold(foldWeightedSquares, weights) }

// Product returns Π xᵢ, as one row.
func (b Block) Product() Block { return b.fold(foldProduct, b) }

// Max returns the largest xᵢ that is not NaN, as one row.
func (b Block) Max() Block { return b.fold(foldMax, b) }

func (b Block) fold(f fold, other Block) Block {
	b.mustMatch(other)
	x, y := b.values, other.values
	return b.step(1, func(dst []float64) func() {
		if !b.single() {
			return func() { active.folds[f](dst, x, y) }
		}
		return [foldCount]func(){
			foldSum:             func() { dst[0] = active.sum(x) },
			foldSquares:         func() { dst[0] = active.sumSquares(x) },
			foldDot:             func() { dst[0] = active.dot(x, y) },
			foldWeightedSquares: func() { dst[0] = active.weightedSquares(x, y) },
			foldProduct:         func() { dst[0] = productGo(x, 1) },
			foldMax:             largestOf(dst, x),
		}[f]
	})
}

// largestOf returns a step that takes one point's values eight at a time, as if they were rows of a full block.
func largestOf(dst, x []float64) func() {
	whole := len(x) / lanes * lanes
	rest := make([]float64, lanes+len(x)-whole)
	return func() {
		active.folds[foldMax](rest[:lanes], x[:whole], x[:whole])
		copy(rest[lanes:], x[whole:])
		dst[0] = maxGo(rest, 1)
	}
}

var foldsGo = folds{
	foldSum: func(dst, x, _ []float64) {
		var s blockAccumulators
		for i, v := range x {
			s[uint(i)%uint(len(s))] += v
		}
		s.totals(dst)
	},
	foldSquares: func(dst, x, _ []float64) { dotBlockGo(dst, x, x) },
	foldDot:     dotBlockGo,
	foldWeightedSquares: func(dst, x, weights []float64) {
		var s blockAccumulators
		for i, v := range x {
			s.addProduct(i, v*v, weights[i])
		}
		s.totals(dst)
	},
	foldProduct: func(dst, x, _ []float64) {
		for p := range dst {
			dst[p] = productGo(x[min(p, len(x)):], lanes)
		}
	},
	foldMax: func(dst, x, _ []float64) {
		for p := range dst {
			dst[p] = maxGo(x[min(p, len(x)):], lanes)
		}
	},
}

// blockAccumulators holds the [accumulators] of eight points, as rows of a block.
type blockAccumulators [lanes * lanes]float64

func (s *blockAccumulators) addProduct(i int, a, b float64) {
	k := uint(i) % uint(len(s))
	s[k] = math.FMA(a, b, s[k])
}

func (s *blockAccumulators) totals(dst []float64) {
	for p := range lanes {
		point := accumulators{s[p], s[8+p], s[16+p], s[24+p], s[32+p], s[40+p], s[48+p], s[56+p]}
		dst[p] = point.total()
	}
}

func dotBlockGo(dst, x, y []float64) {
	var s blockAccumulators
	for i, v := range x {
		s.addProduct(i, v, y[i])
	}
	s.totals(dst)
}

// productGo multiplies every stride-th value.
func productGo(x []float64, stride int) float64 {
	p := [lanes]float64{1, 1, 1, 1, 1, 1, 1, 1}
	for i := 0; i*stride < len(x); i++ {
		p[uint(i)%lanes] *= x[i*stride]
	}
	return float64(((p[0] * p[4]) * (p[2] * p[6])) * ((p[1] * p[5]) * (p[3] * p[7])))
}

// maxGo returns the largest of every stride-th value. Adding zero turns −0 into
// +0, so that the order of the comparisons does not matter.
func maxGo(x []float64, stride int) float64 {
	largest := math.Inf(-1)
	for i := 0; i < len(x); i += stride {
		largest = greater(x[i], largest)
	}
	return largest + 0
}
