package metric

import (
	"math"
	"testing"

	"github.com/antbench/antbench/algorithms"
	"github.com/antbench/antbench/internal/experiment/study"
	"github.com/antbench/antbench/problems"
)

func TestMetricsOnValuesWorkedByHand(t *testing.T) {
	runs := []Run{
		{Best: 2, Evaluations: 10},
		{Best: 4, Evaluations: 10},
		{Best: 9, Evaluations: 10, Metrics: []problems.Metric{
			{Name: algorithms.IterationsToTarget, Value: 7}, {Name: algorithms.TuningEvaluations, Value: 30}, {Name: "alpha", Value: 3},
		}},
	}
	runs[2].Metrics = append(runs[2].Metrics, problems.Metric{Name: algorithms.EvaluationsToTarget, Value: 9})
	low := study.Row{Optimum: new(1.0), Target: new(2.0)}
	high := study.Row{Maximize: true, Optimum: new(10.0), Target: new(4.0)}
	for name, want := range map[string][2]float64{ // minimised, maximised
		"mean_best": {5, 5}, "median_best": {4, 4}, "best": {2, 9}, "worst": {9, 2},
		"variance": {13, 13}, "std_dev": {math.Sqrt(13), math.Sqrt(13)}, "relative_error": {1.5, 4. / 9},
		"successes_of_30": {10, 10}, "evaluations_to_target": {9, 9}, "mean_rpd": {400, 50}, "mean_iterations_to_optimum": {7, 7},
		"mean_evaluations": {20, 20}, "alpha": {3, 3},
	} {
		m, _ := Named(name, &study.Study{})
		for i, row := range []study.Row{low, high} {
			for r := range runs {
				runs[r].Optimum = row.Optimum
			}
			if got := m.Reduce(row)(m.Sample(row, runs).Values); !(math.Abs(got-want[i]) <= 1e-13) {
				t.Errorf("%s, maximised %v: got %v, want %v", name, row.Maximize, got, want[i])
			}
		}
	}
}

func TestSpreadsAndMeansSurviveExtremes(t *testing.T) {
	population, _ := Named("std_dev", &study.Study{PopulationSpread: true})
	if got := population.Reduce(study.Row{})([]float64{1e-200, 3e-200}); !(math.Abs(got/1e-200-1) <= 1e-15) {
		t.Errorf("deviation = %v", got)
	}
	if got := mean([]float64{1e308, 1.5e308}); got != 1.25e308 {
		t.Errorf("mean = %v", got)
	}
	if got := deviationOf([]float64{0.1, 0.1, 0.1}, false); got != 0 {
		t.Errorf("equal values deviate by %v", got)
	}
}

func TestWhatUnknownRunsCanDo(t *testing.T) {
	const open = math.MaxFloat64
	known, solved := Sample{Values: []float64{2, 4, 6}}, study.Row{Optimum: new(0.0)}
	for _, c := range []struct {
		name      string
		row       study.Row
		low, high float64
	}{
		{MeanBest, study.Row{}, -open, open},
		{MeanBest, solved, 3, open},
		{MeanBest, study.Row{Maximize: true, Optimum: new(8.0)}, -open, 5},
		{MedianBest, solved, 3, 5},
		{Best, solved, 0, 2},
		{StdDev, solved, 0, open},
		{"accuracy", study.Row{}, 3, 28},
	} {
		m, _ := Named(c.name, &study.Study{})
		if low, high := m.Possible(c.row, known, 1); low != c.low || high != c.high {
			t.Errorf("%s on %+v: got %v to %v, want %v to %v", c.name, c.row, low, high, c.low, c.high)
		}
	}
}
