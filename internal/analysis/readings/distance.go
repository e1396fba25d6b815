package readings

import (
	"math"
	"slices"

	"github.com/antbench/antbench/internal/analysis/cells"
	"github.com/antbench/antbench/internal/analysis/verdict"
	"github.com/antbench/antbench/internal/experiment/metric"
	"github.com/antbench/antbench/internal/experiment/study"
	"github.com/antbench/antbench/internal/numeric/fmath"
)

// An observation is our number for one printed value, under one reading.
type observation struct {
	// Of the cell's runs: some were planned, some have ended, all have ended.
	planned, started, complete bool

	measured bool // if not, the runs give no value, as when none reached its target
	value    float64
	verdict  verdict.Verdict

	higherIsBetter bool
	best           *float64 // the best value possible, if known
	most           *float64 // the top of a metric that runs from 0, such as an accuracy
}

func observe(a *cells.Results, printed study.PrintedCell) observation {
	table, row := a.Tables[slices.Index(a.Study.Metrics, printed.Metric)], a.Study.Rows[printed.Row]
	cell := table.Cells[printed.Row][printed.Column]
	o := observation{planned: true, complete: true, started: cell.Runs > 0, measured: cell.Measured, value: cell.Value, verdict: cell.Verdict}
	o.higherIsBetter, o.best = table.Metric.Sign(row) < 0, table.Metric.Bound(row)
	if !table.Metric.IsSpread() {
		_, o.most = table.Metric.Range()
	}
	sources := row.MeanOf
	if sources == nil {
		sources = []int{printed.Row}
	}
	for _, r := range sources {
		runs := a.Runs[r][printed.Column]
		o.planned = o.planned && runs.Runs > 0
		o.complete = o.complete && o.planned && len(runs.Done) == runs.Runs
	}
	return o
}

// A scale measures how far the readings' numbers are from one printed value.
type scale struct {
	study.Printed
	// signsDiffer says that some reading's number has the other sign, so that
	// ratios cannot order them.
	signsDiffer bool
}

func scalesOf(printed []study.PrintedCell, parts []part) []scale {
	scales := make([]scale, len(printed))
	for i, cell := range printed {
		scales[i].Printed = cell.Printed
		for _, p := range parts {
			for _, res := range p.results {
				if res != nil && res.cells[i].measured && oppositeSigns(res.cells[i].value, cell.Value) {
					scales[i].signsDiffer = true
				}
			}
		}
	}
	return scales
}

func oppositeSigns(a, b float64) bool { return a < 0 && b > 0 || a > 0 && b < 0 }

// distance is n/(1 + n), where n counts the powers of ten between the numbers. It
// never stops rising, so it orders readings that are all far off; and it stays
// below 1, so no single cell rules the mean.
func (s scale) distance(o observation) float64 {
	switch {
	case !o.measured && s.Value == metric.Never: // the paper's runs never reached the target either
		return 0
	case !o.measured:
		return 1
	}
	n := s.powersOfTen(o)
	if math.IsInf(n, 0) || math.IsNaN(n) {
		return 1
	}
	return n / (1 + n)
}

const (
	// tiny stands for a number that equals the optimum, whose logarithm is not finite.
	tiny = 1e-300
	// exactZero is the precision granted to a printed 0.00E+00.
	exactZero = 1e-15
)

func (s scale) powersOfTen(o observation) float64 {
	apart, rounding := math.Abs(o.value-s.Value), s.Unit/2
	if apart <= rounding {
		return 0
	}
	if o.most != nil {
		// Two points in a hundred then count as a tenth of a value does, as in the default tolerances.
		return 2 * apart / *o.most
	}
	ours, printed, ratiosFail := o.value, s.Value, s.signsDiffer
	if o.best != nil {
		ours, printed = ours-*o.best, printed-*o.best
		impossible := (printed > 0) == o.higherIsBetter
		ratiosFail = impossible || oppositeSigns(ours, printed)
	}
	size := max(math.Abs(printed), rounding)
	if size == 0 {
		size = exactZero
	}
	if ratiosFail || math.Abs(printed) <= rounding {
		return log10(apart+size) - log10(size)
	}
	return math.Abs(log10(max(math.Abs(ours), tiny)) - log10(size))
}

func log10(x float64) float64 { return fmath.Log(x) / math.Ln10 }
