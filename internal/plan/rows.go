package plan

import (
	"cmp"
	"fmt"

	"github.com/antbench/antbench/internal/spec"
	"github.com/antbench/antbench/internal/study"
	"github.com/antbench/antbench/problems"
)

const maxRows = 10_000

type row struct {
	study.Row
	identity   identity
	newProblem func() (problems.Problem, error)
	size       int
}

func (p *planner) resolveRows() error {
	seen := map[string]bool{}
	for _, entry := range p.spec.Problems {
		dims := entry.Dim
		if len(dims) == 0 {
			dims = []int{0}
		}
		if len(p.rows)+len(dims) > maxRows {
			return entry.Errorf("the table has more than %d rows", maxRows)
		}
		for _, dim := range dims {
			r, err := rowOf(entry, dim)
			if err != nil {
				return err
			}
			if seen[r.String()] {
				return entry.Errorf("%s is listed twice; give each a label of its own", r.Row)
			}
			seen[r.String()] = true
			p.rows, p.Study.Rows = append(p.rows, r), append(p.Study.Rows, r.Row)
		}
	}
	return nil
}

func rowOf(entry spec.Problem, dim int) (row, error) {
	definition, err := problems.Lookup(entry.Name)
	if err != nil {
		return row{}, entry.Key("name").Wrap(err)
	}
	label := cmp.Or(entry.Label, entry.Name)
	bounds, boundsErr := rangeOf(entry.Key("bounds"), entry.Bounds)
	init, initErr := rangeOf(entry.Key("init"), entry.Init)
	if err := cmp.Or(boundsErr, initErr, checkLabel(entry.Key("label"), label)); err != nil {
		return row{}, err
	}
	settings, err := definition.Resolve(problems.Settings{Dim: dim, Bounds: bounds, Init: init})
	if err != nil {
		return row{}, entry.Wrap(err)
	}
	problem, err := definition.New(settings)
	if err != nil {
		return row{}, entry.Wrap(err)
	}

	r := row{
		identity:   identity{definition.Name, canonical(settings), definition.Revision},
		newProblem: func() (problems.Problem, error) { return definition.New(settings) },
		size:       settings.Dim,
	}
	r.Row = study.Row{
		Problem: label, Dim: settings.Dim, Settings: r.identity.String(),
		Maximize: problems.Maximizes(problem), Target: entry.Target,
	}
	if solved, ok := problem.(problems.Solved); ok {
		r.Optimum = new(solved.Optimum())
	}
	return r, nil
}

func rangeOf(at spec.Position, ends []float64) (problems.Range, error) {
	if ends == nil {
		return problems.Range{}, nil
	}
	if len(ends) != 2 || ends[0] >= ends[1] {
		return problems.Range{}, at.Errorf("a range is a lower and then a higher number, such as [-5.12, 5.12]")
	}
	return problems.Range{Low: ends[0], High: ends[1]}, nil
}

// canonical spells settings for a run's identity, leaving out those not in use.
func canonical(s problems.Settings) string {
	text := fmt.Sprint("dim=", s.Dim)
	if s.Bounds != (problems.Range{}) {
		text += fmt.Sprintf(" bounds=%v init=%v", s.Bounds, s.Init)
	}
	return text
}
