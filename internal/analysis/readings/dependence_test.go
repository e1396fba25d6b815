package readings

import (
	"strings"
	"testing"

	"github.com/antbench/antbench/internal/analysis/claims"
	"github.com/antbench/antbench/internal/experiment/study"
)

// The readings are the lead, then another a, another b, and both.
func TestWhatIsSaidOfAClaim(t *testing.T) {
	options := []study.Reading{{0, 0}, {1, 0}, {0, 1}, {1, 1}}
	for verdicts, want := range map[string]string{
		"holds":                            "no other reading was run",
		"holds holds holds":                "the same under every reading that was run",
		"holds unsupported holds":          "depends on a",
		"holds holds reversed reversed":    "depends on b",
		"holds holds holds reversed":       "depends on a, b",
		"holds undecided holds":            "the same under 2 of 3 readings; not known under the rest",
		"reversed not-run undecided":       "the same under 1 of 3 readings; not known under the rest",
		"undecided holds holds":            "not decided under the lead; under other readings, 2 holds",
		"undecided holds not-run reversed": "depends on b",
		"undecided holds reversed":         "depends on a, b",
		"undecided undecided not-run":      "no reading decides it",
	} {
		c, whole := &Comparison{Choices: study.Choices{{Name: "a"}, {Name: "b"}}}, part{}
		for i, verdict := range strings.Fields(verdicts) {
			judged := []claims.Claim{{Verdict: claims.Verdict(verdict)}}
			c.Readings = append(c.Readings, Reading{Options: options[i], Claims: judged})
			whole.results = append(whole.results, &result{claims: judged})
		}
		if got := c.dependence(0, []part{whole}).String(); got != want {
			t.Errorf("%s: got %q, want %q", verdicts, got, want)
		}
	}
}

func TestAReadingOnAPartIsComparedWithTheLeadOnThatPart(t *testing.T) {
	for verdicts, want := range map[[3]claims.Verdict]string{
		// The lead on the whole table, the lead on the part, and the other reading.
		{"holds", "unsupported", "unsupported"}: "the same under 1 of 2 readings; not known under the rest",
		{"holds", "undecided", "reversed"}:      "the same under 1 of 2 readings; not known under the rest",
		{"holds", "unsupported", "holds"}:       "depends on a",
		{"holds", "holds", "holds"}:             "the same under every reading that was run, some on a part only",
	} {
		var results [3]*result
		for i, verdict := range verdicts {
			results[i] = &result{claims: []claims.Claim{{Verdict: verdict}}}
		}
		c := &Comparison{Choices: study.Choices{{Name: "a"}}, Readings: []Reading{
			{Options: study.Reading{0}, Claims: results[0].claims},
			{Options: study.Reading{1}, Claims: results[2].claims, PartOf: []int{0}},
		}}
		parts := []part{{results: []*result{results[0], nil}}, {choices: []int{0}, results: results[1:]}}
		if got := c.dependence(0, parts).String(); got != want {
			t.Errorf("%s: got %q, want %q", verdicts, got, want)
		}
	}
}
