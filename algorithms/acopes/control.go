package acopes

import (
	"cmp"
	"math"
	"math/rand/v2"

	"github.com/antbench/antbench/algorithms"
	"github.com/antbench/antbench/problems"
)

// A Negative says how Eq. 9 deposits an F below 0, which is the usual case: the
// kurtosis of a curve with a few spikes outweighs its sum and peak.
type Negative int

// The treatments of a negative F. Neither deposits less than nothing.
const (
	Shift Negative = iota // if the uniform test's best F is negative, raise every F by twice its size
	Clip                  // leave F as it is
)

// Control is ACOP_ES (Section IV). From the best group of Table I, an outer
// colony searches a window round each of α, β, ρ and M for the highest F
// (Eqs. 6-9), and the windows follow the best point (Eq. 10).
//
// Where the paper is silent:
//   - it gives no value of any parameter, so all defaults are assumed;
//   - F is that of one trial, and the uniform test is judged as [Start] says;
//   - the uniform test's best stands until a window beats its F;
//   - pheromone starts at 1 in each group;
//   - M is rounded, and at least 1.
//
// Eq. 10 lets a window reach the ends of Eq. 5's open ranges, and three groups of
// Table I lie on them. No such point is ever the choice.
//
// It reports its choice, "outer_iterations", and "converged_at": the outer
// iteration in which the best F last rose, or 0. It logs the series "tuning",
// whose iteration 0 is the uniform test if Eq. 5 allows its best, and "windows".
type Control struct {
	tuner
	A        float64   `param:"a" range:"[0, 100]" help:"weight of pheromone in the outer colony"`
	B        float64   `param:"b" range:"[0, 100]" help:"weight of the distance from the first window"`
	C        float64   `param:"c" range:"[0, 1)" help:"share of pheromone that evaporates in an outer iteration"`
	E        int       `param:"e" range:"[1, 10000]" help:"trials in an outer iteration"`
	K2       int       `param:"k2" range:"[1, 10000]" help:"outer iterations in a group of windows"`
	K3       int       `param:"k3" range:"[1, 10000]" help:"groups in a row without a translation that end the search"`
	Weights  []float64 `param:"weights" range:"(0, 1)" help:"λ: shares of sum, peak and kurtosis in F"`
	Q        float64   `param:"q" range:"[0, 1e100]" help:"divides F in a deposit; 0 for the size of the uniform test's best F"`
	Negative Negative  `param:"negative" choices:"shift clip" help:"whether deposits are raised when F starts below 0"`
	Curve    Curve     `param:"curve" choices:"best-so-far iteration-best" help:"the packings whose evolutionary strength is judged"`
	Start    Start     `param:"start" choices:"merit profit" help:"the first window lies around the group of Table I with the best F, or the best mean profit"`
}

const (
	convergedAt     = "converged_at"
	outerIterations = "outer_iterations"
)

// Tune implements [algorithms.Tuner].
func (c Control) Tune(trials *algorithms.Trials, rng *rand.Rand) (algorithms.Tuning, error) {
	score, err := byMerit(trials, c.Weights, c.Curve)
	if err != nil {
		return algorithms.Tuning{}, err
	}
	s := search{Control: c, score: score, spent: trials.Evaluations, rng: rng}
	if err := s.run(c.Start.judge(trials, score)); err != nil {
		return algorithms.Tuning{}, err
	}
	choice := s.best.point.aco()
	choice.Curve = c.Curve
	return algorithms.Tuning{
		Algorithm: choice,
		Metrics: append(choice.metrics(),
			problems.Metric{Name: convergedAt, Value: float64(s.improvedAt)},
			problems.Metric{Name: outerIterations, Value: float64(s.iterations)}),
		Series: []algorithms.Series{s.progress, s.path},
	}, nil
}

// A search is the state of one tuning.
type search struct {
	Control
	score objective
	spent func() int
	rng   *rand.Rand

	start, best            candidate
	iterations, improvedAt int
	progress, path         algorithms.Series
}

// begin runs the uniform test, and finds the F of its best group.
func (s *search) begin(judge objective) (err error) {
	s.start, err = uniformTest(judge)
	if err == nil && s.Start != ByMerit {
		s.start.score, err = s.score(s.start.point.aco())
	}
	s.best = s.start
	return err
}

// run is the outline of Section IV-C. Its uniform test is scored by judge.
func (s *search) run(judge objective) error {
	if err := s.begin(judge); err != nil {
		return err
	}
	s.progress = algorithms.Series{Name: "tuning", Columns: []string{"iteration", "best F"}}
	s.path = algorithms.Series{Name: "windows", Columns: []string{"group", "α", "β", "ρ", "M"}}
	if s.start.point.allowed() {
		s.record(&s.progress, 0, s.best.score)
	} else {
		s.best.score = math.Inf(-1)
	}
	centre := centreOn(s.start.point)
	for group, still := 0, 0; still < s.K3; group++ {
		s.record(&s.path, float64(group), centre[0], centre[1], centre[2], centre[3])
		if err := s.explore(centre); err != nil {
			return err
		}
		still++
		if next := centreOn(s.best.point); next != centre {
			centre, still = next, 0
		}
	}
	return nil
}

// explore searches one group of windows.
func (s *search) explore(centre point) error {
	var windows [len(centre)]window
	for k := range windows {
		windows[k] = newWindow(centreOn(s.start.point), centre, k)
	}
	for range s.K2 {
		leader, route, err := s.sendAnts(&windows)
		if err != nil {
			return err
		}
		for k, y := range route {
			windows[k].update(s.C, y, s.deposit(leader.score))
		}
		if s.iterations++; leader.score > s.best.score {
			s.best, s.improvedAt = leader, s.iterations
		}
		s.record(&s.progress, float64(s.iterations), s.best.score)
	}
	return nil
}

// sendAnts returns the best choice of one iteration, and its grid points.
func (s *search) sendAnts(windows *[4]window) (leader candidate, best [4]int, err error) {
	var odds [4][]float64
	for k := range windows {
		odds[k] = windows[k].odds(s.A, s.B)
	}
	leader.score = math.Inf(-1)
	for range s.E {
		var c candidate
		var route [4]int
		for k := range windows {
			route[k] = spin(s.rng, odds[k])
			c.point[k] = windows[k].values[route[k]]
		}
		if c.score, err = s.score(c.point.aco()); err != nil {
			break
		}
		if c.score > leader.score {
			leader, best = c, route
		}
	}
	return leader, best, err
}

// deposit is F/Q of Eq. 9.
func (s *search) deposit(f float64) float64 {
	const most = 1e100 // keeps pheromone finite however small Q is
	size := math.Abs(s.start.score)
	if s.Negative == Shift {
		f += size - s.start.score
	}
	return min(max(0, f)/cmp.Or(s.Q, size, 1), most)
}

func (s *search) record(series *algorithms.Series, values ...float64) {
	series.Evaluations = append(series.Evaluations, s.spent())
	series.Values = append(series.Values, values...)
}
