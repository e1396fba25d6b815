package plan

import (
	"cmp"
	"slices"
	"strings"

	"github.com/antbench/antbench/internal/metric"
	"github.com/antbench/antbench/internal/spec"
	"github.com/antbench/antbench/internal/study"
)

func (p *planner) resolveMetrics() error {
	names := p.spec.Metrics
	if len(names) == 0 {
		names = []string{metric.MeanBest}
	}
	for i, name := range names {
		if err := p.addMetric(name); err != nil {
			return p.spec.Key("metrics").Item(i).Wrap(err)
		}
	}
	return nil
}

func (p *planner) addMetric(name string) error {
	if slices.Contains(p.Study.Metrics, name) {
		return nil
	}
	m, err := metric.Lookup(name)
	if err != nil {
		return err
	}
	for _, row := range p.Study.Rows {
		if err := m.Check(row); err != nil {
			return err
		}
	}
	p.Study.Metrics = append(p.Study.Metrics, name)
	return nil
}

func (p *planner) resolveClaims() error {
	tests := []string{string(study.BeatsControl), string(study.BestMeanRank)}
	for _, c := range p.spec.Claims {
		_, testErr := find(c.Key("test"), "test", c.Test, tests)
		column, columnErr := p.findContender(c.Key("algorithm"), c.Algorithm)
		if err := cmp.Or(testErr, columnErr); err != nil {
			return err
		}
		claim := study.Claim{Text: c.Text, Source: c.Source, Test: study.Test(c.Test), Column: column}
		if claim.Test == study.BeatsControl && column == p.Study.Control {
			return c.Key("algorithm").Errorf("%s is the control, and cannot beat itself", c.Algorithm)
		}
		p.Study.Claims = append(p.Study.Claims, claim)
	}
	return nil
}

func (p *planner) planExplanations() error {
	for _, e := range p.spec.Explanations {
		if err := p.checkExplanation(e); err != nil {
			return err
		}
		explanation := study.Explanation{Name: e.Name, Text: e.Text, Factor: cmp.Or(e.Factor, 1), InitialShare: e.InitialShare}
		for c, column := range p.columns {
			if !admits(e.Algorithms, column.Label) || column.Yardstick && len(e.Algorithms) == 0 {
				continue
			}
			trials, err := p.planTrials(e, c)
			if err != nil {
				return err
			}
			explanation.Trials = append(explanation.Trials, trials...)
		}
		p.Study.Explanations = append(p.Study.Explanations, explanation)
	}
	return nil
}

func (p *planner) checkExplanation(e spec.Explanation) error {
	_, algorithmsErr := findAll(e.Key("algorithms"), "algorithm label", e.Algorithms, algorithmLabels(p.Study))
	_, problemsErr := findAll(e.Key("problems"), "problem", e.Problems, problemLabels(p.Study))
	switch {
	case p.spec.Published == nil:
		return e.Errorf("an explanation needs a published table to explain")
	case e.Factor == 0 && e.InitialShare == 0 && len(e.Sweep) == 0:
		return e.Errorf("an explanation needs a factor, an initial_share or a sweep")
	case slices.ContainsFunc(p.Study.Explanations, func(other study.Explanation) bool { return other.Name == e.Name }):
		return e.Errorf("two explanations have the name %q", e.Name)
	}
	return cmp.Or(algorithmsErr, problemsErr, checkLabel(e.Key("name"), e.Name))
}

// planTrials tries an explanation on the cells of one column that are both run
// and printed. Only a sweep needs runs of its own.
func (p *planner) planTrials(e spec.Explanation, c int) ([]study.Trial, error) {
	variants, err := p.columns[c].sweep(e.Sweep)
	if err != nil {
		return nil, err
	}
	printed := make([]bool, len(p.rows))
	for _, cell := range p.Study.Published.Cells {
		printed[cell.Row] = printed[cell.Row] || cell.Column == c && cell.Legible
	}
	var trials []study.Trial
	for r, row := range p.rows {
		cell := p.Study.Cells[r][c]
		if cell.Runs == 0 || !printed[r] || !covers(e.Problems, e.MaxDim, row.Row) {
			continue
		}
		for _, variant := range variants {
			if len(e.Sweep) > 0 {
				if cell, err = p.planBatch(row, variant, cell.Runs); err != nil {
					return nil, err
				}
			}
			changes := strings.TrimSpace(strings.TrimPrefix(variant.Label, p.columns[c].Label))
			trials = append(trials, study.Trial{Row: r, Column: c, Variant: changes, Cell: cell})
		}
	}
	return trials, nil
}

func (p *planner) resolveFigures() error {
	if p.spec.Figures == nil {
		for _, kind := range study.FigureKinds {
			p.Study.Figures = append(p.Study.Figures, study.Figure{Kind: kind})
		}
	}
	kinds := namesOf(study.FigureKinds, func(k study.FigureKind) string { return string(k) })
	for _, f := range p.spec.Figures {
		kind, kindErr := find(f.Key("name"), "figure", f.Name, kinds)
		columns, columnsErr := findAll(f.Key("algorithms"), "algorithm label", f.Algorithms, algorithmLabels(p.Study))
		if err := cmp.Or(kindErr, columnsErr); err != nil {
			return err
		}
		for i, dim := range f.Dim {
			if !slices.ContainsFunc(p.Study.Rows, func(r study.Row) bool { return r.Dim == dim }) {
				return f.Key("dim").Item(i).Errorf("no problem has dim %d", dim)
			}
		}
		p.Study.Figures = append(p.Study.Figures, study.Figure{Kind: study.FigureKinds[kind], Dims: f.Dim, Columns: columns})
	}
	return nil
}

func (p *planner) resolveReadings() error {
	for _, r := range p.spec.Readings {
		if _, err := find(r.Key("basis"), "basis", r.Basis, []string{"stated", "inferred", "assumed", "misprint"}); err != nil {
			return err
		}
		p.Study.Readings = append(p.Study.Readings, study.Reading{Basis: r.Basis, Text: r.Text})
	}
	return nil
}
