package plan

import (
	"cmp"

	"github.com/antbench/antbench/algorithms"
	"github.com/antbench/antbench/internal/experiment/spec"
)

// A budget is what each run on one row may spend.
type budget struct {
	iterations int // 0 unless it is given in iterations
	// evaluations is for the algorithms that have no iteration of their own, or for all.
	evaluations int
}

// of returns an algorithm's limit, and its nominal evaluations.
func (b budget) of(algorithm algorithms.Algorithm) (limit algorithms.Budget, evaluations int) {
	if iterative, ok := algorithm.(algorithms.Iterative); ok && b.iterations > 0 {
		return algorithms.Budget{Iterations: b.iterations}, iterative.Evaluations(b.iterations)
	}
	return algorithms.Budget{Evaluations: b.evaluations}, b.evaluations
}

// resolveBudgets gives each row its own budget, or else the spec's.
func (p *planner) resolveBudgets() error {
	if whole := p.spec.Budget; whole != nil {
		p.Study.Budget = algorithms.Budget{Iterations: whole.Iterations, Evaluations: whole.Evaluations}
		if _, err := p.budgetOf(whole, 1); err != nil {
			return err
		}
	}
	for _, r := range p.rows {
		given := cmp.Or(r.entry.Budget, p.spec.Budget)
		if given == nil {
			return p.spec.Errorf("the spec lacks budget, and %s has none of its own", r.Problem)
		}
		var err error
		if r.budget, err = p.budgetOf(given, r.variables); err != nil {
			return err
		}
	}
	return nil
}

func (p *planner) budgetOf(given *spec.Budget, dim int) (budget, error) {
	limits := []int{given.Iterations, given.Evaluations, given.EvaluationsPerDim}
	if len(indicesWhere(limits, func(limit int) bool { return limit > 0 })) != 1 {
		return budget{}, given.Errorf("budget takes either iterations or evaluations or evaluations_per_dim")
	}
	if given.Iterations == 0 {
		return budget{evaluations: cmp.Or(given.Evaluations, given.EvaluationsPerDim*dim)}, nil
	}
	b := budget{given.Iterations, p.nominalEvaluations(given.Iterations)}
	if b.evaluations == 0 {
		return b, given.Errorf("none of these algorithms has an iteration of its own; give the budget in evaluations")
	}
	return b, nil
}

// nominalEvaluations is what so many iterations cost the control. Failing a declared
// control it is the most that they cost any algorithm, since the order of the columns
// must not decide a result.
func (p *planner) nominalEvaluations(iterations int) (most int) {
	for i, c := range p.columns {
		if iterative, ok := c.algorithm.(algorithms.Iterative); ok {
			nominal := iterative.Evaluations(iterations)
			if p.spec.Control != "" && i == p.Study.Control {
				return nominal
			}
			most = max(most, nominal)
		}
	}
	return most
}
