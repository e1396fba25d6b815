package cells

import (
	"cmp"
	"fmt"
	"hash/fnv"

	"github.com/antbench/antbench/internal/analysis/verdict"
	"github.com/antbench/antbench/internal/experiment/metric"
	"github.com/antbench/antbench/internal/experiment/study"
	"github.com/antbench/antbench/internal/output/format"
	"github.com/antbench/antbench/stats"
)

// A Judgement sets one of our numbers beside the printed one.
type Judgement struct {
	Value    float64
	Measured bool              // if not, there is no value
	Forecast *verdict.Forecast // nil if there is none
	Printed  study.Printed
	Verdict  verdict.Verdict
	Note     string
}

// Judge works out a metric of some runs, and judges a printed value by it.
func (res *Results) Judge(m metric.Metric, row study.Row, runs Runs, printed study.Printed) Judgement {
	j := Judgement{Printed: printed, Verdict: verdict.NotRun}
	if len(runs.Done) == 0 {
		return j
	}
	j.Verdict = verdict.Unprinted
	if printed.Legible {
		j.Verdict = verdict.Undecided
	}
	sample := m.Sample(row, runs.Done)
	if sample.Binary { // a run that failed is no success
		sample.Values = append(sample.Values, make([]float64, len(runs.Failed))...)
	}
	value, undefined := m.Value(row, sample)
	j.Value, j.Measured = value, undefined == ""
	switch {
	case res.series != nil && (!printed.Legible || res.series.ValuesOnly):
		return j
	case j.Measured:
	case sample.Timed && printed.Legible: // that no run reaches the target is a result too
		value = metric.Never
	default:
		j.Note = undefined
		return j
	}
	forecast := res.forecast(m, row, runs, sample, printed)
	if j.Measured {
		j.Forecast = forecast
	}
	if len(runs.Failed) == 0 { // the survivors alone say nothing about a paper
		rule := verdict.Rule{
			Tolerance:      res.Study.Published.Tolerance,
			HigherIsBetter: m.Sign(row) < 0,
			Undirected:     !m.HasDirection(),
			Bound:          m.Bound(row),
		}
		j.Verdict, j.Note = rule.Judge(value, *forecast, printed)
	}
	switch {
	case sample.Binary:
		j.Note = format.Notes(j.Note, successesOf(sample.Values, 0).String())
	case m.IsOverSuccesses(row):
		j.Note = format.Notes(j.Note, fmt.Sprintf("%d of %d runs reached the target", len(sample.Values), len(runs.Done)+len(runs.Failed)))
	}
	return j
}

func (res *Results) forecast(m metric.Metric, row study.Row, runs Runs, sample metric.Sample, printed study.Printed) *verdict.Forecast {
	published := res.Study.Published
	// With no paper, the interval is for a repeat of our own experiment. Either
	// would have had the measurement in the same share of its runs.
	paperRuns := cmp.Or(published.Runs, min(len(runs.Done), 1000))
	if sample.Runs() < len(runs.Done) {
		paperRuns = max(1, paperRuns*sample.Runs()/len(runs.Done))
	}
	experiments := verdict.RoughExperiments
	if printed.Legible || len(published.Summaries) > 0 {
		experiments = verdict.Experiments
	}
	simulate := func() verdict.Forecast {
		forecast := verdict.Simulate(sample, experiments, paperRuns, m.Reduce(row), seedOf(runs))
		if len(published.Summaries) == 0 {
			forecast.Outcomes = nil // only summaries need them, and a large table has many
		}
		return forecast
	}
	if res.series == nil {
		return new(simulate())
	}
	return new(res.series.forecast(forecastKey{m.Name, row.Maximize, digestOf(sample), experiments, paperRuns, seedOf(runs)}, simulate))
}

func seedOf(runs Runs) uint64 {
	hash := fnv.New64a()
	hash.Write([]byte(runs.Key))
	return hash.Sum64()
}

// PrintedNote returns what the transcription says about a printed value, if anything.
func PrintedNote(p study.Printed) string {
	if p.Note == "" {
		return ""
	}
	return "printed value: " + p.Note
}

// Successes is how many runs reached the target.
type Successes struct {
	Count, Runs int
	// Rate is the exact 95% interval of the probability of success.
	Rate stats.Interval
}

// Successes counts a cell of a table of successes. A run that failed is no success.
func (res *Results) Successes(table Table, r, c int) Successes {
	return successesOf(res.Sample(table, r, c).Values, len(res.Runs[r][c].Failed))
}

func successesOf(outcomes []float64, failed int) Successes {
	s := Successes{Runs: len(outcomes) + failed}
	for _, outcome := range outcomes {
		s.Count += int(outcome)
	}
	s.Rate, _ = stats.ClopperPearson(s.Count, s.Runs, 0.95) // a spec allows no more runs than it does
	return s
}

func (s Successes) String() string {
	return fmt.Sprintf("%d of %d runs succeeded; exact 95%% interval %.1f%% to %.1f%%", s.Count, s.Runs, 100*s.Rate.Low, 100*s.Rate.High)
}
