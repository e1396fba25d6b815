package problems

// A Direction says which values of a metric are better.
type Direction string

// The directions, as a spec writes them.
const (
	Lower  Direction = "lower"
	Higher Direction = "higher"
)
