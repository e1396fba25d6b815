package stats

// bisect returns the point between low and high at which below turns from true
// to false, to the precision of a float64.
func bisect(low, high float64, below func(float64) bool) float64 {
	for {
		mid := (low + high) / 2
		switch {
		case mid == low || mid == high:
			return mid
		case below(mid):
			low = mid
		default:
			high = mid
		}
	}
}
