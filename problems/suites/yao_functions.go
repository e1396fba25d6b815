package suites

import (
	"math"

	"github.com/antbench/antbench/internal/numeric/fmath"
	"github.com/antbench/antbench/internal/numeric/vec"
)

// The functions that only Yao, Liu and Lin's suite has.

func sizes(x vec.Block) vec.Block { return x.Excess(0) }

// sumAndProduct is Σ |xᵢ| + Π |xᵢ|.
func sumAndProduct(x vec.Block) vec.Block {
	size := sizes(x)
	return plus(size.Sum(), 1, size.Product())
}

// runningSums is Σ (x₁ + … + xᵢ)².
func runningSums(x []float64) (total float64) {
	sum := 0.0
	for _, v := range x {
		sum += v
		total += square(sum)
	}
	return total
}

// largestSize is max |xᵢ|. Adding 0·Σ xᵢ keeps a NaN from being passed over.
func largestSize(x vec.Block) vec.Block { return plus(sizes(x).Max(), 0, x.Sum()) }

// steps is Σ ⌊xᵢ + ½⌋².
func steps(x vec.Block) vec.Block {
	return x.Map(func(v float64) float64 { return math.Floor(v + 0.5) }).SumSquares()
}

// quartic is Σ i xᵢ⁴.
func quartic(x vec.Block) vec.Block { return x.Multiply(x).WeightedSquares(ordinals(x)) }

// schwefel is −Σ xᵢ sin √|xᵢ|.
func schwefel(x vec.Block) vec.Block { return x.Schwefel(0).Sum() }

// walls adds 100 Σ max(0, |xᵢ| − limit)⁴ to a value.
func walls(value, x vec.Block, limit float64) vec.Block {
	excess := x.Excess(limit)
	return plus(value, 100, excess.Multiply(excess).SumSquares())
}

// chained is Σ zᵢ² + weight·(w₁ + Σ zᵢ² wᵢ₊₁), where wᵢ = sin²(π·frequency·zᵢ).
func chained(z vec.Block, frequency, weight float64) vec.Block {
	n, waves := z.Len(), z.SinSquared(frequency)
	coupled := z.Slice(0, n-1).WeightedSquares(waves.Slice(1, n))
	return plus(z.SumSquares(), weight, plus(coupled, 1, waves.Slice(0, 1)))
}

// firstPenalised is lowest at (−1, …, −1). The paper's y is z + 1.
func firstPenalised(x vec.Block) vec.Block {
	z := scaled(x, 0.25, 0.25)
	return walls(scaled(chained(z, 1, 10), math.Pi/float64(x.Len()), 0), x, 10)
}

// secondPenalised is lowest at (1, …, 1).
func secondPenalised(x vec.Block) vec.Block {
	z := scaled(x, 1, -1)
	last := z.Slice(z.Len()-1, z.Len())
	return walls(scaled(plus(chained(z, 3, 1), 1, last.WeightedSquares(last.SinSquared(2))), 0.1, 0), x, 5)
}

// foxholes has 25 holes, 16 apart on a grid.
func foxholes(x []float64) float64 {
	sixth := func(v float64) float64 { return square(v * v * v) }
	sum := 1. / 500
	for j := range 25 {
		sum += 1 / (float64(j+1) + sixth(x[0]-float64(16*(j%5-2))) + sixth(x[1]-float64(16*(j/5-2))))
	}
	return 1 / sum
}

// kowalik is the squared error of a rational function at 11 measurements.
func kowalik(x []float64) (total float64) {
	measured := [...]float64{0.1957, 0.1947, 0.1735, 0.1600, 0.0844, 0.0627, 0.0456, 0.0342, 0.0323, 0.0235, 0.0246}
	for i, inverse := range [...]float64{0.25, 0.5, 1, 2, 4, 6, 8, 10, 12, 14, 16} {
		b := float64(1 / inverse)
		total += square(measured[i] - x[0]*b*(b+x[1])/math.FMA(b, b+x[2], x[3]))
	}
	return total
}

