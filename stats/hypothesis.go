package stats

import (
	"fmt"
	"math"

	"gonum.org/v1/gonum/stat/distuv"
)

// An Alternative is the hypothesis that a small p-value supports.
type Alternative int

// The alternatives, for samples x and y or their differences x − y.
const (
	TwoSided Alternative = iota // x tends to differ from y, either way
	Less                        // x tends to be less than y
	Greater                     // x tends to be greater than y
)

func (a Alternative) check() error {
	if a < TwoSided || a > Greater {
		return fmt.Errorf("stats: unknown alternative %d", a)
	}
	return nil
}

// A Method is a way to compute the p-value of a rank test.
type Method int

// The methods. A result names the one used, which is never Auto.
const (
	Auto   Method = iota // Exact for samples of up to 50, Normal above
	Exact                // the permutation distribution of the observed midranks
	Normal               // the normal distribution with that mean and variance
)

// maxAutoExact is the largest sample for which Auto means Exact.
const maxAutoExact = 50

// String returns the method's name as a report would print it.
func (m Method) String() string {
	switch m {
	case Auto:
		return "auto"
	case Exact:
		return "exact"
	case Normal:
		return "normal approximation"
	default:
		return fmt.Sprintf("Method(%d)", int(m))
	}
}

func (m Method) check() error {
	if m < Auto || m > Normal {
		return fmt.Errorf("stats: unknown method %d", m)
	}
	return nil
}

// resolve returns the method to use on a sample of size n.
func (m Method) resolve(n int) Method {
	switch {
	case m != Auto:
		return m
	case n <= maxAutoExact:
		return Exact
	default:
		return Normal
	}
}

// normalP returns the p-value of a statistic that lies shift above its mean.
func normalP(shift, variance float64, alternative Alternative, continuity bool) float64 {
	if variance == 0 {
		return 1 // the statistic can take no other value
	}
	var correction float64
	if continuity {
		correction = 0.5
	}
	// Only lower tails: 1 − CDF would round a small p-value to 0.
	null := distuv.Normal{Sigma: math.Sqrt(variance)}
	switch alternative {
	case Less:
		return null.CDF(correction + shift)
	case Greater:
		return null.CDF(correction - shift)
	default:
		return min(1, 2*null.CDF(correction-math.Abs(shift)))
	}
}
