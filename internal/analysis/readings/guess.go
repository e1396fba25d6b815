package readings

import (
	"fmt"
	"slices"
	"strings"

	"github.com/antbench/antbench/internal/analysis/claims"
	"github.com/antbench/antbench/internal/experiment/study"
)

// WithoutGuesses returns the lead's claims, but leaves undecided a reversed one
// that may turn on a guessed choice. Our own guess says nothing against a paper.
func (c *Comparison) WithoutGuesses(s *study.Study, lead []claims.Claim) []claims.Claim {
	judged := slices.Clone(lead)
	for i, claim := range lead {
		guesses := c.doubtfulGuesses(i)
		if claim.Verdict != claims.Reversed || len(guesses) == 0 {
			continue
		}
		why := fmt.Sprintf("It is undecided, because it may turn on our guess at %s.", strings.Join(guesses, " and "))
		if len(c.Readings) == 1 {
			claim.Command = s.FullCommand() + " --readings each"
			why += " To try the other guesses, run: " + claim.Command + "."
		}
		claim.Verdict = claims.Undecided
		claim.Brief = "under our guess, " + claim.Brief
		claim.Evidence = "Under our guess, " + claim.Evidence + " " + why
		judged[i] = claim
	}
	return judged
}

// doubtfulGuesses names the guessed choices with an option under which a claim is not known to be reversed.
func (c *Comparison) doubtfulGuesses(claim int) []string {
	var names []string
	for i, choice := range c.Choices {
		for option := range choice.Options {
			reverses := func(r Reading) bool {
				return slices.Equal(r.Options, c.Readings[0].Options.With(i, option)) && r.Claims[claim].Verdict == claims.Reversed
			}
			if choice.Guessed && !slices.ContainsFunc(c.Readings, reverses) {
				names = append(names, choice.Name)
				break
			}
		}
	}
	return names
}