// sixHumpCamel is 4a² − 2.1a⁴ + a⁶/3 + ab − 4b² + 4b⁴.
func sixHumpCamel(x []float64) float64 {
	a2, b2 := square(x[0]), square(x[1])
	return float64(math.FMA(a2/3-2.1, a2, 4)*a2) + float64(x[0]*x[1]) + float64(4*(b2-1)*b2)
}

// branin is (b − 5.1a²/4π² + 5a/π − 6)² + 10(1 − 1/8π) cos a + 10.
func branin(x []float64) float64 {
	a := float64(x[0] / math.Pi)
	valley := math.FMA(math.FMA(-5.1/4, a, 5), a, x[1]-6)
	return square(valley) + math.FMA(10*(1-1/(8*math.Pi)), fmath.CosPi(a), 10)
}

// goldsteinPrice is the usual product of two polynomials, written in u = a + b + 1
// and v = 2a − 3b − 3. Both are 0 at the minimum, and nothing cancels there.
func goldsteinPrice(x []float64) float64 {
	u, v := x[0]+x[1]+1, math.FMA(2, x[0], math.FMA(-3, x[1], -3))
	first := math.FMA(u*u, math.FMA(math.FMA(3, u, -20), u, 36), 1)
	second := math.FMA(v*v, math.FMA(math.FMA(3, v, 20), v, 36), 3)
	return first * second
}

// A hartman function is four Gaussian wells.
type hartman struct{ steepness, centres [4][]float64 }

var (
	hartman3 = hartman{
		steepness: [4][]float64{{3, 10, 30}, {0.1, 10, 35}, {3, 10, 30}, {0.1, 10, 35}},
		centres:   [4][]float64{{0.3689, 0.1170, 0.2673}, {0.4699, 0.4387, 0.7470}, {0.1091, 0.8732, 0.5547}, {0.03815, 0.5743, 0.8828}},
	}
	hartman6 = hartman{
		steepness: [4][]float64{{10, 3, 17, 3.5, 1.7, 8}, {0.05, 10, 17, 0.1, 8, 14}, {3, 3.5, 1.7, 10, 17, 8}, {17, 8, 0.05, 10, 0.1, 14}},
		centres: [4][]float64{
			{0.1312, 0.1696, 0.5569, 0.0124, 0.8283, 0.5886},
			{0.2329, 0.4135, 0.8307, 0.3736, 0.1004, 0.9991},
			{0.2348, 0.1451, 0.3522, 0.2883, 0.3047, 0.6650}, // many programs have 0.1415, which moves the minimum
			{0.4047, 0.8828, 0.8732, 0.5743, 0.1091, 0.0381},
		},
	}
)

func (h hartman) at(x []float64) (total float64) {
	for i, depth := range [...]float64{1, 1.2, 3, 3.2} {
		distance := 0.0
		for j, v := range x {
			distance = math.FMA(h.steepness[i][j], square(v-h.centres[i][j]), distance)
		}
		total = math.FMA(-depth, fmath.QuickExp(-distance), total)
	}
	return total
}

var shekelWells = []struct {
	centre [4]float64
	width  float64
}{
	{[4]float64{4, 4, 4, 4}, 0.1},
	{[4]float64{1, 1, 1, 1}, 0.2},
	{[4]float64{8, 8, 8, 8}, 0.2},
	{[4]float64{6, 6, 6, 6}, 0.4},
	{[4]float64{3, 7, 3, 7}, 0.4},
	{[4]float64{2, 9, 2, 9}, 0.6},
	{[4]float64{5, 5, 3, 3}, 0.3},
	{[4]float64{8, 1, 8, 1}, 0.7},
	{[4]float64{6, 2, 6, 2}, 0.5},
	{[4]float64{7, 3.6, 7, 3.6}, 0.5},
}

// shekel is −Σ 1/(|x − centre|² + width), over the first so many wells.
func shekel(wells int) func(x []float64) float64 {
	return func(x []float64) (total float64) {
		for _, well := range shekelWells[:wells] {
			distance := well.width
			for j, v := range well.centre {
				distance += square(x[j] - v)
			}
			total -= 1 / distance
		}
		return total
	}
}
