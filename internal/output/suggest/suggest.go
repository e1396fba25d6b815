// Package suggest words the error for a name that is not known.
package suggest

import (
	"fmt"
	"slices"
	"strings"
)

// longest bounds the work spent on one name.
const longest = 64

// Nearest returns the known name that is fewest edits from name, ignoring
// case, and the number of edits. Of equals, the first wins.
func Nearest(name string, known []string) (nearest string, edits int) {
	edits = 2 * longest
	for _, candidate := range known {
		if d := distance(letters(name), letters(candidate)); d < edits {
			nearest, edits = candidate, d
		}
	}
	return nearest, edits
}

// Unknown returns an error such as: unknown key "sed"; did you mean "seed"?
func Unknown(kind, name string, known []string) error {
	nearest, edits := Nearest(name, known)
	// A first word, such as "mean", says more than a few edits do.
	if i := slices.IndexFunc(known, func(k string) bool { return strings.HasPrefix(k, name+"_") }); i >= 0 && edits > 1 {
		nearest, edits = known[i], 1
	}
	switch {
	case len(known) == 0:
		return fmt.Errorf("unknown %s %.64q; there are none", kind, name)
	case edits <= max(2, len(nearest)/3):
		return fmt.Errorf("unknown %s %.64q; did you mean %q?", kind, name, nearest)
	case len(known) <= 24:
		return fmt.Errorf("unknown %s %.64q; the nearest is %q, of: %s", kind, name, nearest, strings.Join(known, ", "))
	}
	return fmt.Errorf("unknown %s %.64q; the nearest is %q", kind, name, nearest)
}

func letters(name string) []rune {
	runes := []rune(strings.ToLower(name))
	return runes[:min(len(runes), longest)]
}

// distance counts insertions, deletions, substitutions and swaps of neighbours.
func distance(a, b []rune) int {
	var d [longest + 1][longest + 1]int
	for i := range len(a) + 1 {
		for j := range len(b) + 1 {
			if i == 0 || j == 0 {
				d[i][j] = i + j
				continue
			}
			d[i][j] = 1 + min(d[i-1][j], d[i][j-1], d[i-1][j-1])
			if a[i-1] == b[j-1] {
				d[i][j] = d[i-1][j-1]
			} else if i > 1 && j > 1 && a[i-1] == b[j-2] && a[i-2] == b[j-1] {
				d[i][j] = min(d[i][j], d[i-2][j-2]+1)
			}
		}
	}
	return d[len(a)][len(b)]
}
