package scores

import (
	"cmp"
	"slices"
	"strings"
)

// naturally orders labels so that f2 comes before f10.
func naturally(a, b string) int {
	for x, y := a, b; x != "" && y != ""; {
		m, n := leadingDigits(x), leadingDigits(y)
		if m == 0 || n == 0 {
			m, n = 1, 1
		}
		if order := cmp.Or(cmp.Compare(m, n), strings.Compare(x[:m], y[:n])); order != 0 {
			return order
		}
		x, y = x[m:], y[n:]
	}
	return cmp.Compare(len(a), len(b))
}

func leadingDigits(s string) int {
	n := 0
	for n < len(s) && '0' <= s[n] && s[n] <= '9' {
		n++
	}
	return n
}

// A register numbers labels in the order in which they are met.
type register struct {
	labels []string
	ids    map[string]int32
}

func (r *register) id(label string) int32 {
	id, ok := r.ids[label]
	if !ok {
		if r.ids == nil {
			r.ids = map[string]int32{}
		}
		id = int32(len(r.labels))
		r.ids[label], r.labels = id, append(r.labels, label)
	}
	return id
}

// sort orders the labels, and returns the new number of each old one.
func (r *register) sort() []int32 {
	slices.SortFunc(r.labels, naturally)
	renumbered := make([]int32, len(r.labels))
	for i, label := range r.labels {
		renumbered[r.ids[label]], r.ids[label] = int32(i), int32(i)
	}
	return renumbered
}
