package compare

import (
	"cmp"
	"fmt"
	"math"
	"regexp"
	"slices"

	"github.com/antbench/antbench/internal/analysis/ranking"
	"github.com/antbench/antbench/internal/input/scores"
	"github.com/antbench/antbench/internal/output/format"
)

// The kinds of warning that analysis gives.
const (
	fewPairs   = "few-pairs"
	noFriedman = "no-friedman"
	direction  = "direction"
	rounding   = "rounding"
)

// gain matches the names of scores that are usually maximised.
var gain = regexp.MustCompile(`(?i)accuracy|success|profit|reward|precision|recall|auc|hypervolume|(^|[^a-z])(acc|hv|f1|r2|sr)($|[^a-z])`)

// loss matches the names of scores that are usually minimised.
var loss = regexp.MustCompile(`(?i)error|loss|cost|time|evaluations|rpd`)

func (r *Result) warn(w scores.Warning, format string, args ...any) {
	w.Message = fmt.Sprintf(format, args...)
	r.Warnings = append(r.Warnings, w)
}

func (r *Result) addWarnings() {
	r.warnOfDirection()
	switch {
	case r.ranking.Rows() < 2:
		r.warn(scores.Warning{Kind: noFriedman}, "there is no Friedman test or diagram: they need two problems with a score from every algorithm")
	case r.omnibus == nil:
		r.warn(scores.Warning{Kind: noFriedman}, "there is no Friedman test or diagram: all algorithms tie on every problem")
	}
	r.warnOfMissing()
	r.warnOfFewPairs()
	r.warnOfRounding()
}

func (r *Result) warnOfDirection() {
	switch {
	case r.Maximize && loss.MatchString(r.table.Metric):
		r.warn(scores.Warning{Kind: direction}, "higher %.64q counts as better; if lower is better, leave out --maximize", r.table.Metric)
	case r.Maximize:
	case gain.MatchString(r.table.Metric):
		r.warn(scores.Warning{Kind: direction}, "lower %.64q counts as better; if higher is better, add --maximize", r.table.Metric)
	case r.table.Reading.Percents:
		r.warn(scores.Warning{Kind: direction}, "a lower percentage counts as better; if higher is better, add --maximize")
	}
}

func (r *Result) warnOfMissing() {
	const advice = "if that is by design, add --ignore-missing"
	if len(r.bestMeans) > 0 {
		r.warn(scores.Warning{Kind: scores.MissingRun},
			"some runs are missing, and may have failed, so each pair is compared on equal numbers of its best runs; "+advice)
	}
	for _, p := range r.pairs {
		if p.verdict == undecided {
			r.warn(scores.Warning{Kind: undecided, Algorithm: r.name(p.Column)},
				"%.64q against %.64q is undecided: the verdict depends on runs or scores that are missing; "+advice, r.name(p.Column), r.name(p.Control))
		}
	}
}

// canReachAlpha reports whether any pair differs on enough problems to be significant.
func (r *Result) canReachAlpha() bool {
	needed := ranking.RowsNeeded(len(r.pairs))
	return slices.ContainsFunc(r.pairs, func(p pair) bool { return p.Test.N >= needed })
}

func (r *Result) warnOfFewPairs() {
	if tests := len(r.pairs); tests > 1 && !r.canReachAlpha() {
		r.warn(scores.Warning{Kind: fewPairs}, "no test can reach %v after Holm's correction over %d tests: that needs %d problems on which a pair differs",
			ranking.Alpha, tests, ranking.RowsNeeded(tests))
		return
	}
	for _, p := range r.pairs {
		for _, caveat := range p.Test.Warnings {
			r.warn(scores.Warning{Kind: fewPairs, Algorithm: r.name(p.Column)}, "%.64q against %.64q: %s", r.name(p.Column), r.name(p.Control), caveat)
		}
	}
}

// roundingLevel is the share of a score below which a difference may be the work of rounding alone.
const roundingLevel = 1e-12

// warnOfRounding names the scores that only rounding may separate from the next.
func (r *Result) warnOfRounding() {
	var pairs [][2]int
	problems := map[[2]int][]string{}
	order := slices.Clone(r.order)
	for problem, row := range r.table.Values {
		slices.SortFunc(order, func(a, b int) int { return cmp.Or(cmp.Compare(row[a], row[b]), a-b) })
		for i, b := range order[1:] {
			a := order[i]
			if gap := row[b] - row[a]; gap > r.Tolerance && gap < roundingLevel*math.Abs(row[a]) {
				key := [2]int{min(a, b), max(a, b)}
				if problems[key] == nil {
					pairs = append(pairs, key)
				}
				problems[key] = append(problems[key], r.table.Problems[problem])
			}
		}
	}
	for _, key := range pairs {
		r.warn(scores.Warning{Kind: rounding, Algorithm: r.name(key[0])},
			"%.64q and %.64q differ only at the level of rounding on %s (%s); to count these as ties, add --tolerance, such as 1e-8",
			r.name(key[0]), r.name(key[1]), format.Count(len(problems[key]), "problem"), listed(problems[key], 12))
	}
}

// allWarnings returns those of analysis and then those of reading, and never nil.
func (r *Result) allWarnings() []scores.Warning {
	return append(append([]scores.Warning{}, r.Warnings...), r.table.Warnings...)
}
