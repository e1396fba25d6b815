package suggest

import (
	"strings"
	"testing"
)

func TestUnknown(t *testing.T) {
	known := []string{"acor", "acor-p", "acor-pr", "random-search", "de", "name"}
	for name, want := range map[string]string{
		"acro":                       `did you mean "acor"?`,
		"ACOR_PR":                    `did you mean "acor-pr"?`,
		"randomsearch":               `did you mean "random-search"?`,
		"tabu-search-2":              `"; choose from: acor, acor-p,`,
		"rand":                       `did you mean "random-search"?`,
		"ga":                         `"; choose from`,
		"d":                          `did you mean "de"?`,
		"budget":                     `"; choose from`,
		"asar":                       `"; choose from`,
		strings.Repeat("x", 1000000): `"; choose from`,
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
