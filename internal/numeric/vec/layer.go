package vec

import "github.com/antbench/antbench/internal/numeric/fmath"

// The kernels of a [Network] work on a block of examples at once, one in each
// lane, so that layers of any width fill the registers.
const blockSize = 32

type (
	// A column holds one value for each example of a block.
	column = [blockSize]float32
	// A choice holds, for each example of a block, an index into a table.
	choice = [blockSize]uint32
)

// tableSize is the number of weights that one instruction can choose among.
const tableSize = 8

// A unit's net input is cut off at these sizes, so that nothing computed from it
// overflows or is denormal.
const (
	hiddenLimit = 30
	outputLimit = 80
)

// weighGo computes the net inputs of len(sums) units, whose weights lie a stride
// apart. Those of each are its bias, one for each column of values, and tables.
// Each choice is from the table at its offset.
func weighGo(sums []column, weights []float32, stride int, values []column, choices []choice, tables []int) {
	for unit := range sums {
		sum, weights := &sums[unit], weights[unit*stride:]
		for i := range sum {
			sum[i] = weights[0]
		}
		for j := range values {
			addProducts(sum, &values[j], weights[1+j])
		}
		for j, offset := range tables {
			table := (*[tableSize]float32)(weights[offset:])
			for i, index := range &choices[j] {
				sum[i] += table[index%tableSize]
			}
		}
	}
}

// addProducts is [fmath.FMA32] on a column, without a call in the common case.
func addProducts(sum, values *column, weight float32) {
	wide := float64(weight)
	for i, v := range values {
		product, addend := float64(float64(v)*wide), float64(sum[i])
		if s := product + addend; fmath.MayTie32(s) && product != 0 {
			sum[i] = fmath.Add32(product, addend)
		} else {
			sum[i] = float32(s)
		}
	}
}

// sigmoidGo turns net inputs into outputs.
func sigmoidGo(sums []column) {
	for unit := range sums {
		for i, net := range &sums[unit] {
			sums[unit][i] = 1 / (1 + fmath.ExpMinus32(min(max(net, -hiddenLimit), hiddenLimit)))
		}
	}
}

// squaredErrorGo turns net inputs into errors, and returns the sum of their
// squares. In lanes without an example, present and the targets are 0.
//
// With e = exp(−net), an error is (1 − target − target·e)/(1 + e). Unlike
// output − target, that keeps its precision as the output nears a target of 1.
func squaredErrorGo(sums, targets []column, present *column) float64 {
	var s accumulators
	for unit := range sums {
		for i, target := range &targets[unit] {
			e := fmath.ExpMinus32(min(max(sums[unit][i], -outputLimit), outputLimit))
			miss := fmath.FMA32(-target, e, present[i]-target) / (1 + e)
			sums[unit][i] = miss
			s.addProduct(i, float64(miss), float64(miss))
		}
	}
	return s.total()
}
