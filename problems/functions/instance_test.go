package functions

import (
	"cmp"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/antbench/antbench/problems"
)

func TestARotationKeepsLengthsAndMixesAllCoordinates(t *testing.T) {
	for _, dim := range []int{2, 3, 10, 101} {
		r := newRotation(rand.New(rand.NewPCG(1, 1)), dim)
		for _, axes := range [][]int{{0}, {dim - 1}, {0, 1}} {
			x := make([]float64, dim)
			for _, axis := range axes {
				x[axis] = 1
			}
			if r.apply(x); !(math.Abs(squares(x)-float64(len(axes))) <= 1e-13) || slices.Contains(x, 0) {
				t.Errorf("d = %d: axes %v became %v", dim, axes, x)
			}
		}
	}
}

func TestEveryInstanceHasItsOptimumAtItsShift(t *testing.T) {
	for _, definition := range problems.All() {
		for _, noRotation := range []bool{false, true} {
			settings := problems.Settings{Dim: cmp.Or(definition.Defaults.Dim, 6), Instance: 3, NoRotation: noRotation}
			p, err := definition.Make(settings)
			if err != nil {
				t.Fatal(err)
			}
			box, rng := p.Bounds(), rand.New(rand.NewPCG(3, uint64(settings.Dim)))
			shift := make([]float64, settings.Dim)
			for j := range shift {
				shift[j] = box.Low[j] + (0.1+0.8*rng.Float64())*(box.High[j]-box.Low[j])
			}
			settings.Instance++
			other, _ := definition.Make(settings)
			// The groove of happycat has a fourth root, which magnifies rounding.
			if got, want := p.Evaluate(shift), p.(problems.Solved).Optimum(); !(math.Abs(got-want) <= 1e-3) || other.Evaluate(shift) == got {
				t.Errorf("%s: %v at the shift, want %v", definition.Name, got, want)
			}
		}
	}
}
