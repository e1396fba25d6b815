package compare

import (
	"math"
	"slices"

	"github.com/antbench/antbench/internal/analysis/ranking"
	"github.com/antbench/antbench/internal/input/scores"
)

// A match gives the costs of two algorithms on one problem: their scores, negated
// if higher is better. A cost is NaN if it is missing.
//
// Scores are compared two at a time, because what is fair depends on the pair: one
// algorithm's missing runs must not change the result between two others.
type match func(problem, a, b int) (ours, theirs float64)

func (r *Result) cost(score float64) float64 {
	if r.Maximize {
		return -score
	}
	return score
}

// asGiven takes the mean of whatever runs there are.
func (r *Result) asGiven(problem, a, b int) (ours, theirs float64) {
	return r.cost(r.table.Values[problem][a]), r.cost(r.table.Values[problem][b])
}

// onEqualRuns takes missing runs to be an algorithm's worst, and leaves out as
// many of the other's worst runs. Thus no algorithm gains by losing a run.
func (r *Result) onEqualRuns(problem, a, b int) (ours, theirs float64) {
	ours, theirs = r.asGiven(problem, a, b)
	if len(r.bestMeans) == 0 {
		return ours, theirs
	}
	if mean, ok := r.bestMeans[bestRuns{problem, a, r.table.Count(problem, b)}]; ok {
		ours = r.cost(mean)
	}
	if mean, ok := r.bestMeans[bestRuns{problem, b, r.table.Count(problem, a)}]; ok {
		theirs = r.cost(mean)
	}
	return ours, theirs
}

// missingLoses counts a missing score as the worst possible, and so too the mean
// of fewer runs than the other's, where the runs themselves are not known.
func (r *Result) missingLoses(problem, a, b int) (ours, theirs float64) {
	ours, theirs = r.onEqualRuns(problem, a, b)
	lacking := 0
	if r.onlyCountsRuns() {
		lacking = r.table.Count(problem, b) - r.table.Count(problem, a)
	}
	switch {
	case math.IsNaN(ours), lacking > 0:
		return math.Inf(1), theirs
	case math.IsNaN(theirs), lacking < 0:
		return ours, math.Inf(1)
	}
	return ours, theirs
}

// bestRuns names the n best runs of an algorithm on a problem.
type bestRuns struct{ problem, algorithm, n int }

// averageBestRuns works out the means that [Result.onEqualRuns] needs.
func (r *Result) averageBestRuns() {
	r.bestMeans = map[bestRuns]float64{}
	for problem, cells := range r.table.Runs {
		counts := make([]int, len(cells))
		for algorithm, runs := range cells {
			counts[algorithm] = len(runs)
		}
		slices.Sort(counts)
		for _, n := range slices.Compact(counts) {
			for algorithm, runs := range cells {
				if 0 < n && n < len(runs) {
					r.bestMeans[bestRuns{problem, algorithm, n}] = scores.Mean(r.bestFirst(runs)[:n])
				}
			}
		}
	}
}

func (r *Result) bestFirst(runs []float64) []float64 {
	sorted := slices.Sorted(slices.Values(runs))
	if r.Maximize {
		slices.Reverse(sorted)
	}
	return sorted
}

// tolerant makes a tie of costs that differ by no more than the tolerance.
func (r *Result) tolerant(m match) match {
	// The margin lets a tolerance of 0.1 cover 0.4 − 0.3, which is a little more in binary.
	limit := r.Tolerance * (1 + 1e-9)
	return func(problem, a, b int) (ours, theirs float64) {
		ours, theirs = m(problem, a, b)
		if math.Abs(ours-theirs) <= limit {
			return ours, ours
		}
		return ours, theirs
	}
}

// source hands a match to the tests.
func (r *Result) source(m match) ranking.Source {
	m = r.tolerant(m)
	return func(a, b int) (ours, theirs []float64) {
		for problem := range r.table.Problems {
			x, y := m(problem, a, b)
			ours, theirs = append(ours, x), append(theirs, y)
		}
		return ours, theirs
	}
}

// matchesMatter reports whether the scores alone do not give the order on a problem.
func (r *Result) matchesMatter() bool { return r.Tolerance > 0 || len(r.bestMeans) > 0 }

// standings orders the algorithms on each problem, the lowest first. Where
// matches matter, that is by the matches lost, with a tie counting as half.
func (r *Result) standings() ranking.Scores {
	standings := make(ranking.Scores, len(r.table.Problems))
	for problem, row := range r.table.Values {
		standings[problem] = make([]float64, len(row))
		for a, score := range row {
			standings[problem][a] = r.cost(score)
			if r.matchesMatter() && !math.IsNaN(score) {
				standings[problem][a] = r.matchesLost(problem, a)
			}
		}
	}
	return standings
}

func (r *Result) matchesLost(problem, a int) float64 {
	m, lost := r.tolerant(r.onEqualRuns), 0.0
	for b := range r.table.Algorithms {
		switch ours, theirs := m(problem, a, b); {
		case ours > theirs:
			lost++
		case ours == theirs:
			lost += 0.5
		}
	}
	return lost
}
