package functions

import (
	"math/rand/v2"
	"testing"

	"github.com/antbench/antbench/problems"
)

func TestNoPointIsWorseThanTheWorst(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 2))
	for _, d := range problems.All() {
		for trial := range 60 {
			settings := problems.Settings{Instance: trial % 2}
			if d.Defaults.Dim == 0 {
				settings.Dim = 2 + rng.IntN(5)
				settings.Bounds = between(-20*rng.Float64(), 20*rng.Float64())
			}
			p, err := d.Make(settings)
			if err != nil {
				t.Fatal(err)
			}
			box, worst := p.Bounds(), p.(problems.Capped).Worst()
			for range 200 {
				x := make([]float64, len(box.Low))
				for j := range x {
					x[j] = []float64{box.Low[j], box.High[j], box.Low[j] + rng.Float64()*(box.High[j]-box.Low[j])}[rng.IntN(3)]
				}
				if value := p.Evaluate(x); problems.Maximizes(p) && !(value >= worst-1e-12) || !problems.Maximizes(p) && !(value <= worst*(1+1e-12)) {
					t.Fatalf("%s%v = %v, beyond its worst %v", d.Name, x, value, worst)
				}
			}
		}
	}
}
