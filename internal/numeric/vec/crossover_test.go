package vec

import (
	"math/rand/v2"
	"slices"
	"testing"
)

func TestCrossoverMatchesItsTwin(t *testing.T) {
	eachAssemblyPath(t, func(t *testing.T, p path, rng *rand.Rand) {
		for trial := range 600 {
			n, scale := trial%7*lanes, scales[trial%len(scales)]
			var in [7]Row
			for i := range in {
				in[i] = newGuarded(rng, n, scale).values()
			}
			got := newGuarded(rng, n, scale)
			want := slices.Clone(got)
			p.cross(got.values(), in[0], in[1], in[2], in[3], in[4], in[5], in[6], 0.3, 0.7, scale/2)
			crossGo(want.values(), in[0], in[1], in[2], in[3], in[4], in[5], in[6], 0.3, 0.7, scale/2)
			if !slices.EqualFunc(got, want, sameBits) {
				t.Fatalf("on %v it gives %v, but its twin gives %v", in, got, want)
			}
		}
	})
}
