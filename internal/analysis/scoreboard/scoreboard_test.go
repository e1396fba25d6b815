package scoreboard

import (
	"strings"
	"testing"

	"github.com/antbench/antbench/internal/analysis/claims"
	"github.com/antbench/antbench/internal/analysis/readings"
	"github.com/antbench/antbench/internal/experiment/study"
)

var verdictOf = map[rune]claims.Verdict{'H': claims.Holds, 'R': claims.Reversed, 'U': claims.Unsupported, '?': claims.Undecided, '-': claims.NotRun}

func TestStandings(t *testing.T) {
	for _, c := range []struct {
		verdicts    string // under each of a choice's three options, as far as they were run
		leadOnParts string // beside each, if that is not the lead's own verdict
		depends     bool
		want        Standing
	}{
		{"HHH", "", false, Holds},
		{"UUU", "", false, Fails},
		{"URU", "", true, Fails},
		{"HUH", "", true, Depends},
		{"UH", "", true, Depends},
		{"?HR", "", true, Depends},
		{"UUU", "UHH", true, Depends},
		{"HUU", "HUU", false, Undecided}, // the parts are too small to show it even under the lead
		{"HH?", "", false, Undecided},
		{"?HH", "", false, Undecided},
		{"UU-", "", false, Undecided},
		{"UR?", "", true, Undecided},
		{"HH", "", false, Undecided},
		{"R", "", false, Undecided},
	} {
		comparison := &readings.Comparison{Choices: study.Choices{{Options: make([]study.Option, 3)}}, Claims: make([]readings.Dependence, 1)}
		if c.depends {
			comparison.Claims[0].On = []string{"width"}
		}
		lead := verdictOf[rune(c.verdicts[0])]
		for option, letter := range c.verdicts {
			beside := lead
			if c.leadOnParts != "" {
				beside = verdictOf[rune(c.leadOnParts[option])]
			}
			comparison.Readings = append(comparison.Readings, readings.Reading{
				Options: study.Reading{option}, Claims: []claims.Claim{{Verdict: verdictOf[letter]}}, LeadClaims: []claims.Claim{{Verdict: beside}},
			})
		}
		if got := StandingOf(lead, comparison, 0); got != c.want {
			t.Errorf("%+v: got %s", c, got)
		}
		if holding, all := HoldsUnder(lead, comparison, 0); holding != strings.Count(c.verdicts, "H") || all != len(c.verdicts) {
			t.Errorf("%+v: holds under %d of %d", c, holding, all)
		}
	}
}

func TestWithoutChoicesTheVerdictStands(t *testing.T) {
	for letter, want := range map[rune]Standing{'H': Holds, 'R': Fails, 'U': Fails, '?': Undecided, '-': Undecided} {
		if got := StandingOf(verdictOf[letter], new(readings.Comparison), 0); got != want {
			t.Errorf("%c: got %s", letter, got)
		}
	}
}
