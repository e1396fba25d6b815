package readings

import (
	"strings"
	"testing"

	"github.com/antbench/antbench/internal/analysis/claims"
	"github.com/antbench/antbench/internal/analysis/verdict"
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
		"holds undecided holds":            "not known under every reading",
		"reversed not-run undecided":       "not known under every reading",
		"undecided holds holds":            "not known under every reading",
		"undecided holds not-run reversed": "depends on b",
		"undecided holds reversed":         "depends on a, b",
		"undecided undecided not-run":      "not known under every reading",
	} {
		c, whole := &Comparison{Choices: study.Choices{{Name: "a"}, {Name: "b"}}}, part{}
		for i, v := range strings.Fields(verdicts) {
			judged := []claims.Claim{{Verdict: verdict.Verdict(v)}}
			c.Readings = append(c.Readings, Reading{Options: options[i], Claims: judged})
			whole.results = append(whole.results, &result{claims: judged})
		}
		if got := c.dependence(0, []part{whole}).String(); got != want {
			t.Errorf("%s: got %q, want %q", verdicts, got, want)
		}
	}
}

func TestAReadingOnAPartIsComparedWithTheLeadOnThatPart(t *testing.T) {
	for verdicts, want := range map[[3]verdict.Verdict]string{
		// The lead on the whole table, the lead on the part, and the other reading.
		{"holds", "unsupported", "unsupported"}: "not known under every reading",
		{"holds", "undecided", "reversed"}:      "not known under every reading",
		{"holds", "unsupported", "holds"}:       "depends on a",
		{"holds", "holds", "holds"}:             "the same under every reading that was run",
	} {
		var results [3]*result
		for i, v := range verdicts {
			results[i] = &result{claims: []claims.Claim{{Verdict: v}}}
		}
		c := &Comparison{Choices: study.Choices{{Name: "a"}}, Readings: []Reading{
			{Options: study.Reading{0}, Claims: results[0].claims},
			{Options: study.Reading{1}, Claims: results[2].claims, PartOf: []int{0}, part: 1},
		}}
		parts := []part{{results: []*result{results[0], nil}}, {choices: []int{0}, results: results[1:]}}
		if got := c.dependence(0, parts).String(); got != want {
			t.Errorf("%s: got %q, want %q", verdicts, got, want)
		}
	}
}
