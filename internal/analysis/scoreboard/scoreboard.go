// Package scoreboard sums up experiments: how each claim stands when all
// readings are considered, and how many printed values came out again.
package scoreboard

import (
	"slices"
	"strings"

	"github.com/antbench/antbench/internal/analysis"
	"github.com/antbench/antbench/internal/analysis/claims"
	"github.com/antbench/antbench/internal/analysis/readings"
	"github.com/antbench/antbench/internal/analysis/verdict"
)

// A Standing is what all readings together make of a claim.
type Standing string

// The standings.
const (
	Holds     Standing = "holds"     // under every reading
	Depends   Standing = "depends"   // it holds under some reading, and a choice changes that
	Fails     Standing = "fails"     // it is unsupported or reversed under every reading
	Undecided Standing = "undecided" // none of these is known
)

// Standings lists the standings in the order of a report.
var Standings = []Standing{Holds, Depends, Fails, Undecided}

// StandingOf returns the standing of the i-th claim, given the lead's verdict on it.
func StandingOf(lead claims.Verdict, c *readings.Comparison, i int) Standing {
	verdicts, depends := verdictsOn(lead, c, i), len(c.Readings) > 0 && len(c.Claims[i].On) > 0
	doesNotHold := func(v claims.Verdict) bool { return v != claims.Holds }
	mayHold := func(v claims.Verdict) bool { return v == claims.Holds || !v.IsDecided() }
	switch {
	case depends && (slices.Contains(verdicts, claims.Holds) || leadHoldsOnAPart(c, i)):
		return Depends
	case !triesEveryOption(c):
		return Undecided
	case !slices.ContainsFunc(verdicts, doesNotHold):
		return Holds
	case !slices.ContainsFunc(verdicts, mayHold):
		return Fails
	}
	return Undecided
}

// HoldsUnder counts the readings under which the i-th claim holds, and all that were run.
func HoldsUnder(lead claims.Verdict, c *readings.Comparison, i int) (holding, all int) {
	for _, v := range verdictsOn(lead, c, i) {
		if all++; v == claims.Holds {
			holding++
		}
	}
	return holding, all
}

func verdictsOn(lead claims.Verdict, c *readings.Comparison, claim int) []claims.Verdict {
	verdicts := []claims.Verdict{lead}
	for i := 1; i < len(c.Readings); i++ {
		verdicts = append(verdicts, c.Readings[i].Claims[claim].Verdict)
	}
	return verdicts
}

func leadHoldsOnAPart(c *readings.Comparison, claim int) bool {
	return slices.ContainsFunc(c.Readings, func(r readings.Reading) bool { return r.LeadClaims[claim].Verdict == claims.Holds })
}

func triesEveryOption(c *readings.Comparison) bool {
	for i, choice := range c.Choices {
		for option := range choice.Options {
			if !slices.ContainsFunc(c.Readings, func(r readings.Reading) bool { return r.Options[i] == option }) {
				return false
			}
		}
	}
	return true
}

// IsOurs reports whether a claim is a test by the spec's author, and not the paper's own sentence.
func IsOurs(c claims.Claim) bool { return strings.HasPrefix(c.Source, "our ") }

// A Score counts the papers' own claims, and the printed values under the lead reading.
type Score struct {
	Claims      map[Standing]int `json:"claims,omitempty"`
	Calibration Cells            `json:"calibration"`
	HeldOut     Cells            `json:"held_out"`
}

// Cells counts printed values.
type Cells struct {
	Reproduced int `json:"reproduced"`
	Decided    int `json:"decided"` // those, and the values that did not come out
	Undecided  int `json:"undecided"`
}

// New scores one experiment.
func New(a *analysis.Analysis, c *readings.Comparison) Score {
	s := Score{Claims: map[Standing]int{}}
	for i, claim := range a.Claims {
		if !IsOurs(claim) {
			s.Claims[StandingOf(claim.Verdict, c, i)]++
		}
	}
	for _, printed := range a.Study.Published.Cells {
		counts := &s.HeldOut
		if printed.Calibrates {
			counts = &s.Calibration
		}
		counts.count(a.Table(printed.Metric).Cells[printed.Row][printed.Column].Verdict)
	}
	return s
}

func (c *Cells) count(v verdict.Verdict) {
	switch {
	case v.Agrees():
		c.add(Cells{Reproduced: 1, Decided: 1})
	case v.Disagrees():
		c.add(Cells{Decided: 1})
	case v == verdict.Undecided:
		c.add(Cells{Undecided: 1})
	}
}

func (c *Cells) add(more Cells) {
	c.Reproduced += more.Reproduced
	c.Decided += more.Decided
	c.Undecided += more.Undecided
}

// Add counts another score in.
func (s *Score) Add(more Score) {
	if s.Claims == nil {
		s.Claims = map[Standing]int{}
	}
	for standing, n := range more.Claims {
		s.Claims[standing] += n
	}
	s.Calibration.add(more.Calibration)
	s.HeldOut.add(more.HeldOut)
}

// IsEmpty reports whether there was nothing to judge.
func (s Score) IsEmpty() bool {
	return len(s.Claims) == 0 && s.Calibration == Cells{} && s.HeldOut == Cells{}
}
