package plan

import (
	"cmp"
	"slices"
	"strings"

	"github.com/antbench/antbench/internal/experiment/spec"
	"github.com/antbench/antbench/internal/experiment/study"
)

func (p *planner) planExplanations() error {
	for _, e := range p.spec.Explanations {
		if err := p.checkExplanation(e); err != nil {
			return err
		}
		explanation := study.Explanation{Name: e.Name, Text: e.Text, Factor: cmp.Or(e.Factor, 1), InitialShare: e.InitialShare}
		for c, column := range p.columns {
			if !columnAmong(e.Algorithms, p.Study, column.Column) {
				continue
			}
			cells, err := p.planExplanationCells(e, c)
			if err != nil {
				return err
			}
			explanation.Cells = append(explanation.Cells, cells...)
		}
		p.Study.Explanations = append(p.Study.Explanations, explanation)
	}
	return nil
}

func (p *planner) checkExplanation(e spec.Explanation) error {
	switch {
	case p.spec.Published == nil:
		return e.Errorf("an explanation needs a published table to explain")
	case e.Factor == 0 && e.InitialShare == 0 && len(e.Sweep) == 0 && len(e.Relabel) == 0:
		return e.Errorf("an explanation needs a factor, an initial_share, a sweep or a relabel")
	case len(e.Sweep) > 0 && len(e.Algorithms) == 0:
		return e.Errorf("an explanation with a sweep needs the algorithms to which it applies")
	case slices.ContainsFunc(p.Study.Explanations, func(other study.Explanation) bool { return other.Name == e.Name }):
		return e.Errorf("two explanations have the name %q", e.Name)
	}
	for _, pair := range e.Relabel {
		_, printedErr := find(pair.Position, "problem", pair.Name, p.problemLabels)
		_, actualErr := find(pair.Position, "problem", pair.Value, p.problemLabels)
		if err := cmp.Or(printedErr, actualErr); err != nil {
			return err
		}
	}
	_, algorithmsErr := p.findColumns(e.Key("algorithms"), e.Algorithms)
	_, problemsErr := p.findRows(e.Key("problems"), e.Problems)
	return cmp.Or(algorithmsErr, problemsErr, checkLabel(e.Key("name"), e.Name))
}

// supposedRow returns the row whose results an explanation says were printed in
// row r, or −1 if it says nothing of r.
func (p *planner) supposedRow(e spec.Explanation, r int) int {
	printed := p.rows[r]
	if !printed.among(e.Problems) || e.MaxDim > 0 && printed.Dim > e.MaxDim {
		return -1
	}
	for _, pair := range e.Relabel {
		if pair.Name == printed.Problem {
			return slices.IndexFunc(p.rows, func(other *row) bool { return other.Problem == pair.Value && other.Dim == printed.Dim })
		}
	}
	if len(e.Relabel) > 0 {
		return -1
	}
	return r
}

// planExplanationCells tries an explanation on the cells of one column that are both run
// and printed. Only a sweep needs runs of its own.
func (p *planner) planExplanationCells(e spec.Explanation, c int) ([]study.ExplanationCell, error) {
	for _, swept := range e.Sweep {
		if err := checkNotOverridden(swept, p.columns[c].byProblem); err != nil {
			return nil, err
		}
	}
	variants, err := p.columns[c].sweep(e.Sweep)
	if err != nil {
		return nil, err
	}
	printed := make([]bool, len(p.rows))
	for _, cell := range p.Study.Published.Cells {
		printed[cell.Row] = printed[cell.Row] || cell.Column == c && cell.Legible
	}
	var cells []study.ExplanationCell
	for r := range p.rows {
		supposed := p.supposedRow(e, r)
		if !printed[r] || supposed < 0 || p.Study.Cells[supposed][c].Runs == 0 {
			continue
		}
		for _, variant := range variants {
			offered := study.ExplanationCell{Row: r, Column: c, Supposed: supposed, Cell: p.Study.Cells[supposed][c]}
			if len(e.Sweep) > 0 {
				offered.Variant = strings.TrimPrefix(variant.Label, p.columns[c].Label+" ")
				if offered.Cell, err = p.planVariant(p.rows[supposed], variant, offered.Runs); err != nil {
					return nil, err
				}
			}
			cells = append(cells, offered)
		}
	}
	return cells, nil
}

func (p *planner) planVariant(r *row, variant column, runs int) (study.Cell, error) {
	variant, _, err := variant.on(r)
	if err != nil {
		return study.Cell{}, err
	}
	return p.planBatch(r, variant, runs)
}
