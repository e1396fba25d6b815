package plan

import (
	"cmp"
	"slices"

	"github.com/antbench/antbench/internal/experiment/study"
)

// resolveMeans appends the rows that average others.
func (p *planner) resolveMeans() error {
	problems := len(p.rows)
	for _, m := range p.spec.Means {
		parts, err := p.findRows(m.Key("problems"), m.Problems)
		if err := cmp.Or(err, checkLabel(m.Key("name"), m.Name)); err != nil {
			return err
		}
		if parts == nil {
			parts = indicesWhere(p.rows[:problems], func(*row) bool { return true })
		}
		if slices.Contains(p.problemLabels, m.Name) {
			return m.Errorf("two rows have the label %q", m.Name)
		}
		mean := study.Row{Problem: m.Name, MeanOf: parts, Maximize: p.rows[parts[0]].Maximize, Optimum: new(0.0)}
		for _, r := range parts {
			switch part := p.rows[r]; {
			case r >= problems || part.sampleProblem != nil && part.Maximize != mean.Maximize:
				return m.Errorf("a mean takes problems that are all minimised or all maximised, and no other mean")
			case part.sampleProblem != nil && part.Optimum == nil:
				mean.Optimum = nil
			case part.Optimum != nil && mean.Optimum != nil:
				*mean.Optimum += *part.Optimum / float64(len(parts))
			}
		}
		if !slices.ContainsFunc(parts, func(r int) bool { return !p.rows[r].ByError() }) {
			mean.TargetError = new(0.0) // it goes by errors too, and its parts apply their own
		}
		p.rows = append(p.rows, &row{Row: mean})
		p.Study.Rows = append(p.Study.Rows, mean)
		p.problemLabels = append(p.problemLabels, m.Name)
	}
	return nil
}
