package bitgraph

import (
	"math"
	"slices"

	"github.com/antbench/antbench/algorithms"
)

// A journal logs what the paper's Figs. 4 and 5 show.
type journal struct {
	candidates, periods *algorithms.Probe
}

func newJournal(task *algorithms.Task) journal {
	var j journal
	if task.Dim() <= 2 {
		j.candidates = task.Log("candidates", []string{"period", "x1", "x2"}[:1+task.Dim()]...)
	}
	j.periods = task.Log("periods", "period", "best of the period")
	return j
}

func (j journal) candidate(period int, x []float64) {
	if j.candidates != nil {
		j.candidates.Record(append([]float64{float64(period)}, x...)...)
	}
}

func (j journal) period(period int, costs []float64) {
	if j.periods == nil || len(costs) == 0 {
		return
	}
	if best := slices.Min(costs); !math.IsInf(best, 1) {
		j.periods.Record(float64(period), best)
	}
}
