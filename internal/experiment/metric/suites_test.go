package metric

import (
	"math"
	"testing"

	"github.com/antbench/antbench/algorithms"
	"github.com/antbench/antbench/internal/experiment/study"
	"github.com/antbench/antbench/problems"
)

// pooled returns three runs on two instances, whose errors are 0.25, 2 and 7.
// Only the first is within the target error.
func pooled(sign float64) (study.Row, []Run) {
	row := study.Row{Maximize: sign < 0, TargetError: new(0.5), Instances: []study.Instance{
		{Number: 1, Optimum: new(100.0), Target: new(100 + sign/2)},
		{Number: 2, Optimum: new(-50.0), Target: new(-50 + sign/2)},
	}}
	var runs []Run
	for i, distance := range []float64{0.25, 2, 7} {
		optimum := row.OfRun(i + 1).Optimum
		runs = append(runs, Run{Best: *optimum + sign*distance, Evaluations: 1000, Optimum: optimum, Maximize: sign < 0, TargetError: 0.5})
	}
	runs[0].Metrics = []problems.Metric{{Name: algorithms.EvaluationsToTarget, Value: 300}}
	return row, runs
}

func TestErrorsAreMeasuredFromEachRunsOwnOptimum(t *testing.T) {
	for name, want := range map[string]float64{"mean_error": 3, "median_error": 2, "variance": 13, "std_dev": math.Sqrt(13), "ert": 2300} {
		m, _ := Named(name, &study.Study{})
		for _, sign := range []float64{1, -1} {
			row, runs := pooled(sign)
			if got, undefined := m.Value(row, m.Sample(row, runs)); !(math.Abs(got-want) <= 1e-13) || m.Sign(row) != 1 {
				t.Errorf("%s, maximised %v: got %v %s, want %v", name, row.Maximize, got, undefined, want)
			}
		}
	}
}

func TestRunningTimesThatAreNotKnown(t *testing.T) {
	m, _ := Named(ERT, &study.Study{})
	row, runs := pooled(1)
	if _, undefined := m.Value(row, m.Sample(row, runs[1:])); undefined != "no run reached the target" {
		t.Errorf("without a success, it is %q", undefined)
	}
	if low, high := m.Possible(row, m.Sample(row, runs), 3); low != 2300.0/4 || high != Never {
		t.Errorf("with three more runs, it lies from %v to %v", low, high)
	}
}
