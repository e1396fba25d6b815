package plan

import (
	"cmp"
	"slices"

	"github.com/antbench/antbench/internal/experiment/spec"
	"github.com/antbench/antbench/internal/experiment/study"
)

func (p *planner) resolveClaims() error {
	names := namesOf(p.library.Tests, func(t study.TestForm) string { return t.Name })
	for _, c := range p.spec.Claims {
		i, err := find(c.Key("test"), "test", c.Test, names)
		if err != nil {
			return err
		}
		claim, err := p.claimOf(c, p.library.Tests[i])
		if err != nil {
			return err
		}
		p.Study.Claims = append(p.Study.Claims, claim)
	}
	return nil
}

func (p *planner) claimOf(c spec.Claim, form study.TestForm) (study.Claim, error) {
	claim := study.Claim{Text: c.Text, Source: c.Source, Test: c.Test}
	var errs [6]error
	errs[0] = onlyKeys(c.Position, c.Test, []string{"rivals", "value", "problems", "metric", "share"}, form.Keys)
	claim.Columns, errs[1] = p.findColumns(c.Key("algorithm"), c.Algorithm)
	claim.Rivals, errs[2] = p.findColumns(c.Key("rivals"), c.Rivals)
	claim.Rows, errs[3] = p.findRows(c.Key("problems"), c.Problems)
	claim.Metric, errs[4] = p.findMetric(c.Key("metric"), c.Metric)
	errs[5] = neededKeys(c.Position, c.Test, form.Needs)
	if err := cmp.Or(errs[:]...); err != nil {
		return claim, err
	}
	claim.Share, claim.Value = cmp.Or(c.Share, 1), *cmp.Or(c.Value, new(0.0))
	p.setStandInsApart(&claim)
	if slices.Contains(form.Keys, "rivals") {
		if claim.Rivals = p.rivalsOf(claim); len(claim.Rivals) == 0 {
			return claim, c.Errorf("the claim has no rival")
		}
	}
	if form.Compares && claim.Metric != p.Study.Metrics[0] {
		p.warnIfUndirected(c.Key("metric"), claim.Metric)
	}
	if form.Check != nil {
		return claim, c.Key("algorithm").Wrap(form.Check(p.Study, claim))
	}
	return claim, nil
}

// setStandInsApart gives a claim all problems if it names none, and keeps the stand-ins out of them.
func (p *planner) setStandInsApart(claim *study.Claim) {
	named := claim.Rows
	if named == nil {
		named = indicesWhere(p.rows, func(r *row) bool { return r.MeanOf == nil })
	}
	claim.Rows = nil
	for _, r := range named {
		if p.rows[r].entry.StandsInFor != "" {
			claim.StandIns = append(claim.StandIns, r)
		} else {
			claim.Rows = append(claim.Rows, r)
		}
	}
}

// rivalsOf returns a claim's rivals, by default all contenders, without its own algorithms.
func (p *planner) rivalsOf(claim study.Claim) []int {
	rivals := claim.Rivals
	if rivals == nil {
		rivals = p.Study.Contenders()
	}
	return slices.DeleteFunc(rivals, func(c int) bool { return slices.Contains(claim.Columns, c) })
}

// neededKeys returns an error for any of some keys that is not given.
func neededKeys(at spec.Position, owner string, keys []string) error {
	for _, key := range keys {
		if !at.Has(key) {
			return at.Errorf("%s needs a %s", owner, key)
		}
	}
	return nil
}

func (p *planner) resolveNotes() error {
	for _, r := range p.spec.Notes {
		if _, err := find(r.Key("basis"), "basis", r.Basis, []string{"stated", "inferred", "assumed", "misprint"}); err != nil {
			return err
		}
		p.Study.Notes = append(p.Study.Notes, study.Note{Basis: r.Basis, Text: r.Text})
	}
	return nil
}
