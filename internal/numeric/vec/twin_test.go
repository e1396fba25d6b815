package vec

import (
	"flag"
	"math"
	"math/rand/v2"
	"reflect"
	"slices"
	"testing"
)

var required = flag.String("require", "", "fail unless this kernel path is among those tested")

func TestRequiredPathIsSupported(t *testing.T) {
	if *required == "" {
		t.Skipf("no -require flag; testing %v", Supported())
	}
	if !slices.Contains(Supported(), *required) {
		t.Fatalf("this processor has %v, not %s", Supported(), *required)
	}
}

func TestEveryTwinHasAKernelOnEveryPath(t *testing.T) {
	for _, p := range supported {
		for field, value := range reflect.ValueOf(p).Fields() {
			missing := value.IsZero()
			if value.Kind() == reflect.Array {
				for _, kernel := range value.Seq2() {
					missing = missing || kernel.IsZero()
				}
			}
			if missing {
				t.Errorf("the %s path lacks a kernel in %s", p.name, field.Name)
			}
		}
	}
}

func eachAssemblyPath(t *testing.T, test func(t *testing.T, p path, rng *rand.Rand)) {
	t.Helper()
	paths := assemblyPaths()
	if len(paths) == 0 {
		t.Skip("this processor runs only the pure-Go kernels")
	}
	for _, p := range paths {
		t.Run(p.name, func(t *testing.T) { test(t, p, rand.New(rand.NewPCG(3, 4))) })
	}
}

func sameBits(a, b float64) bool {
	return math.Float64bits(a) == math.Float64bits(b) || math.IsNaN(a) && math.IsNaN(b)
}

var awkward = []float64{
	0, math.Copysign(0, -1), 0.5, -0.5, 1, 1.5, 2.5, 1. / 6, 0.5 + 1e-9, 1e-55, 1e-160, 5e-324, 1 << 52, 1e300,
	math.Inf(1), math.Inf(-1), math.NaN(),
}

const guardLength = 9

// A guarded slice has NaNs on both sides, which spoil a result if they are read.
type guarded []float64

func newGuarded(rng *rand.Rand, n int, scale float64) guarded {
	g := slices.Repeat(guarded{math.NaN()}, n+2*guardLength)
	for i := range n {
		g[guardLength+i] = scale * (2*rng.Float64() - 1)
	}
	if n > 0 && rng.IntN(3) == 0 {
		g[guardLength+rng.IntN(n)] = awkward[rng.IntN(len(awkward))]
	}
	return g
}

func (g guarded) values() []float64 { return g[guardLength : len(g)-guardLength] }

var scales = []float64{1e-55, 1e-3, 1, 100, 1e9}

func TestReductionsMatchTheirTwins(t *testing.T) {
	reductions := func(p path, x, y []float64) map[string]float64 {
		return map[string]float64{
			"sum": p.sum(x), "sumSquares": p.sumSquares(x), "sumSinPiSquared": p.sumSinPiSquared(x),
			"weierstrass": p.weierstrass(x), "dot": p.dot(x, y), "weightedSquares": p.weightedSquares(x, y),
			"cosineProduct": p.cosineProduct(x, y), "rosenbrock": p.rosenbrock(x, y), "schaffer": p.schaffer(x, y),
		}
	}
	eachAssemblyPath(t, func(t *testing.T, p path, rng *rand.Rand) {
		for trial := range 2000 {
			n, scale := trial%67, scales[trial%len(scales)]
			x, y := newGuarded(rng, n, scale).values(), newGuarded(rng, n, scale).values()
			got := reductions(p, x, y)
			for name, want := range reductions(pureGo, x, y) {
				if !sameBits(got[name], want) {
					t.Fatalf("%s(%v, %v) = %v, but its twin gives %v", name, x, y, got[name], want)
				}
			}
		}
	})
}

