// Package vec holds the vector kernels. Each exists four times, for AVX-512,
// AVX2, NEON and in pure Go, and all four give the same bits.
//
// The order of summation is fixed: term i goes to accumulator i mod 8, and the
// eight accumulators fold as ((0+4) + (2+6)) + ((1+5) + (3+7)). Stored runs rest
// on these bits, so changing them means raising the revision of every algorithm
// and problem that uses the kernel.
package vec

import (
	"fmt"
	"strings"
)

//go:generate go run ./gen

// lanes is the number of values in a vector, whatever the processor's width.
const lanes = 8

// A path is one implementation of all kernels.
type path struct {
	name string

	addDistances func(sum, guide Row, rows []start, from int)
	replay       func(net, added, removed, guide Row, rows []start, from int) bool
	sample       func(dst, center, noise, width, low, high Row, scale float64)
	place        func(points, excess, steps []float64, center, width, low, high, inverse Row, scale float64)
	cross        func(dst, x, best, a, b, coins, low, high Row, pull, weight, rate float64)
	mutate       func(dst, x, base, a, b, coins, low, high Row, weight, rate float64)
	fly          func(x, v, own, leader Row, r []float64, limit, low, high Row, inertia, c1, c2 float64)
	sampleShort  func(orders []Order, rows, swaps []start, totals []sums, noise []float64, low, high Row, n int)
	makeRoom     func(costs []float64, seats []int32, cost float64, size int) int

	uniforms  func(state *generator, dst []float64)
	words     func(state *generator, dst []uint64)
	boxMuller func(dst *[noiseBlock]float64, words *[noiseBlock / 2]uint64)

	sum             func(x []float64) float64
	sumSquares      func(x []float64) float64
	sumSinPiSquared func(x []float64) float64
	weierstrass     func(x []float64) float64
	dot             func(x, y []float64) float64
	weightedSquares func(x, weights []float64) float64
	cosineProduct   func(x, frequencies []float64) float64
	rosenbrock      func(x, next []float64) float64
	schaffer        func(x, next []float64) float64

	weigh        func(sums []column, weights []float32, stride int, values []column, choices []choice, tables []int)
	sigmoid      func(sums []column)
	squaredError func(sums, targets []column, present *column) float64

	transform      func(dst, matrix, x []float64)
	transformBlock func(dst, matrix, x []float64, stride int)
	addProducts    func(dst, factors, vectors, weights []float64, rows, dstStride, factorStride, vectorStride int, keep float64)
	eliminate      func(block, diagonal, mask *square, rows int)
	terms          terms
	folds          folds
}

var pureGo = path{
	name:            "go",
	addDistances:    addDistancesGo,
	replay:          replayGo,
	sample:          sampleGo,
	place:           placeGo,
	cross:           crossGo,
	mutate:          mutateGo,
	fly:             flyGo,
	sampleShort:     sampleShortGo,
	makeRoom:        makeRoomGo,
	uniforms:        uniformsGo,
	words:           wordsGo,
	boxMuller:       boxMullerGo,
	sum:             sumGo,
	sumSquares:      sumSquaresGo,
	sumSinPiSquared: sumSinPiSquaredGo,
	weierstrass:     weierstrassGo,
	dot:             dotGo,
	weightedSquares: weightedSquaresGo,
	cosineProduct:   cosineProductGo,
	rosenbrock:      rosenbrockGo,
	schaffer:        schafferGo,
	weigh:           weighGo,
	sigmoid:         sigmoidGo,
	squaredError:    squaredErrorGo,
	transform:       transformGo,
	transformBlock:  transformBlockGo,
	addProducts:     addProductsGo,
	eliminate:       eliminateGo,
	terms:           termsGo,
	folds:           foldsGo,
}

var (
	supported = append(assemblyPaths(), pureGo) // fastest first
	active    = supported[0]
)

// Active names the path in use: "avx512", "avx2", "neon" or "go".
func Active() string { return active.name }

// Supported names the paths that this processor can run, fastest first.
func Supported() []string {
	names := make([]string, len(supported))
	for i, p := range supported {
		names[i] = p.name
	}
	return names
}

// Use switches to the named path. No kernel may be running meanwhile.
func Use(name string) error {
	for _, p := range supported {
		if p.name == name {
			active = p
			return nil
		}
	}
	return fmt.Errorf("no kernels %q on this processor; it has %s", name, strings.Join(Supported(), ", "))
}
