package vec

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"testing"
)

// guardedColumns returns n random columns between two of NaNs.
func guardedColumns(n int, draw func() float32) (all, inner []column) {
	all = make([]column, n+2)
	for j := range all {
		for i := range all[j] {
			if all[j][i] = float32(math.NaN()); 0 < j && j <= n {
				all[j][i] = draw()
			}
		}
	}
	return all, all[1 : n+1]
}

func sameColumns(a, b []column) bool {
	return slices.EqualFunc(a, b, func(a, b column) bool {
		return slices.EqualFunc(a[:], b[:], func(a, b float32) bool { return sameBits(float64(a), float64(b)) })
	})
}

func TestLayerKernelsMatchTheirTwins(t *testing.T) {
	eachAssemblyPath(t, func(t *testing.T, p path, rng *rand.Rand) {
		share := func() float32 { return []float32{0, 1, 0.75, rng.Float32(), rng.Float32()}[rng.IntN(5)] }
		for trial := range 330 {
			units, scale := 1+trial%11, []float64{1e-9, 1, 10, 100, 1e30}[trial%5]
			_, values := guardedColumns(trial%7, share)
			_, targets := guardedColumns(units, share)
			_, present := guardedColumns(1, func() float32 { return float32(rng.IntN(2)) })
			choices := make([]choice, trial%3)
			for i := range len(choices) * blockSize {
				choices[i/blockSize][i%blockSize] = rng.Uint32N(tableSize)
			}
			tables := []int{tableSize, 3 * tableSize}[:len(choices)] // one between them is passed over
			stride := 4*tableSize + trial%2
			weights := make([]float32, units*stride)
			for j := range weights {
				weights[j] = narrow(scale * (2*rng.Float64() - 1))
			}
			run := func(p path) (results []column, total float64) {
				all, sums := guardedColumns(units, func() float32 { return 7 })
				p.weigh(sums, weights, stride, values, choices, tables)
				nets := slices.Clone(all)
				p.sigmoid(sums)
				outputs := slices.Clone(all)
				copy(all, nets)
				total = p.squaredError(sums, targets, &present[0])
				return slices.Concat(nets, outputs, all), total
			}
			got, gotTotal := run(p)
			if want, wantTotal := run(pureGo); !sameColumns(got, want) || gotTotal != wantTotal {
				t.Fatalf("trial %d: %v from %v, but the twins give %v from %v", trial, gotTotal, got, wantTotal, want)
			}
		}
	})
}

func TestWeighAndItsTwinRoundOnce(t *testing.T) {
	// The exact sum is 2⁻⁷⁰ short of a tie, which a float64 would round up to.
	const bias, weight, value = 1 + 0x1p-23, 0x1p-24 * (1 + 0x1p-23), 1 - 0x1p-23
	for _, p := range supported {
		sums := make([]column, 1)
		p.weigh(sums, []float32{bias, weight}, 2, []column{{value}}, nil, nil)
		if sums[0][0] != bias {
			t.Errorf("%s: got %x, want %x", p.name, sums[0][0], bias)
		}
	}
}

func TestNoSumIsDenormal(t *testing.T) {
	const smallestNormal = 0x1p-126
	faintest := []column{{-math.MaxFloat32}}
	sigmoidGo(faintest)
	lastPlace := func(x float32) float64 { return float64(math.Nextafter32(x, 1) - x) }
	if grain := lastPlace(negligible) * lastPlace(min(negligible, faintest[0][0])); grain < smallestNormal {
		t.Errorf("sums are multiples of %x", grain)
	}
	misses := []column{{-math.MaxFloat32, math.MaxFloat32}}
	squaredErrorGo(misses, []column{{0, 1}}, &column{1, 1})
	if below, above := misses[0][0], -misses[0][1]; min(below, above) < smallestNormal {
		t.Errorf("the smallest errors are %x and %x", below, above)
	}
	if got := narrow(negligible / 2); got != 0 {
		t.Errorf("a negligible weight is %v", got)
	}
}

func randomExamples(rng *rand.Rand, s Shape, count int) []Example {
	examples := make([]Example, count)
	for i := range examples {
		e, targets := &examples[i], make([]float64, s.Outputs)
		for range s.Numeric {
			e.Numeric = append(e.Numeric, rng.Float64())
		}
		for _, count := range s.Labels {
			e.Labels = append(e.Labels, rng.IntN(count))
		}
		targets[rng.IntN(s.Outputs)] = 1
		e.Target = func(output int) float64 { return targets[output] }
	}
	return examples
}

func randomNetwork(rng *rand.Rand, s Shape, examples int) *Network {
	return NewNetwork(s, randomExamples(rng, s, examples))
}

