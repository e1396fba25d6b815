package scores

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"

	"github.com/antbench/antbench/internal/output/format"
)

// A vocabulary lists names in lower case, the preferred first.
type vocabulary []string

// The names of columns that have a role.
var (
	problemNames   = vocabulary{"problem", "function", "dataset", "data set", "instance", "benchmark", "task"}
	algorithmNames = vocabulary{"algorithm", "algo", "method", "solver", "optimizer", "optimiser", "classifier", "model"}
	valueNames     = vocabulary{"value", "score", "best"}
	dimNames       = vocabulary{"dim", "dims", "dimension", "dimensions"}
	runNames       = vocabulary{"run", "seed", "trial", "rep", "repetition", "replicate", "fold"}
	metricNames    = vocabulary{"metric"}
	indexNames     = vocabulary{"", "#", "id", "no", "no.", "index", "unnamed: 0", "...1", "x"}
)

// nonFinite holds the commonest words that stand where a score would.
var nonFinite = vocabulary{"na", "n/a", "#n/a", "nan", "null", "-", "inf", "+inf", "-inf"}

// The names of rows and columns that describe or sum up the others.
var (
	summaryColumns = vocabulary{
		"mean", "average", "avg", "total", "optimum", "optimal", "fmin", "f_min", "fopt", "f_opt", "f*",
		"runs", "budget", "evaluations", "iterations",
	}
	summaryRows = vocabulary{
		"mean", "average", "avg", "median", "sum", "total", "grand total", "overall",
		"rank", "mean rank", "average rank", "avg rank", "avg. rank", "wins", "w/t/l", "w/l/t",
		"all", "std", "sd", "#best", "friedman rank", "p-value", "p value",
	}
)

// companion matches a column that says something of another, such as "pso_std".
var companion = regexp.MustCompile(`(?i).[ _.(-](std|sd|stdev|std[ _.]?dev|rank)[.)]?$`)

func (v vocabulary) has(name string) bool {
	return slices.ContainsFunc(v, func(known string) bool { return strings.EqualFold(known, name) })
}

// find returns the index of the preferred name among names, or -1.
func (v vocabulary) find(names []string) int {
	for _, known := range v {
		if i := slices.IndexFunc(names, vocabulary{known}.has); i >= 0 {
			return i
		}
	}
	return -1
}

// Label gives one spelling to names that look the same: accents are composed,
// any space is one blank, and the guard of [format.Guarded] is dropped.
func Label(text string) string {
	label := strings.Join(strings.Fields(norm.NFC.String(text)), " ")
	if rest, quoted := strings.CutPrefix(label, "'"); quoted && format.Guarded(rest) == label {
		return rest
	}
	return label
}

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
