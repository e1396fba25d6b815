package stats

import "slices"

// A12 returns Vargha and Delaney's effect size, P(x > y) + P(x = y)/2 for a
// value drawn from each sample. It is 0.5 when neither sample tends to be the
// larger; when lower scores are better, a value below 0.5 favours x.
func A12(x, y []float64) (float64, error) {
	if err := checkSamples(x, y); err != nil {
		return 0, err
	}
	ranks := midranks(slices.Concat(x, y))
	return uStatistic(ranks[:len(x)]) / (float64(len(x)) * float64(len(y))), nil
}
