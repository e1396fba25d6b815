package plan

import (
	"cmp"
	"slices"

	"github.com/antbench/antbench/internal/experiment/spec"
	"github.com/antbench/antbench/internal/experiment/study"
)

// claimKeys holds the optional keys that each test takes.
var claimKeys = map[study.Test][]string{
	study.Beats:   {"rivals", "problems", "metric", "share"},
	study.Best:    {"rivals", "problems", "metric", "share"},
	study.AtLeast: {"value", "problems", "metric", "share"},
	study.AtMost:  {"value", "problems", "metric", "share"},
}

func (p *planner) resolveClaims() error {
	tests := namesOf(study.Tests, func(t study.Test) string { return string(t) })
	for _, c := range p.spec.Claims {
		claim := study.Claim{Text: c.Text, Source: c.Source, Test: study.Test(c.Test)}
		_, err := find(c.Key("test"), "test", c.Test, tests)
		if err := cmp.Or(err, onlyKeys(c.Position, c.Test, []string{"rivals", "value", "problems", "metric", "share"}, claimKeys[claim.Test])); err != nil {
			return err
		}
		resolve := p.resolveCellClaim
		if claimKeys[claim.Test] == nil {
			resolve = p.resolveTableClaim
		}
		if err := resolve(c, &claim); err != nil {
			return err
		}
		p.Study.Claims = append(p.Study.Claims, claim)
	}
	return nil
}

func (p *planner) resolveTableClaim(c spec.Claim, claim *study.Claim) error {
	column, err := p.findContender(c.Key("algorithm"), c.Algorithm[0])
	switch {
	case err != nil:
		return err
	case len(c.Algorithm) > 1:
		return c.Key("algorithm").Errorf("%s takes one algorithm", c.Test)
	case claim.Test == study.BeatsControl && column == p.Study.Control:
		return c.Key("algorithm").Errorf("%s is the control, and cannot beat itself", c.Algorithm[0])
	}
	claim.Columns = []int{column}
	return nil
}

func (p *planner) resolveCellClaim(c spec.Claim, claim *study.Claim) error {
	var errs [4]error
	claim.Columns, errs[0] = p.findColumns(c.Key("algorithm"), c.Algorithm)
	claim.Rivals, errs[1] = p.findColumns(c.Key("rivals"), c.Rivals)
	claim.Rows, errs[2] = p.findRows(c.Key("problems"), c.Problems)
	claim.Metric, errs[3] = p.findMetric(c.Key("metric"), c.Metric)
	claim.Share = cmp.Or(c.Share, 1)
	if err := cmp.Or(errs[:]...); err != nil {
		return err
	}
	if claim.Rows == nil {
		claim.Rows = indicesWhere(p.rows, func(r *row) bool { return r.MeanOf == nil })
	}
	standsIn := func(r int) bool { return p.rows[r].entry.StandsInFor != "" }
	claim.StandIns = slices.DeleteFunc(slices.Clone(claim.Rows), func(r int) bool { return !standsIn(r) })
	claim.Rows = slices.DeleteFunc(claim.Rows, standsIn)
	if claim.Test == study.AtLeast || claim.Test == study.AtMost {
		if c.Value == nil {
			return c.Errorf("%s needs a value", c.Test)
		}
		claim.Value = *c.Value
		return nil
	}
	if claim.Rivals == nil {
		claim.Rivals = p.Study.Contenders()
	}
	if claim.Rivals = slices.DeleteFunc(claim.Rivals, func(c int) bool { return slices.Contains(claim.Columns, c) }); len(claim.Rivals) == 0 {
		return c.Errorf("the claim has no rival")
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
