package plan

import (
	"cmp"
	"slices"

	"github.com/antbench/antbench/internal/experiment/spec"
	"github.com/antbench/antbench/internal/plugin/suite"
)

// A member is one problem of a spec's entry: the entry itself, or a function of its suite.
type member struct {
	spec.Problem
	suite string // the label of the suite, if there is one
}

// members replaces each suite among the entries by its functions. A suite's
// label takes the place of its name in theirs: narrow-f1, narrow-f2, ...
func members(entries []spec.Problem) []member {
	var all []member
	for _, entry := range entries {
		s, ok := suite.Lookup(entry.Name)
		if !ok {
			all = append(all, member{Problem: entry})
			continue
		}
		labels := suite.Suite{Name: cmp.Or(entry.Label, entry.Name)}
		for _, k := range s.Numbers() {
			m := member{entry, labels.Name}
			m.Name, m.Label = s.Function(k), labels.Function(k)
			if s.FixedDim != nil && s.FixedDim(k) {
				m.Dim = nil
			}
			all = append(all, m)
		}
	}
	return all
}

// rowLabels returns every label that names some rows: those of problems, and those of suites.
func (p *planner) rowLabels() []string {
	labels := slices.Clone(p.problemLabels)
	for _, r := range p.rows {
		if r.suite != "" && !slices.Contains(labels, r.suite) {
			labels = append(labels, r.suite)
		}
	}
	return labels
}
