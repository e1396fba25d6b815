package verdict

import (
	"math"
	"math/rand/v2"
	"slices"

	"gonum.org/v1/gonum/stat/distuv"

	"github.com/antbench/antbench/internal/experiment/metric"
)

const (
	// Experiments is how many repeats of the paper's experiment are simulated for a verdict.
	Experiments = 2000
	// RoughExperiments is how many do where the 99% interval decides nothing.
	RoughExperiments = 400
	// tail is the probability beyond each end of an interval.
	tail = 0.005
)

// A Forecast is what a paper would print if it ran our implementation.
type Forecast struct {
	// Outcomes holds the printed number of each simulated experiment.
	Outcomes []float64
	// Low and High bound 99% of what can be expected.
	Low, High float64
	// Runs is ours, and PaperRuns the paper's.
	Runs, PaperRuns int
}

// Simulate forecasts experiments of paperRuns runs, each reduced to one number.
// The same arguments give the same bits.
func Simulate(s metric.Sample, experiments, paperRuns int, reduce func([]float64) float64, seed uint64) Forecast {
	rng := rand.New(rand.NewPCG(seed, 0))
	if len(s.Missed) > 0 {
		return NewForecast(runningTimes(s, rng, experiments, paperRuns), s.Runs(), paperRuns)
	}
	fill := sampler(s, rng, paperRuns)
	outcomes, runs := make([]float64, experiments), make([]float64, paperRuns)
	for i := range outcomes {
		fill(runs)
		outcomes[i] = reduce(runs)
	}
	return NewForecast(outcomes, len(s.Values), paperRuns)
}

// NewForecast bounds the outcomes of experiments simulated from so many runs.
func NewForecast(outcomes []float64, runs, paperRuns int) Forecast {
	// A small sample understates its spread, so the ends move out as far as
	// Student's t lies beyond the normal.
	t := distuv.StudentsT{Sigma: 1, Nu: float64(max(1, runs-1))}.Quantile(tail)
	outside := int(distuv.UnitNormal.CDF(t) * float64(len(outcomes)))
	sorted := slices.Sorted(slices.Values(outcomes))
	return Forecast{Outcomes: outcomes, Low: sorted[outside], High: sorted[len(sorted)-1-outside], Runs: runs, PaperRuns: paperRuns}
}

func sampler(s metric.Sample, rng *rand.Rand, size int) func(runs []float64) {
	if s.Binary {
		return successSampler(rng, s.Values)
	}
	if s.Bound == nil {
		return newPopulation(s.Values, false).sampler(rng, size)
	}
	bound, farthest := *s.Bound, 0.0
	distances := make([]float64, len(s.Values))
	for i, v := range s.Values {
		if distances[i] = math.Abs(v - bound); distances[i] > math.Abs(farthest) {
			farthest = v - bound
		}
	}
	fill, limit := newPopulation(distances, true).sampler(rng, size), math.Inf(1)
	if s.Start != nil {
		limit = max(math.Abs(*s.Start-bound), math.Abs(farthest))
	}
	return func(runs []float64) {
		fill(runs)
		for i, distance := range runs {
			runs[i] = bound + math.Copysign(min(distance, limit), farthest)
		}
	}
}

// runningTimes simulates the expected running time of experiments in which some runs
// miss their target. Which of them do is drawn as for a count of successes. If none of
// ours succeeded, a success is taken to cost nothing, which can only widen the interval.
func runningTimes(s metric.Sample, rng *rand.Rand, experiments, size int) []float64 {
	fillSuccesses := successSampler(rng, append(slices.Repeat([]float64{1}, len(s.Values)), make([]float64, len(s.Missed))...))
	fillTimes := func([]float64) {}
	if len(s.Values) > 0 {
		fillTimes = sampler(s, rng, size)
	}
	outcomes := make([]float64, experiments)
	successes := make([]float64, size)
	times := make([]float64, size)
	var repeat metric.Sample
	for i := range outcomes {
		fillSuccesses(successes)
		fillTimes(times)
		repeat.Values, repeat.Missed = repeat.Values[:0], repeat.Missed[:0]
		for run, success := range successes {
			if success == 1 {
				repeat.Values = append(repeat.Values, times[run])
			} else {
				repeat.Missed = append(repeat.Missed, s.Missed[rng.IntN(len(s.Missed))])
			}
		}
		outcomes[i] = repeat.ERT()
	}
	return outcomes
}
