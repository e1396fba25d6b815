package acor

import (
	"math"
	"math/rand/v2"
)

// crossUniformly takes each coordinate of child from a or b, as a coin falls.
func crossUniformly(rng *rand.Rand, child, a, b []float64) {
	a, b = a[:len(child)], b[:len(child)]
	var coins uint64
	for j := range child {
		if j%64 == 0 {
			coins = rng.Uint64()
		}
		fromB := -(coins & 1) // a mask, since a branch on a coin is mispredicted half the time
		child[j] = math.Float64frombits(math.Float64bits(a[j])&^fromB | math.Float64bits(b[j])&fromB)
		coins >>= 1
	}
}

// crossAtOnePoint takes the head of child from a and the tail from b.
func crossAtOnePoint(rng *rand.Rand, child, a, b []float64) {
	cut := 1 + rng.IntN(max(1, len(child)-1))
	copy(child[:cut], a)
	copy(child[cut:], b[cut:])
}
