package stats

// sum adds from left to right, where floats.Sum's order depends on the processor.
func sum(x []float64) float64 {
	var total float64
	for _, v := range x {
		total += v
	}
	return total
}

// sumSquares returns Σ(x[i] − centre)².
func sumSquares(x []float64, centre float64) float64 {
	var total float64
	for _, v := range x {
		d := v - centre
		total += float64(d * d)
	}
	return total
}
