package acor

import "math"

// A column holds the archive's values of one coordinate.
type column struct {
	values    []float64
	low, high float64
}

// load takes coordinate j of the kernels' centres.
func (c *column) load(kernels []kernel, j int) {
	low, high := math.Inf(1), math.Inf(-1)
	for rank := range kernels {
		y := kernels[rank].center[j]
		c.values[rank], low, high = y, min(low, y), max(high, y)
	}
	c.low, c.high = low, high
}

// metrics holds each [Distance] from x to a column, except Manhattan, whose sums
// the archive keeps up to date.
var metrics = [...]func(c *column, x float64) float64{
	MinkowskiHalf:    (*column).minkowskiHalf,
	Euclidean:        (*column).euclidean,
	Minkowski3:       (*column).minkowski3,
	Minkowski4:       (*column).minkowski4,
	Minkowski5:       (*column).minkowski5,
	SquaredEuclidean: (*column).squaredEuclidean,
	Chebyshev:        (*column).chebyshev,
	BrayCurtis:       (*column).brayCurtis,
	Canberra:         (*column).canberra,
}

// divisor turns a distance into an average over the archive's other members.
func (s Standard) divisor() float64 {
	others := float64(s.Archive - 1)
	if s.Average == OutsideRoot {
		return others
	}
	switch s.Distance {
	case MinkowskiHalf:
		return others * others
	case Euclidean:
		return math.Sqrt(others)
	case Minkowski3:
		return root(others, 3)
	case Minkowski4:
		return math.Sqrt(math.Sqrt(others))
	case Minkowski5:
		return root(others, 5)
	case Chebyshev:
		return 1
	default:
		return others
	}
}

func (c *column) chebyshev(x float64) float64 { return max(x-c.low, c.high-x) }

func (c *column) minkowskiHalf(x float64) float64 {
	sum := 0.0
	for _, y := range c.values {
		sum += math.Sqrt(math.Abs(x - y))
	}
	return sum * sum
}

// unit returns the largest difference from x, and its inverse. Powers are summed
// in that unit: plain fifth powers would vanish, and end the search, at 1e-65.
func (c *column) unit(x float64) (unit, inverse float64) {
	unit = max(c.chebyshev(x), 0x1p-1000)
	return unit, 1 / unit
}

func (c *column) euclidean(x float64) float64 {
	unit, inverse := c.unit(x)
	sum := 0.0
	for _, y := range c.values {
		d := (x - y) * inverse
		sum += float64(d * d)
	}
	return unit * math.Sqrt(sum)
}

func (c *column) minkowski3(x float64) float64 {
	unit, inverse := c.unit(x)
	sum := 0.0
	for _, y := range c.values {
		d := math.Abs(x-y) * inverse
		sum += float64(d * d * d)
	}
	return unit * root(sum, 3)
}

func (c *column) minkowski4(x float64) float64 {
	unit, inverse := c.unit(x)
	sum := 0.0
	for _, y := range c.values {
		d := (x - y) * inverse
		sum += float64((d * d) * (d * d))
	}
	return unit * math.Sqrt(math.Sqrt(sum))
}

func (c *column) minkowski5(x float64) float64 {
	unit, inverse := c.unit(x)
	sum := 0.0
	for _, y := range c.values {
		d := math.Abs(x-y) * inverse
		sum += float64((d * d) * (d * d) * d)
	}
	return unit * root(sum, 5)
}

func (c *column) squaredEuclidean(x float64) float64 {
	sum := 0.0
	for _, y := range c.values {
		sum += float64((x - y) * (x - y))
	}
	return sum
}

func (c *column) brayCurtis(x float64) float64 {
	differences, sums := 0.0, 0.0
	for _, y := range c.values {
		differences += math.Abs(x - y)
		sums += x + y
	}
	return quotient(differences, math.Abs(sums))
}

func (c *column) canberra(x float64) float64 {
	sum, size := 0.0, math.Abs(x)
	for _, y := range c.values {
		sum += quotient(math.Abs(x-y), size+math.Abs(y))
	}
	return sum
}

// quotient is a/b, or 0 where that has no value.
func quotient(a, b float64) float64 {
	if q := a / b; !math.IsNaN(q) {
		return q
	}
	return 0
}

// root returns the n-th root of s, for n of 3 or 5, several times faster than
// Exp and Log would. Dividing the exponent gives a guess within 7%, and each of
// Halley's steps triples its digits.
func root(s float64, n int) float64 {
	if s == 0 {
		return 0
	}
	const one = 1023 << 52
	order := float64(n)
	y := math.Float64frombits(uint64(one + int64(float64(int64(math.Float64bits(s))-one)/order)))
	for range 3 {
		power := float64(y * y * y)
		if n == 5 {
			power = float64(power * (y * y))
		}
		y += 2 * y * (s - power) / (float64((order+1)*power) + float64((order-1)*s))
	}
	return y
}
