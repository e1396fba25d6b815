package analysis

import (
	"fmt"
	"slices"
	"strings"

	"github.com/antbench/antbench/internal/analysis/ranking"
	"github.com/antbench/antbench/internal/experiment/study"
	"github.com/antbench/antbench/stats"
)

// These claims are about single cells, and are judged on their runs.

// A duel sets one cell against another of its row.
type duel struct {
	row, column, rival int
	ahead, behind      bool // by the metric's value
	testResult
}

// Table returns the table of a metric, or the first if none is named.
func (a *Analysis) Table(name string) Table {
	return a.Tables[max(0, slices.Index(a.Study.Metrics, name))]
}

// duels returns the claim's comparisons that have runs, with Holm's correction over them.
func (a *Analysis) duels(claim study.Claim) ([]duel, error) {
	table := a.Table(claim.Metric)
	var duels []duel
	var p []float64
	for _, r := range claim.Rows {
		for _, c := range claim.Columns {
			for _, rival := range claim.Rivals {
				ours, theirs := table.Cells[r][c], table.Cells[r][rival]
				if !ours.Measured || !theirs.Measured {
					continue
				}
				lead := table.Metric.Sign(a.Study.Rows[r]) * (theirs.Value - ours.Value)
				d := duel{row: r, column: c, rival: rival, ahead: lead > 0, behind: lead < 0}
				var err error
				if d.testResult, err = contest(table.Metric, a.scoresOf(table, r, c), a.scoresOf(table, r, rival)); err != nil {
					return nil, err
				}
				duels, p = append(duels, d), append(p, d.p)
			}
		}
	}
	if len(duels) == 0 {
		return nil, nil
	}
	adjusted, err := stats.Holm(p)
	for i := range adjusted {
		duels[i].p = adjusted[i]
	}
	return duels, err
}

func (d duel) won() bool  { return d.p <= ranking.Alpha && d.favoured && !d.behind }
func (d duel) lost() bool { return d.p <= ranking.Alpha && !d.favoured && !d.ahead }

func count[T any](items []T, is func(T) bool) (n int) {
	for _, item := range items {
		n += oneIf(is(item))
	}
	return n
}

func enough(n, of int, share float64) bool { return float64(n) >= share*float64(of) }

// compareCells judges beats, which needs significant wins, and best, which
// takes the claim at its word and needs only the better value.
func (a *Analysis) compareCells(declared study.Claim) (Claim, error) {
	duels, err := a.duels(declared)
	if len(duels) == 0 {
		return notRun("its cells were not run"), err
	}
	won, lost, ahead := count(duels, duel.won), count(duels, duel.lost), count(duels, func(d duel) bool { return d.ahead })
	claim := Claim{Verdict: Unsupported, Brief: fmt.Sprintf("of %d: %d better, %d worse", len(duels), won, lost)}
	if declared.Test == study.Best {
		claim.Brief = fmt.Sprintf("ahead in %d of %d; %d worse", ahead, len(duels), lost)
	}
	switch {
	case enough(won, len(duels), declared.Share), declared.Test == study.Best && enough(ahead, len(duels), declared.Share):
		claim.Verdict = Holds
	case lost > won, declared.Test == study.Best && !enough(len(duels)-lost, len(duels), declared.Share):
		claim.Verdict = Reversed
	}
	var tests []string
	for _, d := range duels {
		tests = append(tests, d.test)
	}
	slices.Sort(tests)
	table, test := a.Table(declared.Metric), strings.Join(slices.Compact(tests), " or ")
	all := len(declared.Rows) * len(declared.Columns) * len(declared.Rivals)
	claim.Partial = len(duels) < all
	claim.Evidence = joinNotes(
		fmt.Sprintf("on %s, ahead in %d of %d comparisons, significantly better in %d and worse in %d (%s with Holm)", table.Metric.Title, ahead, len(duels), won, lost, test),
		a.examples(table, duels),
		fmt.Sprintf("judged on %d of %d pairs of cells", len(duels), all))
	return claim, err
}

// examples spells out the duels that speak most against the claim.
func (a *Analysis) examples(table Table, duels []duel) string {
	const most = 2
	standing := func(d duel) int { return oneIf(d.won()) + oneIf(d.ahead) - oneIf(d.behind) - oneIf(d.lost()) }
	slices.SortStableFunc(duels, func(x, y duel) int { return standing(x) - standing(y) })
	var texts []string
	for _, d := range duels[:min(most, len(duels))] {
		cells := table.Cells[d.row]
		texts = append(texts, fmt.Sprintf("%s %.5g against %s %.5g on %s (p = %.2g)",
			a.label(d.column), cells[d.column].Value, a.label(d.rival), cells[d.rival].Value, a.Study.Rows[d.row].Problem, d.p))
	}
	if len(duels) > most {
		return "least favourable: " + strings.Join(texts, ", ")
	}
	return strings.Join(texts, ", ")
}

// Interval returns the range in which a measured cell's true value may lie: the
// exact binomial interval of a count, and otherwise the forecast's.
func (a *Analysis) Interval(table Table, r, c int) (low, high float64) {
	row, forecast := a.Study.Rows[r], table.Cells[r][c].Forecast
	if !table.Metric.IsCount() {
		return forecast.Low, forecast.High
	}
	rate, all := SuccessesOf(table.Metric.Sample(row, a.Runs[r][c].Done)).Rate, table.Metric.Reduce(row)([]float64{1})
	return all * rate.Low, all * rate.High
}

// bounded judges at-least and at-most. A cell speaks against the claim only if
// its whole interval lies beyond the bound.
func (a *Analysis) bounded(declared study.Claim) Claim {
	table, side := a.Table(declared.Metric), 1.0
	if declared.Test == study.AtMost {
		side = -1
	}
	meets := func(v float64) bool { return side*(v-declared.Value) >= 0 }
	var values []float64
	beyond := 0
	for _, r := range declared.Rows {
		for _, c := range declared.Columns {
			if cell := table.Cells[r][c]; cell.Measured {
				values = append(values, cell.Value)
				low, high := a.Interval(table, r, c)
				beyond += oneIf(!meets(cell.Value) && !meets(low) && !meets(high))
			}
		}
	}
	if len(values) == 0 {
		return notRun("its cells were not run")
	}
	met, all := count(values, meets), len(declared.Rows)*len(declared.Columns)
	claim := Claim{Verdict: Unsupported, Partial: len(values) < all, Brief: fmt.Sprintf("true in %d of %d cells", met, len(values))}
	if enough(met, len(values), declared.Share) {
		claim.Verdict = Holds
	} else if beyond > met {
		claim.Verdict = Reversed
	}
	claim.Evidence = fmt.Sprintf("%s is %s %v in %d of %d cells, and beyond doubt not in %d; it runs from %.4g to %.4g; judged on %d of %d cells",
		table.Metric.Title, strings.ReplaceAll(string(declared.Test), "-", " "), declared.Value, met, len(values), beyond,
		slices.Min(values), slices.Max(values), len(values), all)
	return claim
}
