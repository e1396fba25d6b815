package vec

import "math/rand/v2"

// A UniformBox draws points uniformly from a box.
type UniformBox struct {
	dim              int
	low, high, width Row
	noise            *Noise
}

// NewUniformBox returns a sampler of the box from low to high, seeded from rng.
func NewUniformBox(rng *rand.Rand, low, high []float64) *UniformBox {
	b := &UniformBox{dim: len(low), low: RowOf(low), high: RowOf(high), width: RowOf(high), noise: NewUniform(rng, len(low))}
	for j := range low {
		b.width[j] -= low[j]
	}
	return b
}

// Draw fills dst with the next point.
func (b *UniformBox) Draw(dst Row) {
	Sample(dst, b.low, b.noise.Next(b.dim), b.width, b.low, b.high, 1)
}
