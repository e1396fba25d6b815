package plan

import (
	"cmp"
	"errors"
	"path/filepath"
	"slices"
	"strings"

	"github.com/antbench/antbench/internal/experiment/spec"
	"github.com/antbench/antbench/internal/experiment/study"
	"github.com/antbench/antbench/internal/input/textfile"
	"github.com/antbench/antbench/internal/plugin/external"
	"github.com/antbench/antbench/problems"
)

const maxRows = 10_000

type row struct {
	study.Row
	entry      spec.Problem
	definition problems.Definition
	settings   problems.Settings
	instances  []int // as the spec lists them; settings has the first
	budget     budget
	source     dataSource
	sources    string // the digest of a program's

	// Set by open.
	opened        bool
	absent        error // says how to get the data
	identity      identity
	sampleProblem problems.Problem // as an algorithm meets it: one fold, if there are folds
	folds         int
	size          int
	variables     int     // the dimension, also where the spec gives none
	memory        float64 // bytes that the problem holds in a run
}

// among reports whether a row is among some labels, or there are none.
func (r *row) among(labels []string) bool {
	return len(labels) == 0 || r.named(labels) || slices.Contains(labels, r.entry.StandsInFor)
}

// named reports whether one of the labels is the row's own, or its suite's.
func (r *row) named(labels []string) bool {
	return slices.Contains(labels, r.Problem) || r.entry.Suite != "" && slices.Contains(labels, r.entry.Suite)
}

func (p *planner) resolveRows() error {
	seen := map[string]bool{}
	entries := expandSuites(p.spec.Problems)
	p.suiteLabels = suiteLabelsOf(entries)
	for _, entry := range entries {
		dims := entry.Dim
		if len(dims) == 0 {
			dims = []int{0}
		}
		if len(p.rows)+len(dims) > maxRows {
			return entry.Errorf("the table has more than %d rows", maxRows)
		}
		for _, dim := range dims {
			r, err := p.rowOf(entry, dim)
			if err != nil {
				return err
			}
			if seen[r.String()] {
				return entry.Errorf("%s is listed twice; give each a label of its own", r.Row)
			}
			seen[r.String()] = true
			p.rows = append(p.rows, r)
		}
	}
	p.problemLabels = slices.Compact(namesOf(p.rows, func(r *row) string { return r.Problem }))
	if err := p.dropIdleStandIns(); err != nil {
		return err
	}
	for _, r := range p.rows {
		// Loading a set from the catalogue takes time, and can show no mistake but its name.
		if p.selection.leftOut(r) == "" || r.definition.Load == nil || r.source.File != "" {
			if err := p.open(r); err != nil {
				return err
			}
		}
		p.Study.Rows = append(p.Study.Rows, r.Row)
	}
	return nil
}

func (p *planner) rowOf(entry spec.Problem, dim int) (*row, error) {
	definition, err := lookUpProblem(entry.Name)
	if err != nil {
		return nil, entry.Key("name").Wrap(err)
	}
	r := &row{entry: entry, definition: definition, settings: problems.Settings{Dim: dim}}
	if err := cmp.Or(r.setParams(), r.setRanges()); err != nil {
		return nil, err
	}
	if r.settings, err = definition.Resolve(r.settings); err != nil {
		return nil, entry.Wrap(err)
	}
	r.Problem = cmp.Or(entry.Label, r.source.label(), entry.Name)
	r.Dim, r.Target = r.settings.Dim, entry.Target
	if r.TargetError, err = p.targetErrorOf(entry); err != nil {
		return nil, err
	}
	if program := external.ProgramOf(r.settings.Family); program != nil {
		if err := p.admit(program, entry.Position, entry.Params); err != nil {
			return nil, err
		}
		r.sources = program.SourceDigest()
	}
	return r, checkLabel(entry.Key("label"), r.Problem)
}

func (r *row) setParams() error {
	known := problemParams(r.definition, &r.source, &r.settings)
	settings, err := r.readInstances(known)
	if err != nil {
		return err
	}
	unknown := func(key string) error { return unknownProblemKey(r.entry.Name, key, known) }
	return configurable{known, external.ProgramOf(r.settings.Family), unknown}.apply(settings)
}

