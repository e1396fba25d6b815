package fmath

import "math"

// Along returns the value that lies a share, from 0 to 1, of the way from low to
// high. Rounding never takes it past high.
func Along(low, high, share float64) float64 { return min(math.FMA(share, high-low, low), high) }
