package swarm

import (
	"math"
	"math/rand/v2"

	"github.com/antbench/antbench/internal/numeric/fmath"
	"github.com/antbench/antbench/internal/numeric/vec"
)

// A Cloud is a normal distribution around Ex whose deviation is itself normal,
// with the mean En (the entropy) and the deviation He (the hyper-entropy).
type Cloud struct{ Ex, En, He float64 }

// Around returns the cloud that nearly always stays within reach of a centre:
// En is a third of the reach, and He a tenth of En.
func Around(centre, reach float64) Cloud { return Cloud{centre, reach / 3, reach / 30} }

// A Generator is the cloud model's three forward generators.
type Generator struct{ normals *vec.Noise }

// NewGenerator returns a generator seeded from rng.
func NewGenerator(rng *rand.Rand) Generator { return Generator{vec.NewNormal(rng, 1)} }

func (g Generator) normal() float64 { return g.normals.Next(1)[0] }

func (g Generator) deviation(c Cloud) float64 { return math.FMA(c.He, g.normal(), c.En) }

// Drop is the basic generator: it draws from the cloud.
func (g Generator) Drop(c Cloud) float64 { return math.FMA(g.deviation(c), g.normal(), c.Ex) }

// Certainty is the X-conditional generator: it draws the degree to which x
// belongs to a cloud of positive entropy.
func (g Generator) Certainty(c Cloud, x float64) float64 {
	z := (x - c.Ex) / g.deviation(c)
	return fmath.Exp(float64(-z * z / 2))
}

// DropAt is the Y-conditional generator: it draws a drop of a positive certainty,
// on either side of Ex.
func (g Generator) DropAt(c Cloud, certainty float64) float64 {
	z := math.Sqrt(-2 * fmath.Log(certainty))
	return math.FMA(g.deviation(c), math.Copysign(z, g.normal()), c.Ex)
}
