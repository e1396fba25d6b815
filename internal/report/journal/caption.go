package journal

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/antbench/antbench/internal/analysis/ranking"
	"github.com/antbench/antbench/internal/output/format"
)

func (j *judged) title() string {
	fewest, most := math.MaxInt, 0
	for _, e := range slices.Concat(j.entries...) {
		if e.runs() > 0 {
			fewest, most = min(fewest, e.runs()), max(most, e.runs())
		}
	}
	runs := format.Count(most, "run")
	if fewest < most {
		runs = fmt.Sprintf("%d to %s", fewest, runs)
	}
	return fmt.Sprintf("Mean and standard deviation of the %s over %s", j.Quantity, runs)
}

func (j *judged) caption() string {
	sentences := []string{j.direction()}
	if len(j.contenders) > 1 {
		sentences = append(sentences, "The best mean in each row, before rounding, is bold.")
	}
	if j.tested() {
		sentences = append(sentences, fmt.Sprintf("+, ≈ and − mean that an algorithm is significantly better than %s, not significantly different, "+
			"and significantly worse (two-sided Wilcoxon rank-sum test at %v, not corrected for multiple tests).",
			j.Algorithms[j.Control].Name, ranking.Alpha))
	}
	return strings.Join(sentences, " ")
}

func (j *judged) direction() string {
	switch j.countRows(func(row Row) bool { return row.Maximize }) {
	case 0:
		return "Lower is better."
	case len(j.Rows):
		return "Higher is better."
	}
	return "Lower is better, except in the rows marked " + maximizedMark + "."
}

func (j *judged) countRows(is func(Row) bool) (n int) {
	for _, row := range j.Rows {
		if is(row) {
			n++
		}
	}
	return n
}

// notes explains what is unusual in this table.
func (j *judged) notes() []string {
	var notes []string
	if j.countRows(func(row Row) bool { return row.OverSuccesses }) > 0 {
		notes = append(notes, "(k/n): k of n runs reached the target, and the mean is over those k. "+
			"A higher share of successes ranks first, and the test counts the other runs as the worst.")
	}
	if slices.ContainsFunc(slices.Concat(j.entries...), func(e entry) bool { return e.lost() > 0 }) {
		notes = append(notes, "A cell with failed or missing runs shows the mean of the other runs, and ranks last. "+
			"The test counts those runs as the worst, and gives a sign only if it is against that cell.")
	}
	if j.tooFewRuns {
		notes = append(notes, fmt.Sprintf("Some tests have too few runs to reach %v, and so always give ≈; 4 runs of each algorithm are enough.", ranking.Alpha))
	}
	if j.Tolerance > 0 {
		notes = append(notes, fmt.Sprintf("Means that differ by at most %v are tied.", j.Tolerance))
	}
	if 0 < j.rowsRanked && j.rowsRanked < len(j.Rows) {
		notes = append(notes, fmt.Sprintf("The mean ranks cover the %s on which every algorithm ran.", format.Count(j.rowsRanked, "problem")))
	}
	if len(j.contenders) < len(j.Algorithms) {
		notes = append(notes, yardstickMark+" Shown for reference, and neither ranked nor tested.")
	}
	return append(notes, j.Notes...)
}
