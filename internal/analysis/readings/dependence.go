package readings

import (
	"maps"
	"slices"
	"strings"
)

// A Dependence says what the readings make of one claim's test.
type Dependence struct {
	// On names the choices under which the verdict changes.
	On []string
	// Compared says that other readings were run, and Same that all decide it as the lead does.
	Compared, Same bool
}

func (d Dependence) String() string {
	switch {
	case len(d.On) > 0:
		return "depends on " + strings.Join(d.On, ", ")
	case !d.Compared:
		return "no other reading was run"
	case d.Same:
		return "the same under every reading that was run"
	}
	return "not known under every reading"
}

func (c *Comparison) dependence(claim int, parts []part) Dependence {
	lead := c.Readings[0].Claims[claim].Verdict
	differs := func(r Reading) bool { return !r.DistanceOnly && r.Claims[claim].Verdict != lead }
	d := Dependence{Compared: len(c.Readings) > 1, Same: lead.IsDecided() && !slices.ContainsFunc(c.Readings, differs)}
	for _, choice := range causes(c.disagreements(claim, parts)) {
		d.On = append(d.On, c.Choices[choice].Name)
	}
	return d
}

// disagreements finds the pairs of readings that decide a claim differently on the
// same part, and returns the choices in which each pair differs.
func (c *Comparison) disagreements(claim int, parts []part) [][]int {
	var found [][]int
	for place, p := range parts {
		var deciding []int
		for i, res := range p.results {
			if res == nil || !res.claims[claim].Verdict.IsDecided() {
				continue
			}
			for _, j := range deciding {
				if res.claims[claim].Verdict != p.results[j].claims[claim].Verdict && c.comparedOn(parts, place, j, i) {
					found = append(found, c.Readings[i].Options.Differences(c.Readings[j].Options))
				}
			}
			deciding = append(deciding, i)
		}
	}
	return found
}

// comparedOn reports whether a part is where two readings are compared, of which
// the first is the earlier. A reading that covers more than the part is judged on it
// only to stand beside one that is limited to it: as the lead, or as the same reading
// but for the options that limit the other.
func (c *Comparison) comparedOn(parts []part, place, first, second int) bool {
	a, b := c.Readings[first], c.Readings[second]
	aLimited, bLimited := a.part == place, b.part == place
	switch {
	case aLimited == bLimited:
		return aLimited
	case first == 0:
		return true
	}
	return parts[place].isFor(a.Options.Differences(b.Options))
}

// causes returns the choices that account for some disagreements. A pair that differs
// in one choice names it. One that differs in several names them all, unless a
// closer pair has already named one of them.
func causes(disagreements [][]int) []int {
	slices.SortStableFunc(disagreements, func(a, b []int) int { return len(a) - len(b) })
	namedAt := map[int]int{} // by choice, in how many choices the pair that named it differs
	for _, choices := range disagreements {
		explained := slices.ContainsFunc(choices, func(choice int) bool { return namedAt[choice] > 0 && namedAt[choice] < len(choices) })
		if explained {
			continue
		}
		for _, choice := range choices {
			namedAt[choice] = len(choices)
		}
	}
	return slices.Sorted(maps.Keys(namedAt))
}
