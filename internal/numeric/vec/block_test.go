package vec

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"
)

func TestTermsMatchTheirTwins(t *testing.T) {
	eachAssemblyPath(t, func(t *testing.T, p path, rng *rand.Rand) {
		for trial := range 134 {
			n, scale := trial%67, []float64{1e-55, 1e-3, 1, 100, 1500, 1e9}[trial%6]
			x, y := newGuarded(rng, n, scale).values(), newGuarded(rng, n, 3).values()
			if trial%67 == len(awkward) {
				copy(x, awkward)
			}
			c := rng.Float64()
			for term := range termCount {
				got, want := newGuarded(rng, padded(n), 1), make([]float64, n)
				p.terms[term](got.values()[:n], x, y, c)
				termsGo[term](want, x, y, c)
				if !slices.EqualFunc(got.values()[:n], want, sameBits) || !math.IsNaN(got[guardLength+padded(n)]) {
					t.Fatalf("term %d of %v, %v, %v = %v, but its twin gives %v", term, x, y, c, got, want)
				}
			}
		}
	})
}

// eachPath runs a test with each path in use.
func eachPath(t *testing.T, test func(t *testing.T, rng *rand.Rand)) {
	defer func(p path) { active = p }(active)
	for _, active = range supported {
		t.Run(active.name, func(t *testing.T) { test(t, rand.New(rand.NewPCG(5, 6))) })
	}
}

// results runs a formula on eight points, all at once or one by one, and returns each one's rows.
func results(points [][]float64, atOnce int, formula func(x Block) Block) (all [][]float64) {
	program := NewProgram(len(points[0]), atOnce)
	result := formula(program.Input())
	for some := range slices.Chunk(points, atOnce) {
		program.Run(some)
		for p := range some {
			rows := make([]float64, result.Len())
			for i := range rows {
				rows[i] = result.Values()[i*atOnce+p]
			}
			all = append(all, rows)
		}
	}
	return all
}

func randomRows(rng *rand.Rand, count, n int, scale float64) [][]float64 {
	rows := make([][]float64, count)
	for i := range rows {
		rows[i] = newGuarded(rng, n, scale).values()
	}
	return rows
}

func sameRows(a, b []float64) bool { return slices.EqualFunc(a, b, sameBits) }

func TestFoldsOfABlockMatchTheirTwinsForOnePoint(t *testing.T) {
	eachPath(t, func(t *testing.T, rng *rand.Rand) {
		for trial := range 70 {
			n := trial % 35
			points := randomRows(rng, FullBlock, 2*n, scales[trial%len(scales)])
			for f := range foldCount {
				formula := func(x Block) Block { return x.Slice(0, n).fold(f, x.Slice(n, 2*n)) }
				got, want := results(points, FullBlock, formula), results(points, 1, formula)
				if !slices.EqualFunc(got, want, sameRows) {
					t.Fatalf("fold %d of %v = %v, but alone they give %v", f, points, got, want)
				}
			}
		}
	})
}

func TestTransformsAreTwinsOfAPlainLoop(t *testing.T) {
	eachPath(t, func(t *testing.T, rng *rand.Rand) {
		for trial := range 180 {
			columns, atOnce := 1+rng.IntN(6), []int{1, FullBlock}[trial%2]
			rows, points := randomRows(rng, 1+trial/2, columns, 1), randomRows(rng, FullBlock, columns, 100)
			offset := newGuarded(rng, len(rows), 1).values()
			got := results(points, atOnce, func(x Block) Block { return x.Transform(NewMatrix(rows, offset)) })
			for p, x := range points {
				want := slices.Clone(offset)
				for i, row := range rows {
					for j, v := range row {
						want[i] = math.FMA(v, x[j], want[i])
					}
				}
				if !sameRows(got[p], want) {
					t.Fatalf("point %d of %d at once: got %v, want %v", p, atOnce, got[p], want)
				}
			}
		}
	})
}
