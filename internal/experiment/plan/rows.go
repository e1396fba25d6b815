package plan

import (
	"cmp"
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"github.com/antbench/antbench/internal/experiment/spec"
	"github.com/antbench/antbench/internal/experiment/study"
	"github.com/antbench/antbench/internal/plugin/external"
	"github.com/antbench/antbench/problems"
)

const maxRows = 10_000

// The keys that only some problems take, and those that a problem takes by default.
var (
	problemKeys = []string{"dim", "bounds", "init", "dataset", "instance", "rotate", "file", "class", "hidden", "bias",
		"command", "source", "options", "timeout", "maximize", "optimum"}
	defaultKeys = problemKeys[:3]
)

type row struct {
	study.Row
	entry      spec.Problem
	definition problems.Definition
	settings   problems.Settings
	sources    string // the digest of a program's

	// Set by open.
	opened   bool
	absent   error // says how to get the data
	identity identity
	specimen problems.Problem // as an algorithm meets it: one fold, if there are folds
	folds    int
	size     int
}

// among reports whether a row is among some labels, or there are none.
func (r *row) among(labels []string) bool {
	return len(labels) == 0 || slices.Contains(labels, r.Problem) || slices.Contains(labels, r.entry.StandsInFor)
}

func (r *row) newProblem() (problems.Problem, error) { return r.definition.New(r.settings) }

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
			if err == nil && entry.Name == external.Name {
				err = p.admitObjective(r)
			}
			if err != nil {
				return err
			}
			if seen[r.String()] {
				return entry.Errorf("%s is listed twice; give each a label of its own", r.Row)
			}
			seen[r.String()], p.rows = true, append(p.rows, r)
		}
	}
	p.problemLabels = slices.Compact(namesOf(p.rows, func(r *row) string { return r.Problem }))
	if err := p.dropIdleStandIns(); err != nil {
		return err
	}
	for _, r := range p.rows {
		// Loading a set from the catalogue takes time, and can show no mistake but its name.
		if p.selection.leftOut(r) == "" || r.definition.Load == nil || r.entry.File != "" {
			if err := p.open(r); err != nil {
				return err
			}
		}
		p.Study.Rows = append(p.Study.Rows, r.Row)
	}
	return nil
}

func rowOf(entry spec.Problem, dim int) (*row, error) {
	definition, err := problems.Lookup(entry.Name)
	if err != nil {
		return nil, entry.Key("name").Wrap(err)
	}
	r := &row{entry: entry, definition: definition}
	r.Problem, r.Target = cmp.Or(entry.Label, defaultLabel(entry, definition)), entry.Target
	keys := definition.Keys
	if keys == nil {
		keys = defaultKeys
	}
	bounds, boundsErr := rangeOf(entry.Key("bounds"), entry.Bounds)
	init, initErr := rangeOf(entry.Key("init"), entry.Init)
	if err := cmp.Or(onlyKeys(entry.Position, entry.Name, problemKeys, keys), boundsErr, initErr, checkLabel(entry.Key("label"), r.Problem)); err != nil {
		return nil, err
	}
	instance, err := seedOf(entry, definition)
	if err != nil {
		return nil, err
	}
	r.settings, err = definition.Resolve(problems.Settings{
		Instance: instance, NoRotation: entry.Rotate != nil && !*entry.Rotate,
		Dim: dim, Bounds: bounds, Init: init, Hidden: entry.Hidden, NoBias: entry.Bias != nil && !*entry.Bias,
	})
	r.Dim = r.settings.Dim
	return r, entry.Wrap(err)
}

// seedOf returns the instance of a problem without data, which is a number.
func seedOf(entry spec.Problem, definition problems.Definition) (int, error) {
	if definition.Load != nil || entry.Instance == "" && entry.Rotate == nil {
		return 0, nil
	}
	instance, err := strconv.Atoi(entry.Instance)
	if err != nil || instance < 1 {
		return 0, entry.Key("instance").Errorf("to be shifted and rotated, %s needs an instance: a whole number from 1", entry.Name)
	}
	return instance, nil
}

func defaultLabel(entry spec.Problem, definition problems.Definition) string {
	if definition.Load == nil {
		return entry.Name
	}
	file := filepath.Base(strings.ReplaceAll(entry.File, `\`, "/"))
	return cmp.Or(entry.Dataset, entry.Instance, strings.TrimSuffix(file, filepath.Ext(file)), entry.Name)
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
		problem, err = r.newProblem()
	}
	if err != nil {
		return r.entry.Wrap(err)
	}
	r.specimen, r.folds, r.size = problem, 1, r.Dim
	if costly, ok := problem.(problems.Costly); ok {
		r.size = costly.Cost()
	}
	if folded, ok := problem.(problems.Folded); ok {
		folds := folded.Folds(0)
		if len(folds) == 0 {
			return r.entry.Errorf("%s has no folds", r.Problem)
		}
		r.specimen, r.folds = folds[0], len(folds)
	}
	r.identity = identity{r.definition.Name, canonical(r.settings), r.definition.Revision}
	r.Settings, r.Maximize = withSources(r.identity, r.sources), problems.Maximizes(r.specimen)
	if solved, ok := r.specimen.(problems.Solved); ok {
		r.Optimum = new(solved.Optimum())
	}
	return nil
}

func (p *planner) loadData(r *row) (err error) {
	if r.definition.Load == nil {
		return nil
	}
	source := problems.Source{Name: cmp.Or(r.entry.Dataset, r.entry.Instance), Column: r.entry.Class}
	if r.entry.File != "" {
		source.File = p.spec.Origin.Resolve(r.entry.File)
	}
	r.settings.Data, err = p.library.load(r.definition, source)
	return err
}

// canonical spells settings for a run's identity, leaving out those not in use.
func canonical(s problems.Settings) string {
	var parts []string
	add := func(used bool, name string, value any) {
		if used {
			parts = append(parts, fmt.Sprint(name, "=", value))
		}
	}
	add(s.Dim > 0, "dim", s.Dim)
	add(s.Bounds != problems.Range{}, "bounds", s.Bounds)
	add(s.Init != problems.Range{}, "init", s.Init)
	add(s.Instance > 0, "instance", s.Instance)
	add(s.NoRotation, "rotate", false)
	add(s.Hidden > 0, "hidden", s.Hidden)
	add(s.NoBias, "bias", false)
	if s.Data != nil {
		add(true, "data", s.Data.Digest())
	}
	return strings.Join(parts, " ")
}
