package plan

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/antbench/antbench/internal/experiment/spec"
)

// A part of a scale gives the cells at some rows and columns a number of runs.
type part struct {
	rows, columns []bool
	runs          int
}

type scale struct {
	name  string
	parts []part
}

// chooseScale checks all the spec's scales, and returns the selected one.
func (p *planner) chooseScale() (scale, error) {
	whole, err := p.partOf(spec.Scale{Position: p.spec.Position})
	chosen, known := scale{p.selection.Scale, []part{whole}}, []string{Quick, Paper}
	for _, declared := range p.spec.Scales {
		parts := make([]part, len(declared.Value))
		for i := range parts {
			if parts[i], err = p.partOf(declared.Value[i]); err != nil {
				return chosen, err
			}
		}
		if known = append(known, declared.Name); declared.Name == chosen.name {
			chosen.parts = parts
		}
	}
	return chosen, cmp.Or(err, allKnown("--scale", []string{chosen.name}, known))
}

func (p *planner) partOf(s spec.Scale) (part, error) {
	_, rowsErr := p.findRows(s.Key("problems"), s.Problems)
	_, columnsErr := p.findColumns(s.Key("algorithms"), s.Algorithms)
	chosen := part{
		rows:    make([]bool, len(p.rows)),
		columns: make([]bool, len(p.columns)),
		runs:    cmp.Or(p.selection.Runs, s.Runs, p.spec.Runs, defaultRuns),
	}
	for _, r := range p.rowsOfPart(s) {
		chosen.rows[r] = true
	}
	for i, c := range indicesWhere(p.columns, func(c column) bool { return columnAmong(s.Algorithms, p.Study, c.Column) }) {
		chosen.columns[c] = i%max(1, s.Every) == 0
	}
	return chosen, cmp.Or(rowsErr, columnsErr)
}

// rowsOfPart takes, under first, so many of the problems that can run, in the
// order in which the part lists them.
func (p *planner) rowsOfPart(s spec.Scale) []int {
	rows := indicesWhere(p.rows, func(r *row) bool { return r.among(s.Problems) && (s.MaxDim == 0 || r.Dim <= s.MaxDim) })
	if s.First == 0 {
		return rows
	}
	rows = slices.DeleteFunc(rows, func(r int) bool { return p.rows[r].sampleProblem == nil })
	place := func(r int) int {
		return slices.IndexFunc(s.Problems, func(label string) bool { return p.rows[r].named([]string{label}) })
	}
	slices.SortStableFunc(rows, func(a, b int) int { return place(a) - place(b) })
	return rows[:min(s.First, len(rows))]
}

// runs returns how many runs a cell gets, or why it gets none.
func (s scale) runs(r, c int) (runs int, skipped string) {
	for _, part := range s.parts {
		if part.rows[r] && part.columns[c] {
			return part.runs, ""
		}
	}
	if s.name == Paper {
		return 0, "outside the spec's paper scale"
	}
	return 0, fmt.Sprintf("outside the %s scale; --scale paper runs it", s.name)
}
