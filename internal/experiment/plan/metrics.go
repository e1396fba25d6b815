package plan

import (
	"cmp"
	"slices"

	"github.com/antbench/antbench/internal/experiment/metric"
	"github.com/antbench/antbench/internal/experiment/spec"
	"github.com/antbench/antbench/internal/output/suggest"
	"github.com/antbench/antbench/problems"
)

func (p *planner) resolveMetrics() error {
	spread, err := find(p.spec.Key("spread"), "spread", cmp.Or(p.spec.Spread, "sample"), []string{"sample", "population"})
	if err != nil {
		return err
	}
	p.Study.PopulationSpread = spread == 1
	entries := p.spec.Metrics
	if len(entries) == 0 {
		entries = []spec.Metric{{Position: p.spec.Position, Name: p.defaultMetric()}}
	}
	for _, entry := range entries {
		if err := entry.Wrap(p.addMetric(entry.Name)); err != nil {
			return err
		}
		if err := p.declareDirection(entry); err != nil {
			return err
		}
	}
	if len(p.Study.Contenders()) > 1 {
		p.warnIfUndirected(entries[0].Position, entries[0].Name)
	}
	return nil
}

// declareDirection takes the spec's word on which values of a metric are better.
func (p *planner) declareDirection(entry spec.Metric) error {
	if entry.Better == "" {
		return nil
	}
	at, better := entry.Key("better"), problems.Direction(entry.Better)
	if _, err := find(at, "direction", entry.Better, []string{string(problems.Lower), string(problems.Higher)}); err != nil {
		return err
	}
	m, builtIn := metric.Named(entry.Name, p.Study)
	if !builtIn {
		p.setDirection(entry.Name, better)
		return nil
	}
	for _, r := range p.rows {
		own := problems.Lower
		if m.Sign(r.Row) < 0 {
			own = problems.Higher
		}
		if own != better && r.sampleProblem != nil {
			return at.Errorf("on %s, %s values of %s are better, and a spec cannot change that", r.Problem, own, m.Name)
		}
	}
	return nil
}

func (p *planner) setDirection(name string, better problems.Direction) {
	if p.Study.Directions == nil {
		p.Study.Directions = map[string]problems.Direction{}
	}
	p.Study.Directions[name] = better
}

// problemsDirection returns the direction that the problems declare for a
// metric, or "" if none does or they disagree.
func (p *planner) problemsDirection(name string) problems.Direction {
	var agreed problems.Direction
	for _, r := range p.rows {
		own := r.definition.Directions[name]
		if agreed = cmp.Or(agreed, own); own != "" && own != agreed {
			return ""
		}
	}
	return agreed
}

// warnIfUndirected is for a metric by which algorithms are compared.
func (p *planner) warnIfUndirected(at spec.Position, name string) {
	if m, _ := metric.Named(name, p.Study); !m.HasDirection() {
		p.warnOnce(at.Errorf("no direction is declared, so lower values of %s are taken as better; "+
			"declare one under metrics, as in {name: %[1]s, better: higher}", name))
	}
}

// defaultMetric is the error if some row needs that and all allow it, or else the
// problems' own, if they all have the same.
func (p *planner) defaultMetric() string {
	byError := func(r *row) bool { return r.TargetError != nil || r.OptimaDiffer() }
	unsolved := func(r *row) bool { return r.sampleProblem != nil && !r.HasOptimum() }
	if slices.ContainsFunc(p.rows, byError) && !slices.ContainsFunc(p.rows, unsolved) {
		return metric.MeanError
	}
	own := p.rows[0].definition.Metrics
	if len(own) == 0 || slices.ContainsFunc(p.rows, func(r *row) bool { return !slices.Contains(r.definition.Metrics, own[0]) }) {
		return metric.MeanBest
	}
	return own[0]
}

// findMetric returns the named metric, which joins the table, or the table's first.
func (p *planner) findMetric(at spec.Position, name string) (string, error) {
	name = cmp.Or(name, p.Study.Metrics[0])
	return name, at.Wrap(p.addMetric(name))
}

func (p *planner) addMetric(name string) error {
	if slices.Contains(p.Study.Metrics, name) {
		return nil
	}
	m, builtIn := metric.Named(name, p.Study)
	recorded := p.recordedMetrics()
	if !builtIn && !slices.Contains(recorded, name) {
		return suggest.Unknown("metric", name, append(metric.Names(), recorded...))
	}
	if err := m.CheckRecorded(recorded); err != nil {
		return err
	}
	for _, r := range p.rows {
		if err := m.Check(r.Row); err != nil && r.sampleProblem != nil {
			return err
		}
	}
	if better := p.problemsDirection(name); better != "" {
		p.setDirection(name, better)
	}
	p.Study.Metrics = append(p.Study.Metrics, name)
	return nil
}

// recordedMetrics lists what the spec's algorithms and problems record.
func (p *planner) recordedMetrics() []string {
	var names []string
	for _, c := range p.columns {
		names = append(names, c.definition.Metrics...)
	}
	for _, r := range p.rows {
		names = append(names, r.definition.Metrics...)
	}
	slices.Sort(names)
	return slices.Compact(names)
}
