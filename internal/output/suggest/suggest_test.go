package suggest

import (
	"strings"
	"testing"
)

func TestUnknown(t *testing.T) {
	known := []string{"acor", "acor-p", "acor-pr", "random-search"}
	for name, want := range map[string]string{
		"acro":                       `did you mean "acor"?`,
		"ACOR_PR":                    `did you mean "acor-pr"?`,
		"randomsearch":               `did you mean "random-search"?`,
		"tabu-search-2":              `the nearest is "random-search", of: acor, acor-p,`,
		strings.Repeat("x", 1000000): `the nearest is`,
	} {
		if got := Unknown("algorithm", name, known).Error(); !strings.Contains(got, want) || len(got) > 200 {
			t.Errorf("%.20s: got %.300s, want %s", name, got, want)
		}
	}
}

func TestASwapIsOneEdit(t *testing.T) {
	if _, edits := Nearest("shpere", []string{"sphere"}); edits != 1 {
		t.Errorf("edits = %d", edits)
	}
}
