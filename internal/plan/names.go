package plan

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/antbench/antbench/internal/spec"
	"github.com/antbench/antbench/internal/study"
	"github.com/antbench/antbench/internal/suggest"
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

func algorithmLabels(s *study.Study) []string {
	return namesOf(s.Columns, func(c study.Column) string { return c.Label })
}

func problemLabels(s *study.Study) []string {
	return slices.Compact(namesOf(s.Rows, func(r study.Row) string { return r.Problem }))
}

// find returns where a name stands among the known ones.
func find(at spec.Position, kind, name string, known []string) (int, error) {
	i := slices.Index(known, name)
	if i < 0 {
		return 0, at.Wrap(suggest.Unknown(kind, name, known))
	}
	return i, nil
}

// findAll is find for each item of a list.
func findAll(at spec.Position, kind string, names, known []string) ([]int, error) {
	var found []int
	for i, name := range names {
		index, err := find(at.Item(i), kind, name, known)
		if err != nil {
			return nil, err
		}
		found = append(found, index)
	}
	return found, nil
}

func (p *planner) findContender(at spec.Position, label string) (int, error) {
	c, err := find(at, "algorithm label", label, algorithmLabels(p.Study))
	if err == nil && p.columns[c].Yardstick {
		err = at.Errorf("%s is a yardstick, which takes part in no test", label)
	}
	return c, err
}

// admits reports whether a filter, which may be empty, lets a name through.
func admits(filter []string, name string) bool {
	return len(filter) == 0 || slices.Contains(filter, name)
}

// covers reports whether a row is among some problems, up to a dimension. Either
// limit may be left empty.
func covers(problems []string, maxDim int, row study.Row) bool {
	return admits(problems, row.Problem) && (maxDim == 0 || row.Dim <= maxDim)
}
