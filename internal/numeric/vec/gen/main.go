// Command gen writes the assembly of package vec. Each kernel is described once,
// on vectors of any width, and emitted for AVX2 and for AVX-512. What a kernel
// computes is documented at its Go twin.
package main

import "github.com/mmcloughlin/avo/build"

func main() {
	constants := newPool()
	for _, m := range []machine{
		{suffix: "AVX2", width: 4, pool: constants},
		{suffix: "AVX512", width: 8, pool: constants},
	} {
		m.rowKernels()
		m.noiseKernels()
		m.reductions()
		m.layerKernels()
	}
	build.Generate()
}
