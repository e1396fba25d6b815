package plan

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/antbench/antbench/internal/experiment/spec"
	"github.com/antbench/antbench/internal/experiment/study"
	"github.com/antbench/antbench/internal/output/suggest"
)

const maxLabel = 100

func checkLabel(at spec.Position, label string) error {
	if utf8.RuneCountInString(label) > maxLabel || strings.ContainsFunc(label, unicode.IsControl) {
		return at.Errorf("a label is one line of at most %d characters", maxLabel)
	}
	return nil
}

func namesOf[T any](items []T, name func(T) string) []string {
	names := make([]string, len(items))
	for i, item := range items {
		names[i] = name(item)
	}
	return names
}

// algorithmLabels lists the labels of the columns and of the sweeps.
func algorithmLabels(s *study.Study) []string {
	var labels []string
	for i, c := range s.Columns {
		if c.Sweep != "" && (i == 0 || s.Columns[i-1].Sweep != c.Sweep) {
			labels = append(labels, c.Sweep)
		}
		labels = append(labels, c.Label)
	}
	return labels
}

// find returns where a name stands among the known ones.
func find(at spec.Position, kind, name string, known []string) (int, error) {
	i := slices.Index(known, name)
	if i < 0 {
		return 0, at.Wrap(suggest.Unknown(kind, name, known))
	}
	return i, nil
}

// findAll checks that each item of a list is known.
func findAll(at spec.Position, kind string, names, known []string) error {
	for i, name := range names {
		if _, err := find(at.Item(i), kind, name, known); err != nil {
			return err
		}
	}
	return nil
}

func (p *planner) findContender(at spec.Position, label string) (int, error) {
	c, err := find(at, "algorithm label", label, namesOf(p.Study.Columns, func(c study.Column) string { return c.Label }))
	if err == nil && p.columns[c].Yardstick {
		err = at.Errorf("%s is a yardstick, which stays out of ranks", label)
	}
	return c, err
}

// findColumns returns the columns that some labels name, in the table's order.
func (p *planner) findColumns(at spec.Position, labels []string) ([]int, error) {
	if err := findAll(at, "algorithm label", labels, algorithmLabels(p.Study)); err != nil || len(labels) == 0 {
		return nil, err
	}
	return indicesWhere(p.Study.Columns, func(c study.Column) bool { return columnAmong(labels, p.Study, c) }), nil
}

// findRows returns the rows that some labels name, in the table's order. A
// stand-in answers to the label of the problem that it replaces too.
func (p *planner) findRows(at spec.Position, labels []string) ([]int, error) {
	if err := findAll(at, "problem", labels, p.rowLabels()); err != nil || len(labels) == 0 {
		return nil, err
	}
	return indicesWhere(p.rows, func(r *row) bool { return r.among(labels) }), nil
}

func indicesWhere[T any](items []T, keep func(T) bool) []int {
	var indices []int
	for i, item := range items {
		if keep(item) {
			indices = append(indices, i)
		}
	}
	return indices
}

// columnAmong reports whether a column is among some labels, or there are none. The
// label of a sweep names all its columns, unless a column has that very label.
func columnAmong(labels []string, s *study.Study, c study.Column) bool {
	if len(labels) == 0 || slices.Contains(labels, c.Label) {
		return true
	}
	return c.Sweep != "" && slices.Contains(labels, c.Sweep) &&
		!slices.ContainsFunc(s.Columns, func(other study.Column) bool { return other.Label == c.Sweep })
}

// onlyKeys returns an error for any of the optional keys that does not apply.
func onlyKeys(at spec.Position, owner string, optional, applying []string) error {
	for _, key := range optional {
		if at.Has(key) && !slices.Contains(applying, key) {
			return at.Key(key).Errorf("%s does not apply to %s", key, owner)
		}
	}
	return nil
}
