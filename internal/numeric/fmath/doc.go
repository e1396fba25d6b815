// Package fmath provides elementary functions that give the same bits on every
// processor.
//
// Package math does not: Exp takes a different path by processor, and the
// compiler fuses a*b + c on some targets only. Here every product that meets a
// sum is either an explicit [math.FMA] or rounded by a float64 conversion, and
// every polynomial is a Taylor series cut where its terms drop below half an ulp.
package fmath

import "math"

// horner evaluates c[0] + c[1]·x + c[2]·x² + … with fused steps.
func horner(x float64, c []float64) float64 {
	p := c[len(c)-1]
	for i := len(c) - 2; i >= 0; i-- {
		p = math.FMA(p, x, c[i])
	}
	return p
}
