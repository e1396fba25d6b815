package compare

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/antbench/antbench/internal/analysis/ranking"
	"github.com/antbench/antbench/internal/input/scores"
	"github.com/antbench/antbench/internal/output/format"
	"github.com/antbench/antbench/stats"
)

// methods says what was done, in a paragraph for a paper.
func (r *Result) methods() string {
	sentences := slices.Concat(r.describeScores(), r.describeRanks(), r.describePairs())
	return strings.Join(sentences, " ")
}

func (r *Result) describeScores() []string {
	t := r.table
	sentences := []string{r.headline() + "."}
	switch {
	case t.FewestRuns != t.MostRuns:
		sentences = append(sentences, fmt.Sprintf("Each score is the mean of %d to %d runs.", t.FewestRuns, t.MostRuns))
	case t.MostRuns > 1:
		sentences = append(sentences, fmt.Sprintf("Each score is the mean of %d runs.", t.MostRuns))
	}
	switch {
	case len(r.bestMeans) > 0:
		sentences = append(sentences, "Where one of two algorithms had fewer runs, they were compared on equal numbers of their best runs.")
	case slices.ContainsFunc(t.Warnings, func(w scores.Warning) bool { return w.Kind == scores.MissingRun }):
		sentences = append(sentences, "Missing runs were left out.")
	}
	if t.UnequalEvaluations != "" {
		sentences = append(sentences, t.UnequalEvaluations)
	}
	if r.Tolerance > 0 {
		sentences = append(sentences, fmt.Sprintf("Scores that differed by at most %v counted as tied.", r.Tolerance))
	}
	if r.lacksScores() {
		sentences = append(sentences, fmt.Sprintf(
			"Some scores were missing, so the ranks cover the %s with a score from every algorithm, and each pairwise test covers the problems with a score from both.",
			format.Count(r.ranking.Rows(), "problem")))
	}
	return sentences
}

func (r *Result) headline() string {
	metric := ""
	if r.table.Metric != "" {
		metric = " (" + r.table.Metric + ")"
	}
	return fmt.Sprintf("We compared %d algorithms on %s, taking %s scores%s as better",
		len(r.order), format.Count(len(r.table.Problems), "problem"), r.betterSide(), metric)
}

func (r *Result) betterSide() string {
	if r.Maximize {
		return "higher"
	}
	return "lower"
}

func (r *Result) describeRanks() []string {
	sentences := []string{"The algorithms were ranked on each problem, with tied scores sharing their places equally."}
	if r.omnibus == nil {
		return sentences
	}
	return append(sentences,
		"The ranks were compared by Friedman's test, corrected for ties ("+r.friedman()+").",
		fmt.Sprintf("Nemenyi's critical difference between mean ranks is %.2f at α = %v.", r.omnibus.CriticalDifference, ranking.Alpha))
}

func (r *Result) friedman() string {
	f, freedom := r.omnibus.Friedman, len(r.order)-1
	text := fmt.Sprintf("χ²(%d) = %.2f, %s", freedom, f.Statistic, pEquals(f.P))
	if math.IsInf(f.ImanDavenportF, 0) {
		return text + "; every problem gave the same ranking, so the Iman-Davenport F is undefined"
	}
	return fmt.Sprintf("%s; Iman-Davenport F(%d, %d) = %.2f, %s",
		text, freedom, freedom*(r.ranking.Rows()-1), f.ImanDavenportF, pEquals(f.ImanDavenportP))
}

func (r *Result) describePairs() []string {
	subject := "Each pair of algorithms was compared"
	switch {
	case len(r.pairs) == 1:
		subject = "The two algorithms were compared"
	case r.Control != "":
		subject = "Each other algorithm was compared with the control, " + r.Control + ","
	}
	adjustment := fmt.Sprintf("The level of significance was α = %v.", ranking.Alpha)
	if len(r.pairs) > 1 {
		adjustment = fmt.Sprintf("Holm's procedure held the family-wise error rate of the %d tests at α = %v.", len(r.pairs), ranking.Alpha)
	}
	return []string{
		fmt.Sprintf("%s by the two-sided Wilcoxon signed-rank test, with differences rounded to %d significant digits and zeros dropped.", subject, ranking.Digits),
		r.describeMethod(),
		adjustment,
		"Effect sizes are matched-pairs rank-biserial correlations.",
	}
}

func (r *Result) describeMethod() string {
	const (
		exact  = "the exact distribution, conditional on the observed midranks"
		normal = "the normal approximation, corrected for ties and not for continuity"
	)
	switch {
	case !r.uses(stats.Normal):
		return "Its p-values come from " + exact + "."
	case !r.uses(stats.Exact):
		return "Its p-values come from " + normal + "."
	}
	return "Up to 50 non-zero differences, its p-values come from " + exact + ", and above that from " + normal + "."
}

func (r *Result) uses(method stats.Method) bool {
	return slices.ContainsFunc(r.pairs, func(p pair) bool { return p.Test.Method == method })
}

// pText never shows a p-value as 0, to which an approximate one can underflow.
func pText(p float64) string {
	if p < 1e-300 {
		return "< 1e-300"
	}
	return fmt.Sprintf("%.3g", p)
}

func pEquals(p float64) string { return strings.Replace("p = "+pText(p), "= <", "<", 1) }
