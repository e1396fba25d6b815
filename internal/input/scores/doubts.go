package scores

import (
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"

	"github.com/antbench/antbench/internal/input/layout"
	"github.com/antbench/antbench/internal/input/textfile"
)

// doubtPooling doubts that rows with no run column are runs, if other columns may tell them apart.
func (r *reader) doubtPooling() {
	for _, s := range r.sources {
		if others := slices.Concat(s.Unused, s.otherValues); s.pooled && len(others) > 0 {
			r.warn(Warning{Kind: PooledRows, File: s.Place()},
				"with no run column, the rows of one problem and algorithm are averaged, whatever they hold under %.120q; --column gives such a column a role",
				strings.Join(slices.Sorted(slices.Values(others)), ", "))
		}
	}
}

// doubtBest doubts the choice of Best beside Mean or, where there are no runs, beside a name that may mean it.
func (r *reader) doubtBest(s *source, chosen measure, all []measure) {
	mayBeMean := func(m measure) bool {
		isUnknown := m.Statistic == layout.NoStatistic && !m.Effort && !m.Fact
		return m.Is(layout.Mean) || isUnknown && s.Sources[layout.Run] == ""
	}
	if i := slices.IndexFunc(all, mayBeMean); i >= 0 && chosen.Is(layout.Best) {
		r.warn(Warning{Kind: OddLabel, File: s.Place(), Line: s.HeaderLine},
			"the score is %.64q; to compare %.64q or another, choose it with --metric", chosen.name, all[i].name)
	}
}

// doubtFamilies doubts names such as DE_a, DE_b, GA_a and GA_b, whose endings may be statistics in
// words that are not known. Pandas also makes DE and DE.1 of a name that stands above two columns.
func (r *reader) doubtFamilies() {
	names, endings := map[string]bool{}, map[string]bool{}
	for _, label := range r.algorithms.labels {
		name, ending := label, ""
		if i := strings.LastIndexAny(label, "_. "); i > 0 && !strings.Contains(label, "=") {
			name, ending = label[:i], label[i+1:]
		}
		names[name], endings[ending] = true, true
	}
	if labels := r.algorithms.labels; len(names) > 1 && len(endings) > 1 && len(names)*len(endings) == len(labels) {
		r.warn(Warning{Kind: OddLabel}, "%d names with the same %d endings are taken as %d algorithms, such as %.64q; "+
			"if the endings are statistics, keep one of them with --only", len(names), len(endings), len(labels), labels[1])
	}
}

func (r *reader) doubtPercents() {
	if r.table.Reading.Percents && slices.ContainsFunc(r.entries, func(e entry) bool { return e.scored() && !e.percent && e.value != 0 }) {
		r.warn(Warning{Kind: OddLabel}, "only some scores have a percent sign, and 95%% is read as 95; check that all are on one scale")
	}
}

// doubtLabels warns of labels that are legal, but likely not what was meant.
func (r *reader) doubtLabels() {
	labels := slices.Concat(r.algorithms.labels, r.problems.labels)
	if i := slices.IndexFunc(labels, textfile.LooksGarbled); i >= 0 {
		r.warn(Warning{Kind: OddLabel}, "the name %.64q looks garbled; if so, save the file again as UTF-8", labels[i])
	}

	if len(r.Only) == 0 && slices.ContainsFunc(r.sources, func(s *source) bool { return !s.Long }) {
		r.doubtFamilies()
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
