package audit

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"github.com/antbench/antbench/internal/experiment/metric"
	"github.com/antbench/antbench/internal/experiment/study"
)

// A cell holds the legible numbers of one algorithm on one problem, by metric.
type cell struct {
	place
	study   *study.Study
	facts   Facts
	printed map[string]study.Printed
}

func (c *cell) span(metric string) span { return spanOf(c.printed[metric]) }

// audit returns the first check that one of the cell's numbers fails, and why.
func (c *cell) audit(name string) (check, reason string) {
	printed := c.span(name)
	if reason := printed.misses(c.possible(name), "it can be"); reason != "" {
		return outOfRange, reason
	}
	if c.study.Rows[c.row].MeanOf != nil {
		return "", ""
	}
	switch name {
	case metric.MeanBest, metric.MedianBest, metric.Worst:
		return inconsistent, printed.misses(c.extremes(), "the printed best and worst runs make it")
	case metric.RelativeError:
		return inconsistent, printed.misses(c.relativeError(), "the printed mean and best make it")
	case metric.StdDev:
		return impossibleSpread, c.auditSpread(printed, false)
	case metric.Variance:
		deviation := c.span(metric.StdDev).size()
		if reason := printed.misses(span{deviation.low * deviation.low, deviation.high * deviation.high}, "the printed deviation makes it"); reason != "" {
			return inconsistent, reason
		}
		return impossibleSpread, c.auditSpread(printed, true)
	}
	return "", ""
}

// possible is the range of a metric.
func (c *cell) possible(name string) span {
	m, _ := metric.Named(name, c.study)
	if !m.IsObjective() {
		return bounded(m.Range())
	}
	row := c.study.Rows[c.row]
	var worst *float64
	if value, known := c.facts.Worst(c.row); known {
		worst = &value
	}
	if row.Maximize {
		return bounded(worst, row.Optimum)
	}
	return bounded(row.Optimum, worst)
}

// ends returns the lowest and the highest run, as printed.
func (c *cell) ends() (lowest, highest span) {
	if c.study.Rows[c.row].Maximize {
		return c.span(metric.Worst), c.span(metric.Best)
	}
	return c.span(metric.Best), c.span(metric.Worst)
}

// extremes is where the printed best and worst put all runs.
func (c *cell) extremes() span {
	lowest, highest := c.ends()
	return span{lowest.low, highest.high}
}

func (c *cell) relativeError() span {
	gap, best := c.span(metric.MeanBest).minus(c.span(metric.Best)).size(), c.span(metric.Best).size()
	if best.low == 0 {
		return anything
	}
	return span{gap.low / best.high, gap.high / best.low}
}

// auditSpread allows a divisor of n as well as of n − 1.
func (c *cell) auditSpread(printed span, squared bool) string {
	n := float64(c.study.Published.Runs)
	if n < 2 {
		return ""
	}
	check := func(variance span, cause string) string {
		if variance.high *= n / (n - 1); !squared {
			variance = span{math.Sqrt(variance.low), math.Sqrt(variance.high)}
		}
		if mean, ok := c.printed[metric.MeanBest]; ok {
			cause = fmt.Sprintf("with a mean of %s, %s", mean.Text, cause)
		}
		return printed.misses(variance, cause+" it")
	}
	return cmp.Or(
		check(span{c.leastOnGrid(), math.Inf(1)}, "the values on the algorithm's grid make"),
		check(span{c.leastByExtremes(n), math.Inf(1)}, "the printed best and worst runs make"),
		check(span{0, c.mostInRange(n)}, "the range of the values makes"))
}

// leastOnGrid is the variance of the two attainable values around the mean, in
// the mix that has that mean. It is concave, so least at an end of the mean's span.
func (c *cell) leastOnGrid() float64 {
	mean := c.span(metric.MeanBest)
	if mean == anything {
		return 0
	}
	values := c.facts.Attainable(c.row, c.column)
	i, _ := slices.BinarySearch(values, mean.low)
	if i == 0 || i == len(values) || values[i] <= mean.high {
		return 0
	}
	at := func(m float64) float64 { return (m - values[i-1]) * (values[i] - m) }
	return min(at(mean.low), at(mean.high))
}

// leastByExtremes is Samuelson's inequality: no run lies more than √(n − 1)
// deviations from the mean.
func (c *cell) leastByExtremes(n float64) float64 {
	mean := c.span(metric.MeanBest)
	lowest, highest := c.ends()
	reach := max(mean.minus(lowest).low, highest.minus(mean).low, 0)
	return reach * reach / (n - 1)
}

// mostInRange is the inequality of Bhatia and Davis, (mean − low)(high − mean).
// Where one end is open, the other n − 1 runs limit how far one can lie.
func (c *cell) mostInRange(n float64) float64 {
	mean, values := c.span(metric.MeanBest), c.possible(metric.MeanBest).within(c.extremes())
	mean = mean.within(values)
	below, above := mean.high-values.low, values.high-mean.low
	if mean.low > mean.high {
		return math.Inf(1) // the mean is flagged
	}
	return min(min(below, (n-1)*above)*min(above, (n-1)*below), (values.high-values.low)*(values.high-values.low)/4)
}
