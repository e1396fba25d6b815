package spec

import (
	"strings"
	"testing"
)

func TestHiddenCausesAreNamed(t *testing.T) {
	for text, want := range map[string]string{
		strings.Replace(minimal, "5", "5,000", 1):                                 "s.yaml:1: the comma splits 5,000 in two",
		strings.Replace(minimal, "5", "2,500,000", 1):                             "s.yaml:1: the comma splits 2,500 in two",
		minimal + "published: {tolerance: {relative: 0,5}}":                       "s.yaml:4: the comma splits 0,5 in two",
		minimal + "published: {tolerance: {solved: 1,5e-8}}":                      "s.yaml:4: the comma splits 1,5e-8 in two",
		strings.Replace(minimal, "sphere", "{name: sphere, dim: [10, 1,000]}", 1): "s.yaml:3: the comma splits 1,000 in two",

		minimal + "runs: 5,000": `s.yaml:4: runs: "5,000" is not a whole number; write decimals with a point, and thousands without`,
		minimal + "runs: 5 000": `thousands without a separator`,

		"name:\u00a0study\n" + minimal:                  "s.yaml:1: character 6 is a no-break space (U+00A0)",
		minimal + "runs:\u202f5":                        "s.yaml:4: character 6 is a narrow no-break space",
		minimal + "published:\n\u00a0\u00a0file: a.csv": "s.yaml:5: character 1 is a no-break space",
		minimal + "title: A\u00a0B – C\nruns\u200b: 2":  "s.yaml:5: character 5 is a zero-width space (U+200B); remove it",
		minimal + "runs：2":                              "s.yaml:4: character 5 is a full-width colon",
		minimal + "title: A\u00a0B\nruns: many":         `s.yaml:5: runs: "many" is not a whole number`,
	} {
		if _, err := load(text); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q:\n got %v\nwant %s", text, err, want)
		}
	}
}

func TestCommasBetweenNumbersStayLegal(t *testing.T) {
	for _, problem := range []string{"{name: sphere, dim: [1,500,20]}", "{name: sphere, dim: [005,010]}", `{name: sphere, label: "5,000", dim: 2}`} {
		if _, err := load(strings.Replace(minimal, "sphere", problem, 1) + "title: after 5,000 steps"); err != nil {
			t.Error(err)
		}
	}
}
