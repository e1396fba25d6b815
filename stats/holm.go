package stats

import "fmt"

// Holm returns a family of p-values adjusted by Holm's step-down method, in the
// order given. Rejecting the hypotheses whose adjusted value is at most α keeps
// the chance of any false rejection within α, however the tests are related.
func Holm(p []float64) ([]float64, error) {
	if err := checkSample("p", p); err != nil {
		return nil, err
	}
	for i, v := range p {
		if err := checkProbability(fmt.Sprintf("p[%d]", i), v); err != nil {
			return nil, err
		}
	}
	adjusted := make([]float64, len(p))
	var highest float64
	for step, i := range ascending(p) {
		highest = max(highest, float64(len(p)-step)*p[i])
		adjusted[i] = min(1, highest)
	}
	return adjusted, nil
}
