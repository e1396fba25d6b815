package scores

import (
	"regexp"
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"
)

// garbled matches what another code page's text becomes when read as Windows-1252:
// a run of accented letters, or one of them against a symbol.
var garbled = regexp.MustCompile(`[À-ÿ]{4}|[¡-¯¸€‚ƒ„…†‡ˆ‰‹˜›][¡-ÿ]|[À-ÿ][¡-¬¯´¶¸»-¿€‚ƒ„†‡ˆ‰‹˜›]|\x{fffd}`)

// doubtLabels warns of labels that are legal, but likely not what was meant.
func (r *reader) doubtLabels() {
	labels := slices.Concat(r.algorithms.labels, r.problems.labels)
	if i := slices.IndexFunc(labels, garbled.MatchString); i >= 0 {
		r.warn(Warning{Kind: OddLabel}, "the name %.64q looks garbled; if so, save the file again as UTF-8", labels[i])
	}

	name := r.names[r.problem]
	numbered := !slices.ContainsFunc(r.problems.labels, func(label string) bool { return !numberLike.MatchString(label) })
	if numbered && !slices.Concat(problemNames, indexNames, runNames, dimNames).has(name) {
		r.warn(Warning{Kind: OddLabel, Line: r.source.HeaderLine},
			"the numbers in column %.64q are taken as the problems' names; if they are scores, put a column named problem before it", name)
	}

	// A slip in one row's label splits a problem or an algorithm in two, and leaves gaps.
	if r.missing > 0 {
		r.doubtSpellings(r.algorithms.labels)
		r.doubtSpellings(r.problems.labels)
	}
}

func (r *reader) doubtSpellings(labels []string) {
	loosen := strings.NewReplacer(" ", "", "_", "", ". ", "")
	seen := make(map[string]string, len(labels))
	for _, label := range labels {
		key := loosen.Replace(strings.ToLower(norm.NFKC.String(label)) + " ")
		if other, ok := seen[key]; ok {
			r.warn(Warning{Kind: OddLabel}, "%.64q and %.64q count as different names; if they are one, spell them alike", other, label)
		}
		seen[key] = label
	}
}
