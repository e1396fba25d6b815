// Package plan checks what a spec means, and expands it into a study and the
// runs that fill its table.
package plan

import (
	"cmp"
	"path/filepath"
	"regexp"
	"strings"

	"github.com/antbench/antbench/algorithms"
	"github.com/antbench/antbench/internal/runner"
	"github.com/antbench/antbench/internal/spec"
	"github.com/antbench/antbench/internal/study"
)

const (
	defaultSeed = 1
	defaultRuns = 30

	maxCells = 200_000
	maxRuns  = 10_000_000
)

// A Plan is a study and its runs.
type Plan struct {
	Study   *study.Study
	Batches []runner.Batch
	// Warnings name what was read but cannot be used.
	Warnings []error
}

// A planner holds one spec while it is expanded. Its rows and columns run
// parallel to the study's.
type planner struct {
	Plan
	spec      *spec.Spec
	selection Selection
	rows      []row
	columns   []column
	runs      int // planned so far
	// shared is the budget of the algorithms that have no iteration of their own.
	shared algorithms.Budget
}

// New checks the whole spec, whatever is selected, and plans the selected runs.
func New(s *spec.Spec, selection Selection) (*Plan, error) {
	p := &planner{spec: s, selection: selection}
	p.Study = &study.Study{
		Title:     s.Title,
		Source:    s.Source,
		SpecFile:  filepath.Base(s.Origin.File),
		SpecText:  s.Origin.Text,
		Selection: selection.flags(len(s.Scales) > 0),
		Seed:      *cmp.Or(selection.Seed, s.Seed, new(int64(defaultSeed))),
		Budget:    algorithms.Budget{Iterations: s.Budget.Iterations, Evaluations: s.Budget.Evaluations},
	}
	for _, step := range []func() error{
		p.resolveName, p.resolveColumns, p.resolveControl, p.resolveBudget, p.resolveRows, p.planCells,
		p.resolveMetrics, p.readPublished, p.resolveClaims, p.planExplanations, p.resolveFigures, p.resolveReadings,
	} {
		if err := step(); err != nil {
			return nil, err
		}
	}
	return &p.Plan, nil
}

var (
	folderName = regexp.MustCompile(`^[\pL\pN_]([\pL\pN\pM_.,+=()' -]{0,58}[\pL\pN\pM_)])?$`)
	// Windows keeps the device names for itself.
	reservedName = regexp.MustCompile(`(?i)^(store|index\.html|(con|prn|aux|nul|com\d|lpt\d)(\..*)?)$`)
)

// resolveName makes sure that the report's folder is inside the output folder,
// and can be made on any system.
func (p *planner) resolveName() error {
	p.Study.Name = cmp.Or(p.spec.Name, strings.TrimSuffix(p.Study.SpecFile, filepath.Ext(p.Study.SpecFile)))
	for part := range strings.SplitSeq(p.Study.Name, "/") {
		if !folderName.MatchString(part) || reservedName.MatchString(part) {
			return p.spec.Key("name").Errorf("the name %.64q cannot be a report's folder; choose another of up to 60 letters, "+
				"digits, spaces and hyphens, and put free text under title", p.Study.Name)
		}
	}
	return nil
}

func (p *planner) planCells() error {
	if len(p.rows) > maxCells/len(p.columns) {
		return p.spec.Errorf("the table has more than %d cells", maxCells)
	}
	scale, err := p.chooseScale()
	if err != nil {
		return err
	}
	for _, row := range p.rows {
		cells := make([]study.Cell, len(p.columns))
		for c, column := range p.columns {
			runs, skipped := p.selection.runs(scale, row.Row, column.Label)
			if runs == 0 {
				cells[c] = study.Cell{Skipped: skipped}
			} else if cells[c], err = p.planBatch(row, column, runs); err != nil {
				return err
			}
		}
		p.Study.Cells = append(p.Study.Cells, cells)
	}
	return nil
}

func (p *planner) planBatch(r row, c column, runs int) (study.Cell, error) {
	if p.runs += runs; p.runs > maxRuns {
		return study.Cell{}, p.spec.Key("runs").Errorf("more than %d runs are planned", maxRuns)
	}
	budget, evaluations := p.budgetOf(c)
	key, stream := identify(c.identity, r.identity, budget, p.Study.Seed)
	p.Batches = append(p.Batches, runner.Batch{
		Key:               key,
		Stream:            stream,
		Runs:              runs,
		Label:             c.Label + " on " + r.String(),
		Algorithm:         c.algorithm,
		AlgorithmSettings: c.Settings,
		NewProblem:        r.newProblem,
		ProblemSettings:   r.Settings,
		Budget:            budget,
		Evaluations:       evaluations,
		Size:              r.size,
	})
	return study.Cell{Key: key, Runs: runs, Evaluations: evaluations}, nil
}