// label is the name of the data, or else that of its file. It is empty for no data.
func (s dataSource) label() string {
	file := filepath.Base(strings.ReplaceAll(s.File, `\`, "/"))
	return cmp.Or(s.Dataset, s.Instance, strings.TrimSuffix(file, filepath.Ext(file)))
}

// dropIdleStandIns keeps a stand-in only if the data of its original is absent.
func (p *planner) dropIdleStandIns() error {
	all, labels := p.rows, namesOf(p.rows, func(r *row) string { return r.Problem })
	p.rows = nil
	for _, r := range all {
		if name := r.entry.StandsInFor; name != "" {
			original, err := find(r.entry.Key("stands_in_for"), "problem", name, labels)
			if err == nil {
				err = p.open(all[original])
			}
			if err != nil {
				return err
			}
			if all[original].absent == nil {
				continue
			}
		}
		p.rows = append(p.rows, r)
	}
	if len(p.rows) == 0 {
		return p.spec.Key("problems").Errorf("every problem is a stand-in")
	}
	return nil
}

// open loads a row's data and makes its problem, which shows that both are sound.
func (p *planner) open(r *row) error {
	if r.opened {
		return nil
	}
	r.opened = true
	err := p.loadData(r)
	if errors.Is(err, problems.ErrNoData) {
		r.absent = err
		return nil
	}
	var problem problems.Problem
	if err == nil {
		problem, err = r.definition.Make(r.settings)
	}
	if err != nil {
		return r.entry.Wrap(err)
	}
	r.sampleProblem, r.folds, r.size = problem, 1, r.Dim
	if costly, ok := problem.(problems.Costly); ok {
		r.size = costly.Cost()
	}
	if folded, ok := problem.(problems.Folded); ok {
		folds := folded.Folds(0)
		if len(folds) == 0 {
			return r.entry.Errorf("%s has no folds", r.Problem)
		}
		r.sampleProblem, r.folds = folds[0], len(folds)
	}
	r.memory = problems.Memory(problem)
	r.identity = identity{r.definition.Name, problemIdentity(r.settings, r.instances), r.definition.Revision}
	r.Settings, r.Maximize = withSources(r.identity, r.sources), problems.Maximizes(r.sampleProblem)
	r.measureRanges()
	return p.resolveTargets(r)
}

// A cube is a problem that can give its ranges without making a box.
type cube interface {
	SharedRanges() (search, start problems.Range, ok bool)
}

// measureRanges counts a row's variables, and describes their ranges.
func (r *row) measureRanges() {
	if c, isCube := r.sampleProblem.(cube); isCube {
		if search, start, ok := c.SharedRanges(); ok {
			r.variables = r.Dim
			r.SearchRange = describeBox(search.Box(1))
			r.StartRange = describeBox(start.Box(1))
			return
		}
	}
	r.variables = len(r.sampleProblem.Bounds().Low)
	r.SearchRange, r.StartRange = describeRanges(r.sampleProblem)
}

func (p *planner) loadData(r *row) (err error) {
	if r.definition.Load == nil {
		return nil
	}
	source := problems.Source{Name: cmp.Or(r.source.Dataset, r.source.Instance), Column: r.source.Class, Drop: strings.Join(r.source.Drop, "\n")}
	source.Dim = r.settings.Dim
	if r.source.File != "" {
		source.File = p.spec.Origin.Resolve(r.source.File)
	}
	r.settings.Data, err = p.library.load(r.definition, source)
	if data, ok := r.settings.Data.(problems.Described); ok && err == nil && r.source.File != "" {
		r.Read = r.source.File + ": " + data.Describe()
		p.warnIfGarbled(source.File, data.Describe())
	}
	return err
}

func (p *planner) warnIfGarbled(file, text string) {
	if warning := textfile.CheckGarbled(file, text); warning != nil {
		p.Warnings = append(p.Warnings, warning)
	}
}
