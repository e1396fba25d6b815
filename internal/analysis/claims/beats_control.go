package claims

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"

	"github.com/antbench/antbench/internal/analysis/cells"
	"github.com/antbench/antbench/internal/analysis/ranking"
	"github.com/antbench/antbench/internal/experiment/study"
	"github.com/antbench/antbench/internal/output/format"
	"github.com/antbench/antbench/stats"
)

// beatsControl is the signed-rank test over the rows, with Holm's correction
// over all contenders.
var beatsControl = test{
	TestForm: study.TestForm{Name: "beats-control", Compares: true, Check: checkChallenger},
	judge:    judgeBeatsControl,
}

func checkContender(s *study.Study, claim study.Claim) error {
	if len(claim.Columns) > 1 {
		return errors.New(claim.Test + " takes one algorithm")
	}
	if column := s.Columns[claim.Columns[0]]; column.Yardstick {
		return errors.New(column.Label + " is a yardstick, which stays out of ranks")
	}
	return nil
}

func checkChallenger(s *study.Study, claim study.Claim) error {
	if err := checkContender(s, claim); err != nil || claim.Columns[0] != s.Control {
		return err
	}
	return errors.New(s.Columns[s.Control].Label + " is the control, and cannot beat itself")
}

func judgeBeatsControl(res *cells.Results, claim study.Claim) (finding, error) {
	column := claim.Columns[0]
	control := res.Study.Control
	challengers := res.Study.Challengers()
	tests := make([]results, len(challengers))
	for i, c := range challengers {
		var err error
		if tests[i], err = signedRankResults(res, rowsInTable(res, claim.Rows, c, control), c, control); err != nil {
			return finding{}, err
		}
	}
	own, holm := slices.Index(challengers, column), familyOf(tests)
	sureWin, possibleWin := holm.wins(tests[own])
	sureLoss, possibleLoss := holm.loses(tests[own])

	rows := rowsInTable(res, claim.Rows, column, control)
	f := finding{
		worst: verdictOf(sureWin, possibleLoss), best: verdictOf(possibleWin, sureLoss),
		rows: rows, columns: claim.Columns, rivals: []int{control}, all: len(rows), unit: "rows",
	}
	if fewest := ranking.RowsNeeded(len(challengers)); len(rows) < fewest {
		f.tooFewRows = fmt.Sprintf("the test needs %d rows to reach %v", fewest, ranking.Alpha)
	}
	if tests[own].worst == tests[own].best && f.worst != f.best {
		f.others = challengers
	}
	if table := res.Tables[0]; table.Metric.IsSpread() && slices.ContainsFunc(rows, func(r int) bool { return table.Cells[r][column].Runs == 1 }) {
		f.tooFewRuns = "one run shows no spread"
	}
	pairs, err := scoresOf(res, claim.Rows).Against(control, challengers)
	if err == nil {
		f.describePair(res, pairs[own], len(pairs))
	}
	return f, err
}

func (f *finding) describePair(res *cells.Results, pair ranking.Pair, tests int) {
	behind := pair.Test.WPlus > pair.Test.WMinus
	f.judged = pair.Rows()
	f.brief = fmt.Sprintf("wins %d, loses %d; Holm p = %.2g", pair.Wins, pair.Losses, pair.PHolm)
	f.sentence = fmt.Sprintf("%s over %s (p = %.2g)",
		standing(res.Label(pair.Column), res.Label(pair.Control), pair.Leads(), behind, pair.Significant()), format.Count(pair.Rows(), "row"), pair.PHolm)
	f.numbers = fmt.Sprintf("wins %d, losses %d, ties %d; signed-rank p = %.3g (%s), and %.3g with Holm over %d",
		pair.Wins, pair.Losses, pair.Ties, pair.Test.P, pair.Test.Method, pair.PHolm, tests)
}

// rowsInTable keeps the rows on which the spec runs all the given columns.
func rowsInTable(res *cells.Results, rows []int, columns ...int) []int {
	return slices.DeleteFunc(slices.Clone(rows), func(r int) bool {
		return slices.ContainsFunc(columns, func(c int) bool { return !res.Runs[r][c].IsInTable() })
	})
}

// scoresOf returns some rows of the first table, as they stand.
func scoresOf(res *cells.Results, rows []int) ranking.Scores {
	all := res.Scores(func(cell *cells.Cell, _ float64) float64 { return cell.Score })
	scores := make(ranking.Scores, len(rows))
	for i, r := range rows {
		scores[i] = all[r]
	}
	return scores
}

// spanOf returns what a cell's score can be in a test over the rows. A mean over
// a few lucky runs could as well rank last.
func spanOf(cell cells.Cell) cells.Span {
	if cell.HasFewSuccesses() {
		return cells.Span{Low: cell.Possible.Low, High: cells.Last}
	}
	return cell.Possible
}

func signedRankResults(res *cells.Results, rows []int, column, control int) (results, error) {
	if len(rows) == 0 {
		return results{result{p: 1}, result{p: 1}}, nil
	}
	ours, theirs := make([]cells.Span, len(rows)), make([]cells.Span, len(rows))
	for i, r := range rows {
		ours[i], theirs[i] = spanOf(res.Tables[0].Cells[r][column]), spanOf(res.Tables[0].Cells[r][control])
	}
	worst, worstErr := worstSignedRank(ours, theirs)
	worstForControl, bestErr := worstSignedRank(theirs, ours)
	return results{worst, result{worstForControl.p, !worstForControl.favoured && worstForControl.p < 1}}, cmp.Or(worstErr, bestErr)
}

// worstSignedRank tests the highest of our scores against the lowest of theirs.
// Ties narrow the test's distribution, so unknown differences are tried both tied and apart.
func worstSignedRank(ours, theirs []cells.Span) (result, error) {
	high, low := make([]float64, len(ours)), make([]float64, len(ours))
	for i := range ours {
		high[i], low[i] = ours[i].High, theirs[i].Low
	}
	tied, err := stats.Differences(high, low, ranking.Digits)
	if err != nil {
		return result{}, err
	}
	apart := slices.Clone(tied)
	for i := range tied {
		if unknown := !ours[i].IsExact() || !theirs[i].IsExact(); unknown && tied[i] > cells.Last/2 {
			tied[i], apart[i] = cells.Last, nearlyLast(i)
		}
	}
	first, firstErr := signedRank(tied)
	second, secondErr := signedRank(apart)
	return slices.MinFunc([]result{first, second}, compareResults), cmp.Or(firstErr, secondErr)
}

func signedRank(differences []float64) (result, error) {
	test, err := stats.SignedRank{}.Test(differences)
	return result{test.P, test.WMinus > test.WPlus}, err
}

// nearlyLast returns a score behind all real ones, and another for each i.
func nearlyLast(i int) float64 { return cells.Last * (1 - float64(float64(i+1)*1e-9)) }

// compareResults orders results from the worst for a claim to the best.
func compareResults(a, b result) int {
	strength := func(r result) float64 {
		if r.favoured {
			return -math.Log(r.p)
		}
		return math.Log(r.p)
	}
	return cmp.Compare(strength(a), strength(b))
}
