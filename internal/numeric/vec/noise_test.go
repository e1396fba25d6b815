package vec

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"
)

func draw(noise *Noise, count, step int) []float64 {
	var values []float64
	for len(values) < count {
		values = append(values, noise.Next(step)[:step]...)
	}
	return values[:count]
}

func seeded() *rand.Rand { return rand.New(rand.NewPCG(5, 6)) }

func TestNoiseDoesNotDependOnHowItIsTaken(t *testing.T) {
	want := draw(NewNormal(seeded(), 1), 3000, 1)
	for _, step := range []int{7, 8, 10, 255, 256, 257, 1000} {
		if got := draw(NewNormal(seeded(), step), len(want), step); !slices.Equal(got, want) {
			t.Errorf("taking %d at a time changes the sequence", step)
		}
	}
}

// The first outputs from the state (1, 2, 3, 4), worked out from the generator's
// definition. The fourth is the first that depends on its shift by 17.
func TestGeneratorIsXoshiro256Plus(t *testing.T) {
	g := generator{{1}, {2}, {3}, {4}}
	got := make([]float64, 6*lanes)
	uniformsGo(&g, got)
	for i, sum := range []uint64{5, 7 + 6<<45, 7 + 6<<45 + 6<<26, 0x8001600018040302, 0x8061900024040305, 0xc0617014120f0583} {
		if want := float64(sum>>12) / (1 << 52); got[i*lanes] != want {
			t.Errorf("output %d = %v, want %v", i, got[i*lanes], want)
		}
	}
}

func TestNoiseFollowsItsDistribution(t *testing.T) {
	if testing.Short() {
		t.Skip("draws millions of values")
	}
	const n = 1 << 20
	for name, c := range map[string]struct {
		noise *Noise
		cdf   func(float64) float64
	}{
		"uniform": {NewUniform(seeded(), 100), func(x float64) float64 { return x }},
		"normal":  {NewNormal(seeded(), 100), func(x float64) float64 { return math.Erfc(-x/math.Sqrt2) / 2 }},
	} {
		u := draw(c.noise, n, 100)
		for i := range u {
			u[i] = c.cdf(u[i])
		}
		// Neighbouring lanes, one lane's successive values, and Box-Muller's pairs.
		for _, lag := range []int{1, lanes, noiseBlock / 2} {
			if chi := pairChiSquare(u, lag); chi > 160 { // 99 degrees of freedom, p = 1e-4
				t.Errorf("%s: values %d apart depend on each other: χ² = %.0f", name, lag, chi)
			}
		}
		slices.Sort(u)
		distance := 0.0
		for i, v := range u {
			distance = max(distance, math.Abs(v-float64(i)/n))
		}
		if distance*math.Sqrt(n) > 1.95 { // Kolmogorov's 0.1% point
			t.Errorf("%s: distance to the distribution is %v", name, distance)
		}
		if tail, _ := slices.BinarySearch(u, 100./n); tail < 60 || tail > 140 {
			t.Errorf("%s: %d values in a tail that should hold about 100", name, tail)
		}
	}
}

// pairChiSquare tests disjoint pairs of uniform values on a 10 × 10 grid.
func pairChiSquare(u []float64, lag int) float64 {
	var counts [100]float64
	for block := range slices.Chunk(u, 2*lag) {
		for i := range lag {
			counts[int(block[i]*10)*10+int(block[i+lag]*10)]++
		}
	}
	expected, chi := float64(len(u))/200, 0.0
	for _, count := range counts {
		chi += (count - expected) * (count - expected) / expected
	}
	return chi
}

// edgeWords hold the ends of the ranges, and the values around √½.
var edgeWords = []uint64{0, 2<<32 | 1, math.MaxUint64, 1<<63 | 1<<30, 1<<61 | 1<<29 - 1, 0xb504f300_b504f400}

func TestNormalsAreBoxMullersToSinglePrecision(t *testing.T) {
	const pairs = noiseBlock / 2
	rng := seeded()
	for range 100 {
		var words [pairs]uint64
		for i := range words {
			words[i] = rng.Uint64()
		}
		copy(words[:], edgeWords)
		given, got := words, [noiseBlock]float64{}
		active.boxMuller(&got, &given)
		for i := range pairs {
			first, second := uint32(words[i/2]>>(i%2*32)), uint32(words[(pairs+i)/2]>>(i%2*32))
			u := float64(float32(first>>1)+0.5) / (1 << 31)
			sin, cos := math.Sincos(math.Pi / 4 * (1 + float64(int32(second<<2))/(1<<31)))
			radius := math.Sqrt(-2 * math.Log(u))
			x, y := radius*cos*float64(1-2*int(second>>31)), radius*sin*float64(1-2*int(second>>30&1))
			if !(math.Hypot(got[i]-x, got[pairs+i]-y) <= 1e-6*radius) {
				t.Fatalf("%#x and %#x give (%v, %v), want (%v, %v)", first, second, got[i], got[pairs+i], x, y)
			}
		}
	}
}