// Products with 0 and 1 are exact, so neither tables nor the order of blocks may change a bit.
func TestLookUpsGiveTheBitsOfOneHotInputs(t *testing.T) {
	rng := seeded()
	for trial := range 60 {
		s := Shape{Numeric: trial % 10, Labels: []int{1 + rng.IntN(30), 3, 1 + rng.IntN(9)}, Hidden: 1 + trial%9, Outputs: 1 + trial%4, Biases: trial % 2}
		examples := randomExamples(rng, s, 1+rng.IntN(200))
		oneHot := make([]Example, len(examples))
		for i, e := range examples {
			oneHot[i] = Example{Numeric: slices.Clone(e.Numeric), Target: e.Target}
			for j, count := range s.Labels {
				inputs := make([]float64, count)
				inputs[e.Labels[j]] = 1
				oneHot[i].Numeric = append(oneHot[i].Numeric, inputs...)
			}
		}
		n, dense := NewNetwork(s, examples), NewNetwork(Shape{s.Inputs(), nil, s.Hidden, s.Outputs, s.Biases}, oneHot)
		for range 2 {
			weights := NewNormal(rng, s.Weights()).Next(s.Weights())[:s.Weights()]
			if got, want := n.SquaredError(weights), dense.SquaredError(weights); got != want {
				t.Fatalf("%+v: got %x, want %x", s, got, want)
			}
		}
	}
}

func TestAnyWeightButNaNGivesAFiniteError(t *testing.T) {
	const examples = 33
	rng, s := seeded(), Shape{Numeric: 2, Labels: []int{9}, Hidden: 3, Outputs: 2, Biases: 1}
	n, weights := randomNetwork(rng, s, examples), make([]float64, s.Weights())
	numbers := slices.DeleteFunc(slices.Clone(awkward), math.IsNaN)
	for trial := range 200 {
		for j := range weights {
			weights[j] = numbers[rng.IntN(len(numbers))]
		}
		if got := n.SquaredError(weights); !(0 <= got && got <= examples*2) {
			t.Fatalf("the error at %v is %v", weights, got)
		}
		weights[trial%len(weights)] = math.NaN()
		if got := n.SquaredError(weights); !math.IsNaN(got) {
			t.Fatalf("the error at %v is %v", weights, got)
		}
	}
}

func TestAWeightIsNarrowedWhateverItsNeighbours(t *testing.T) {
	edges := []float64{negligible, math.Nextafter(negligible, 0), MaxWeight, MaxWeight * (1 + 0x1p-23)}
	l := newLayer(2, Shape{Numeric: 1, Labels: []int{9}, Biases: 1})
	for _, odd := range append(edges, awkward...) {
		for at := range 2 * len(l.slots) {
			weights := slices.Repeat([]float64{0.1}, 2*len(l.slots))
			weights[at] = math.Copysign(odd, float64(at%2)-0.5)
			if numbers := l.load(weights); numbers == math.IsNaN(odd) {
				t.Fatalf("load(%v) = %v", weights, numbers)
			} else if !numbers {
				continue
			}
			for j, w := range weights {
				got := l.weights[j/len(l.slots)*l.stride+l.slots[j%len(l.slots)]]
				if math.Float32bits(got) != math.Float32bits(narrow(w)) {
					t.Fatalf("weight %d of %v became %v", j, weights, got)
				}
			}
		}
	}
}

func BenchmarkNetwork(b *testing.B) {
	defer func(p path) { active = p }(active)
	for _, c := range []struct {
		name     string
		examples int
		shape    Shape
	}{
		{"iris", 110, Shape{4, nil, 7, 3, 1}},
		{"sonar", 156, Shape{60, nil, 62, 2, 1}},
		{"wave", 3750, Shape{40, nil, 43, 3, 1}},
		{"nursery", 9720, Shape{0, []int{3, 5, 4, 4, 3, 2, 3, 3}, 32, 5, 1}},
		{"adult", 36_592, Shape{6, []int{8, 16, 7, 14, 6, 5, 2, 41}, 107, 2, 1}},
		{"adult-without-look-ups", 36_592, Shape{105, nil, 107, 2, 1}},
	} {
		n := randomNetwork(seeded(), c.shape, c.examples)
		for _, scale := range []float64{1, 1e-40, 1e3} {
			weights := NewNormal(seeded(), c.shape.Weights()).Next(c.shape.Weights())[:c.shape.Weights()]
			for j := range weights {
				weights[j] *= scale
			}
			for _, active = range supported {
				b.Run(fmt.Sprintf("%s/weights-%g/%s", c.name, scale, active.name), func(b *testing.B) {
					for b.Loop() {
						n.SquaredError(weights)
					}
				})
			}
		}
	}
}
