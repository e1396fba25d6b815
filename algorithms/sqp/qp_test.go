package sqp

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"
)

// randomDefinite returns AAᵀ + I/100, whose coordinates are strongly coupled.
func randomDefinite(rng *rand.Rand, n int) matrix {
	a, b := newMatrix(n, n), newMatrix(n, n)
	for i := range a {
		a[i] = randomVector(rng, n)
	}
	for i := range b {
		for j := range b {
			b[i][j] = floats.Dot(a[i], a[j])
		}
		b[i][i] += 0.01
	}
	return b
}

func randomVector(rng *rand.Rand, n int) []float64 {
	v := make([]float64, n)
	for i := range v {
		v[i] = 2*rng.Float64() - 1
	}
	return v
}

func dense(m matrix) *mat.Dense { return mat.NewDense(len(m), len(m), slices.Concat(m...)) }

// enumerate tries each coordinate free, at its low and at its high bound, and
// returns the best feasible stationary point.
func enumerate(b matrix, g, low, high []float64) (best []float64) {
	n, least := len(g), math.Inf(1)
	for choice := range int(math.Pow(3, float64(n))) {
		system, right := dense(b), make([]float64, n)
		for j := range n {
			right[j] = []float64{-g[j], low[j], high[j]}[choice%3]
			if choice%3 != 0 {
				system.SetRow(j, make([]float64, n))
				system.Set(j, j, 1)
			}
			choice /= 3
		}
		var d mat.VecDense
		feasible := d.SolveVec(system, mat.NewVecDense(n, right)) == nil
		for j := range n {
			feasible = feasible && low[j]-1e-12 <= d.AtVec(j) && d.AtVec(j) <= high[j]+1e-12
		}
		if value := floats.Dot(g, d.RawVector().Data) + mat.Inner(&d, dense(b), &d)/2; feasible && value < least {
			least, best = value, d.RawVector().Data
		}
	}
	return best
}

func TestQPAgreesWithEnumeration(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 2))
	room := func() float64 { return []float64{0, rng.Float64(), rng.Float64(), math.Inf(1)}[rng.IntN(4)] }
	for n := 1; n <= 5; n++ {
		q := newBoxQP(n)
		for range 150 {
			b, g := randomDefinite(rng, n), randomVector(rng, n)
			for j := range n {
				q.low[j], q.high[j] = -room(), room()
			}
			got, ok := q.solve(b, g)
			if want := enumerate(b, g, q.low, q.high); !ok || !floats.EqualApprox(got, want, 1e-7) {
				t.Fatalf("B = %v, g = %v in %v to %v: got %v, want %v", b, g, q.low, q.high, got, want)
			}
		}
	}
}

// At the minimum of a convex model, a projected gradient step goes nowhere.
func TestLargeQPIsSolved(t *testing.T) {
	const n = 60
	rng, q := rand.New(rand.NewPCG(3, 4)), newBoxQP(n)
	for range 20 {
		b, g := randomDefinite(rng, n), randomVector(rng, n)
		for j := range n {
			q.low[j], q.high[j] = -rng.Float64()/4, rng.Float64()/4
		}
		d, ok := q.solve(b, g)
		if !ok {
			t.Fatal("no solution")
		}
		for j, v := range d {
			if next := clamp(v-g[j]-floats.Dot(b[j], d), q.low[j], q.high[j]); !(math.Abs(next-v) <= 1e-12) {
				t.Fatalf("coordinate %d would move from %v to %v", j, v, next)
			}
		}
	}
}

func TestQPRefusesAnIndefiniteModel(t *testing.T) {
	if d, ok := newBoxQP(2).solve(matrix{{1, 2}, {2, 1}}, []float64{1, 1}); ok {
		t.Errorf("got %v", d)
	}
}

func TestUpdateMeetsTheSecantOrIsDamped(t *testing.T) {
	const n = 4
	rng := rand.New(rand.NewPCG(5, 6))
	for range 200 {
		h, s, y := newHessian(n), randomVector(rng, n), randomVector(rng, n)
		h.b = randomDefinite(rng, n)
		along := mat.NewVecDense(n, s)
		floor := 0.2 * mat.Inner(along, dense(h.b), along)
		h.update(s, y)

		var bs mat.VecDense
		bs.MulVec(dense(h.b), along)
		if floats.Dot(s, y) >= floor {
			if !floats.EqualApprox(bs.RawVector().Data, y, 1e-10) {
				t.Fatalf("Bs = %v, want %v", bs.RawVector().Data, y)
			}
		} else if got := mat.Dot(&bs, along); !(math.Abs(got-floor) <= 1e-10) {
			t.Fatalf("sᵀBs = %v, want %v", got, floor)
		}
		if !new(mat.Cholesky).Factorize(mat.NewSymDense(n, slices.Concat(h.b...))) {
			t.Fatalf("%v is not positive definite", h.b)
		}
	}
}
