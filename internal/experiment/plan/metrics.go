package plan

import (
	"cmp"
	"errors"
	"slices"

	"github.com/antbench/antbench/algorithms"
	"github.com/antbench/antbench/internal/experiment/metric"
	"github.com/antbench/antbench/internal/experiment/spec"
	"github.com/antbench/antbench/internal/output/suggest"
)

func (p *planner) resolveMetrics() error {
	spread, err := find(p.spec.Key("spread"), "spread", cmp.Or(p.spec.Spread, "sample"), []string{"sample", "population"})
	if err != nil {
		return err
	}
	p.Study.PopulationSpread = spread == 1
	names := p.spec.Metrics
	if len(names) == 0 {
		names = []string{p.defaultMetric()}
	}
	for i, name := range names {
		if err := p.addMetric(name); err != nil {
			return p.spec.Key("metrics").Item(i).Wrap(err)
		}
	}
	return nil
}

// defaultMetric is the problems' own, if they all have the same.
func (p *planner) defaultMetric() string {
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
	switch recorded := p.recordedMetrics(); {
	case slices.Contains(recorded, name):
	case name == metric.Accuracy:
		return errors.New("accuracy needs a problem that measures it, such as a classifier")
	case !builtIn:
		return suggest.Unknown("metric", name, append(metric.Names(), recorded...))
	}
	for _, r := range p.rows {
		if err := m.Check(r.Row); err != nil && r.sampleProblem != nil {
			return err
		}
	}
	p.Study.Metrics = append(p.Study.Metrics, name)
	return nil
}

// recordedMetrics lists what runs of this spec may record.
func (p *planner) recordedMetrics() []string {
	names := []string{algorithms.InitialBest, algorithms.EvaluationsToTarget, algorithms.TuningEvaluations}
	for _, c := range p.columns {
		names = append(names, c.definition.Metrics...)
	}
	for _, r := range p.rows {
		names = append(names, r.definition.Metrics...)
	}
	slices.Sort(names)
	return slices.Compact(names)
}
