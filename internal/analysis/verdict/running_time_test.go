package verdict

import (
	"math/rand/v2"
	"testing"

	"github.com/antbench/antbench/internal/experiment/metric"
	"github.com/antbench/antbench/internal/experiment/study"
)

// restarts returns 15 runs that each need an exponential time, within a budget of 1,000.
func restarts(rng *rand.Rand, mean float64) metric.Sample {
	s := metric.Sample{Timed: true, Bound: new(0.0)}
	for range 15 {
		if time := mean * rng.ExpFloat64(); time <= 1000 {
			s.Values = append(s.Values, time)
		} else {
			s.Missed = append(s.Missed, 1000)
		}
	}
	return s
}

func judgeRunningTime(ours metric.Sample, printed float64) Verdict {
	ert, _ := metric.Named(metric.ERT, &study.Study{})
	forecast := Simulate(ours, RoughExperiments, 15, ert.Reduce(study.Row{}), 1)
	rule := Rule{Tolerance: ert.Tolerance(), Bound: ours.Bound}
	v, _ := rule.Judge(ours.ERT(), forecast, study.Printed{Legible: true, Value: printed})
	return v
}

func TestRuleOnExpectedRunningTimes(t *testing.T) {
	const cases = 60
	rng := rand.New(rand.NewPCG(1, 2))
	for _, mean := range []float64{100, 500, 2000, 10_000} { // nearly all runs succeed, down to a tenth
		var wronglyRejected, fasterRejected int
		for range cases {
			ours := restarts(rng, mean)
			if judgeRunningTime(ours, restarts(rng, mean).ERT()).Disagrees() {
				wronglyRejected++
			}
			if judgeRunningTime(ours, restarts(rng, mean/30).ERT()) == Worse {
				fasterRejected++
			}
		}
		t.Logf("mean %v: %d of %d true repeats rejected, and %d of a rival 30 times as fast", mean, wronglyRejected, cases, fasterRejected)
		if wronglyRejected > cases/30 || fasterRejected < cases*9/10 {
			t.Fail()
		}
	}
}

func TestRuleWhereNoRunReachesTheTarget(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 2))
	never, always := restarts(rng, 1e12), restarts(rng, 1)
	for _, c := range []struct {
		ours    metric.Sample
		printed float64
		want    Verdict
	}{{never, metric.Never, Matches}, {never, 1e5, Undecided}, {never, 100, Worse}, {always, metric.Never, Better}} {
		if got := judgeRunningTime(c.ours, c.printed); got != c.want {
			t.Errorf("%v against a printed %v is %s, want %s", c.ours.ERT(), c.printed, got, c.want)
		}
	}
}
