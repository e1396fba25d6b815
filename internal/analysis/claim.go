package analysis

import (
	"fmt"
	"slices"

	"github.com/antbench/antbench/internal/analysis/ranking"
	"github.com/antbench/antbench/internal/experiment/study"
)

// An Outcome is the verdict on a claim.
type Outcome string

// The outcomes.
const (
	Holds       Outcome = "holds"
	Reversed    Outcome = "reversed"
	Unsupported Outcome = "unsupported"
	NotRun      Outcome = "not-run"
)

// Outcomes lists the outcomes in the order of a report.
var Outcomes = []Outcome{Holds, Reversed, Unsupported, NotRun}

// A Claim is a conclusion with its verdict.
type Claim struct {
	Text     string  `json:"text"`
	Source   string  `json:"source,omitempty"`
	Verdict  Outcome `json:"verdict"`
	Brief    string  `json:"brief"` // the evidence in a few words
	Evidence string  `json:"evidence"`
	Partial  bool    `json:"-"` // it was judged on only some of its cells
}

func (a *Analysis) judgeClaims() error {
	for _, declared := range a.Study.Claims {
		claim, err := a.judgeClaim(declared)
		if claim.Verdict != NotRun {
			claim.Evidence = joinNotes(claim.Evidence, a.Study.Caveat)
		} else if len(declared.StandIns) > 0 && err == nil {
			claim, err = a.judgeOnStandIns(declared)
		}
		if err != nil {
			return err
		}
		claim.Text, claim.Source = declared.Text, declared.Source
		a.Claims = append(a.Claims, claim)
	}
	return nil
}

func (a *Analysis) judgeClaim(declared study.Claim) (Claim, error) {
	switch declared.Test {
	case study.BeatsControl:
		return a.beatsControl(declared.Columns[0]), nil
	case study.BestMeanRank:
		return a.bestMeanRank(declared.Columns[0]), nil
	case study.Beats, study.Best:
		return a.compareCells(declared)
	case study.AtLeast, study.AtMost:
		return a.bounded(declared), nil
	}
	return notRun(fmt.Sprintf("this antbench does not know the test %q", declared.Test)), nil
}

func (a *Analysis) judgeOnStandIns(declared study.Claim) (Claim, error) {
	declared.Rows = declared.StandIns
	claim, err := a.judgeClaim(declared)
	if claim.Verdict == NotRun {
		return claim, err
	}
	return Claim{
		Verdict:  NotRun,
		Brief:    "no data; on stand-ins: " + string(claim.Verdict),
		Evidence: fmt.Sprintf("its data is absent; on generated stand-ins the verdict would be %q: %s", claim.Verdict, claim.Evidence),
	}, err
}

func notRun(why string) Claim { return Claim{Verdict: NotRun, Brief: why, Evidence: why} }

func (a *Analysis) label(column int) string { return a.Study.Columns[column].Label }

func pairOf(pairs []ranking.Pair, column int) ranking.Pair {
	return pairs[slices.IndexFunc(pairs, func(p ranking.Pair) bool { return p.Column == column })]
}

func (a *Analysis) beatsControl(column int) Claim {
	pair, control := pairOf(a.Pairs, column), a.label(a.Study.Control)
	if pair.Rows() == 0 {
		return notRun(fmt.Sprintf("no row has runs of both %s and %s", a.label(column), control))
	}
	claim, favoured := Claim{Verdict: Reversed, Partial: pair.Rows() < a.Study.Problems()}, control
	if pair.Leads() {
		claim.Verdict, favoured = Holds, a.label(column)
	} else if pair.Test.WPlus == pair.Test.WMinus {
		favoured = "neither"
	}
	if !pair.Significant() {
		claim.Verdict = Unsupported
	}
	claim.Brief = fmt.Sprintf("wins %d, loses %d; Holm p = %.2g", pair.Wins, pair.Losses, pair.PHolm)
	claim.Evidence = joinNotes(append([]string{
		fmt.Sprintf("%s against %s: wins %d, losses %d, ties %d", a.label(column), control, pair.Wins, pair.Losses, pair.Ties),
		fmt.Sprintf("the signed ranks favour %s, p = %.3g (Wilcoxon, %s), %.3g with Holm over %d", favoured, pair.Test.P, pair.Test.Method, pair.PHolm, len(a.Pairs)),
		a.coverage(pair.Rows(), 2),
	}, pair.Test.Warnings...)...)
	return claim
}

// bestMeanRank takes the claim at its word once most rows are run, so that a lead
// of any size holds. On fewer rows, and to be reversed, it takes the critical difference.
func (a *Analysis) bestMeanRank(column int) Claim {
	r := a.Ranking
	if len(r.Columns) < len(a.Study.Contenders()) {
		return notRun("no row has runs of every ranked algorithm")
	}
	ours, rival := slices.Index(r.Columns, column), -1
	for i, rank := range r.MeanRanks {
		if i != ours && (rival < 0 || rank < r.MeanRanks[rival]) {
			rival = i
		}
	}
	claim := Claim{Verdict: Unsupported, Partial: r.Rows() < a.Study.Problems()}
	claim.Brief = fmt.Sprintf("rank %.2f; %s has %.2f", r.MeanRanks[ours], a.label(r.Columns[rival]), r.MeanRanks[rival])
	behind, critical := r.MeanRanks[ours]-r.MeanRanks[rival], ""
	if a.Omnibus != nil {
		critical = fmt.Sprintf("the critical difference is %.2f (Nemenyi)", a.Omnibus.CriticalDifference)
		if behind >= a.Omnibus.CriticalDifference {
			claim.Verdict = Reversed
		} else if -behind >= a.Omnibus.CriticalDifference {
			claim.Verdict = Holds
		}
	}
	if behind < 0 && 2*r.Rows() > a.Study.Problems() {
		claim.Verdict = Holds
	}
	claim.Evidence = joinNotes(
		fmt.Sprintf("%s has mean rank %.2f, and the best of the others, %s, %.2f", a.label(column), r.MeanRanks[ours], a.label(r.Columns[rival]), r.MeanRanks[rival]),
		critical, a.coverage(r.Rows(), len(r.Columns)))
	return claim
}

func (a *Analysis) coverage(rows, columns int) string {
	all := a.Study.Problems()
	return fmt.Sprintf("judged on %d of %d rows (%d of %d cells)", rows, all, rows*columns, all*columns)
}