func TestRowKernelsMatchTheirTwins(t *testing.T) {
	from := func(dst Row, in []Row) int { return min(len(dst), len(in)%3*lanes) }
	kernels := map[string]func(p path, dst Row, in []Row) bool{
		"addDistances": func(p path, dst Row, in []Row) bool {
			p.addDistances(dst, in[0], startsOf(in[1:]), from(dst, in))
			return true
		},
		"replay": func(p path, dst Row, in []Row) bool {
			added, removed := slices.Clone(in[0]), slices.Clone(in[1])
			accurate := p.replay(dst, added, removed, in[2], startsOf(in[3:3+(len(in)-3)/2*2]), from(dst, in))
			p.addDistances(dst, added, startsOf([]Row{removed}), 0) // so that these two are compared as well
			return accurate
		},
		"sample": func(p path, dst Row, in []Row) bool {
			p.sample(dst, in[0], in[1], in[2], in[3], in[4], 0.68)
			return true
		},
	}
	eachAssemblyPath(t, func(t *testing.T, p path, rng *rand.Rand) {
		for trial := range 600 {
			n, scale := (1+trial%13)*lanes, scales[trial%len(scales)]
			in := make([]Row, 5+rng.IntN(4))
			for i := range in {
				in[i] = newGuarded(rng, n, scale).values()
			}
			start := newGuarded(rng, n, scale)
			for name, kernel := range kernels {
				got, want := slices.Clone(start), slices.Clone(start)
				if kernel(p, got.values(), in) != kernel(pureGo, want.values(), in) || !slices.EqualFunc(got, want, sameBits) {
					t.Fatalf("%s on %v = %v, but its twin gives %v", name, in, got, want)
				}
			}
		}
	})
}

func TestNoiseMatchesItsTwin(t *testing.T) {
	eachAssemblyPath(t, func(t *testing.T, p path, rng *rand.Rand) {
		state := NewUniform(rng, 0).state
		twinState := state
		for trial := range 200 {
			got := newGuarded(rng, noiseBlock, 1)
			want := slices.Clone(got)
			p.uniforms(&state, got.values())
			uniformsGo(&twinState, want.values())
			if state != twinState || !slices.EqualFunc(got, want, sameBits) {
				t.Fatalf("block %d: uniforms differ from their twins", trial)
			}
			var words, twinWords [noiseBlock / 2]uint64
			p.words(&state, words[:])
			if wordsGo(&twinState, twinWords[:]); state != twinState || words != twinWords {
				t.Fatalf("block %d: words differ from their twins", trial)
			}
			copy(words[trial%16:], edgeWords)
			copy(words[noiseBlock/4+trial%11:], edgeWords)
			twinWords = words
			p.boxMuller((*[noiseBlock]float64)(got.values()), &words)
			boxMullerGo((*[noiseBlock]float64)(want.values()), &twinWords)
			if !slices.EqualFunc(got, want, sameBits) {
				t.Fatalf("block %d: normals are %v, but their twins %v", trial, got, want)
			}
		}
	})
}

func TestReplayAndItsTwinFindCancellationInAnyLane(t *testing.T) {
	const n = 3 * lanes
	for _, p := range supported {
		for j := range n {
			for _, c := range []struct {
				a, b     float64
				accurate bool
			}{{0, 0, true}, {1025, 1024, true}, {1026, 1025, false}, {1, 1, false}, {1, 2, false}, {math.Inf(1), math.Inf(1), false}} {
				a, b := slices.Repeat(Row{3}, n), slices.Repeat(Row{1}, n)
				a[j], b[j] = c.a, c.b
				if got := p.replay(make(Row, n), a, b, a, nil, 0); got != c.accurate {
					t.Fatalf("%s: %v − %v in lane %d: accurate = %v", p.name, c.a, c.b, j, got)
				}
			}
		}
	}
}

// At these points a chain's angle is within rounding of ½, on either side.
func TestWeierstrassMatchesItsTwinAtHalfTurns(t *testing.T) {
	eachAssemblyPath(t, func(t *testing.T, p path, _ *rand.Rand) {
		for _, factor := range []float64{2187, 2187 * 2187} {
			for turns := range 200 {
				x := []float64{(float64(turns) + 0.5) / factor}
				if got, want := p.weierstrass(x), weierstrassGo(x); got != want {
					t.Fatalf("weierstrass(%v) = %v, but its twin gives %v", x, got, want)
				}
			}
		}
	})
}

// Processors differ most in what their own min and max make of NaN and of zeros of two signs.
func TestClampingMatchesItsTwinOnAwkwardValues(t *testing.T) {
	var center, low, high Row
	for _, x := range awkward {
		for _, a := range awkward {
			for _, b := range awkward {
				center, low, high = append(center, x), append(low, a), append(high, b)
			}
		}
	}
	center, low, high = RowOf(center), RowOf(low), RowOf(high)
	n := len(center)
	noise, width := slices.Repeat(Row{-1}, n), make(Row, n) // adding −0 keeps either zero
	eachAssemblyPath(t, func(t *testing.T, p path, _ *rand.Rand) {
		got, want := make(Row, n), make(Row, n)
		p.sample(got, center, noise, width, low, high, 1)
		sampleGo(want, center, noise, width, low, high, 1)
		for j := range n {
			if !sameBits(got[j], want[j]) {
				t.Fatalf("%v in [%v, %v] is %v, but its twin gives %v", center[j], low[j], high[j], got[j], want[j])
			}
		}
	})
}
