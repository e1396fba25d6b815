package vec

import (
	"math"
	"math/bits"
	"math/rand/v2"

	"github.com/antbench/antbench/internal/fmath"
)

// noiseBlock is how many values are made at once. It is part of the sequence's
// definition, since a block's first half is paired with its second.
const noiseBlock = 256

// A generator is eight xoshiro256+ generators (Blackman & Vigna, 2021) side by side.
type generator = [4][lanes]uint64

// Noise is a sequence of random values. The sequence does not depend on how
// many are taken at a time.
type Noise struct {
	state  generator
	normal bool
	buffer []float64
	unread []float64 // the part of buffer not yet handed out
}

// NewUniform returns noise that is uniform on [0, 1), seeded from rng, and
// that hands out at most n values at a time.
func NewUniform(rng *rand.Rand, n int) *Noise {
	noise := &Noise{buffer: make([]float64, padded(n)+noiseBlock)}
	for word := range noise.state {
		for lane := range lanes {
			noise.state[word][lane] = rng.Uint64()
		}
	}
	return noise
}

// NewNormal is like [NewUniform] for standard normal noise.
func NewNormal(rng *rand.Rand, n int) *Noise {
	noise := NewUniform(rng, n)
	noise.normal = true
	return noise
}

// Next returns the next n values, valid until the next call. The row's padding
// holds finite values, not zeros.
func (s *Noise) Next(n int) Row {
	length := padded(n)
	if len(s.unread) < length {
		s.refill(length)
	}
	row := s.unread[:length]
	s.unread = s.unread[n:]
	return row
}

func (s *Noise) refill(wanted int) {
	filled := copy(s.buffer, s.unread)
	for ; filled < wanted; filled += noiseBlock {
		block := s.buffer[filled : filled+noiseBlock]
		active.uniforms(&s.state, block)
		if s.normal {
			active.boxMuller(block[:noiseBlock/2], block[noiseBlock/2:])
		}
	}
	s.unread = s.buffer[:filled]
}

func uniformsGo(g *generator, dst []float64) {
	for lane := range lanes {
		a, b, c, d := g[0][lane], g[1][lane], g[2][lane], g[3][lane]
		for i := lane; i < len(dst); i += lanes {
			dst[i] = math.Float64frombits((a+d)>>12|math.Float64bits(1)) - 1
			c, d = c^a, d^b
			a, b, c, d = a^d, b^c, c^(b<<17), bits.RotateLeft64(d, 45)
		}
		g[0][lane], g[1][lane], g[2][lane], g[3][lane] = a, b, c, d
	}
}

// boxMullerGo turns pairs of uniform values into pairs of normal ones, in place.
func boxMullerGo(u, v []float64) {
	for i := range u {
		radius := math.Sqrt(-2 * fmath.Log(1-u[i]))
		angle := v[i] + v[i] - 1
		u[i], v[i] = radius*fmath.CosPi(angle), radius*fmath.SinPi(angle)
	}
}
