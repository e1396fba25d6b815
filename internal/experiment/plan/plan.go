// Package plan checks what a spec means, and expands it into a study and the
// runs that fill its table.
//
// A spec with some options applied gives a [table] of rows and columns, and a
// table gives cells and their batches. The lead, every other reading and the
// further runs of an explanation are all planned in that way.
package plan

import (
	"cmp"
	"fmt"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"github.com/antbench/antbench/algorithms"
	"github.com/antbench/antbench/internal/experiment/archive"
	"github.com/antbench/antbench/internal/experiment/spec"
	"github.com/antbench/antbench/internal/experiment/study"
)

const (
	// DefaultSeed is that of a spec that gives none.
	DefaultSeed = 1
	defaultRuns = 30
)

// A Plan is a study and its runs.
type Plan struct {
	Study   *study.Study
	Origin  spec.Origin
	Scaled  bool // the spec has scales
	Batches []Batch
	// Warnings name what was read but cannot be used.
	Warnings errorSet
	// Absent says, for each selected problem whose data is not present, how to get it.
	Absent errorSet
	// ArchivedFrom are the files and folders that its archived columns are read from.
	ArchivedFrom []string

	tableBatches int
	archived     map[string][]archive.Outcome
	// The labels that a selection can name.
	problems, algorithms []string
}

// An errorSet holds errors, each text once.
type errorSet []error

func (s *errorSet) add(errs ...error) {
	for _, err := range errs {
		if err != nil && !slices.ContainsFunc(*s, func(held error) bool { return held.Error() == err.Error() }) {
			*s = append(*s, err)
		}
	}
}

// TableBatches returns the batches that fill the table, without those of
// explanations and of other readings.
func (p *Plan) TableBatches() []Batch { return p.Batches[:p.tableBatches] }

// New checks the whole spec, whatever is selected, and plans the selected runs.
func New(s *spec.Spec, selection Selection, library *Library) (*Plan, error) {
	choices, err := resolveChoices(s)
	if err != nil {
		return nil, err
	}
	reading, err := choices.Take(make(study.Reading, len(choices)), selection.Lead)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", s.Origin.File, err)
	}
	lead, err := newTable(s, optionsOf(s, reading), selection, library)
	if err != nil {
		return nil, err
	}
	p, err := planStudy(lead, nil)
	if err != nil {
		return nil, err
	}
	for _, e := range s.Explanations {
		if err := p.addExplanation(lead, e); err != nil {
			return nil, err
		}
	}
	p.Study.Selection = selection.flags(p.Scaled, choices)
	if len(choices)+len(s.Combinations) > 0 {
		err = p.addReadings(s, lead, choices, reading)
	}
	return p, cmp.Or(err, checkRuns(s, p.Batches))
}

// planStudy plans the study of one table, with the runs that lie in a part of it.
func planStudy(t *table, part study.Part) (*Plan, error) {
	s := t.spec
	p := &Plan{Origin: s.Origin, Scaled: len(s.Scales) > 0, Absent: t.absent(), algorithms: t.columnLabels(), archived: t.library.archived}
	for _, c := range t.columns {
		if c.source != nil {
			p.ArchivedFrom = append(p.ArchivedFrom, s.Origin.Resolve(c.source.From))
		}
	}
	p.Study = &study.Study{
		Title:    s.Title,
		Source:   s.Source,
		Caveat:   s.Caveat,
		SpecFile: filepath.Base(s.Origin.File),
		SpecText: s.Origin.Text,
		Seed:     t.seed(),
		Rows:     mapped(t.rows, func(r *row) study.Row { return r.Row }),
		Columns:  mapped(t.columns, func(c column) study.Column { return c.Column }),
		Control:  t.control,
	}
	p.Study.Selection = t.selection.flags(p.Scaled, nil)
	p.problems = slices.Concat(t.suiteLabels, mapped(t.rows, func(r *row) string { return r.Problem }))
	if s.Budget != nil {
		p.Study.Budget = algorithms.Budget{Iterations: s.Budget.Iterations, Evaluations: s.Budget.Evaluations}
	}
	var err error
	if p.Study.Name, err = nameOf(s); err != nil {
		return nil, err
	}
	if p.Study.Cells, p.Batches, err = planCells(t, part); err != nil {
		return nil, err
	}
	p.tableBatches, p.Study.Command = len(p.Batches), fullCommand(t, p.Study)
	if s.Protocol != nil {
		if p.Study.Protocol, err = followedProtocol(t, p); err != nil {
			return nil, err
		}
	}
	// Each step may add metrics to those of the steps before it.
	for _, add := range []func(*table, *study.Study) error{addMetrics, checkArchived, addPublished, addClaims, addFigures, addNotes, markCentred} {
		if err := add(t, p.Study); err != nil {
			return nil, err
		}
	}
	p.Warnings = *t.warnings
	return p, nil
}

// include adds the runs and the warnings of a table other than the lead's. The
// runner makes runs of equal identity once.
func (p *Plan) include(batches []Batch, warnings errorSet, under string) {
	for _, batch := range batches {
		batch.Label += " under " + under
		p.Batches = append(p.Batches, batch)
	}
	p.Warnings.add(warnings...)
}

func checkRuns(s *spec.Spec, batches []Batch) error {
	runs, total := map[string]int{}, 0
	for _, batch := range batches {
		total += max(0, batch.Runs-runs[batch.Key])
		runs[batch.Key] = max(runs[batch.Key], batch.Runs)
	}
	if total > maxRuns {
		return s.Key("runs").Errorf("more than %d runs are planned", maxRuns)
	}
	return nil
}

var (
	folderName = regexp.MustCompile(`^[\pL\pN_]([\pL\pN\pM_.,+=()' -]{0,58}[\pL\pN\pM_)])?$`)
	// Windows keeps the device names for itself.
	reservedName = regexp.MustCompile(`(?i)^(store|index\.html|(con|prn|aux|nul|com\d|lpt\d)(\..*)?)$`)
)

// nameOf makes sure that the report's folder is inside the output folder,
// and can be made on any system.
func nameOf(s *spec.Spec) (string, error) {
	name := cmp.Or(s.Name, strings.TrimSuffix(filepath.Base(s.Origin.File), filepath.Ext(s.Origin.File)))
	for part := range strings.SplitSeq(name, "/") {
		if !folderName.MatchString(part) || reservedName.MatchString(part) {
			return "", s.Key("name").Errorf("the name %.64q cannot be a report's folder; choose another of up to 60 letters, "+
				"digits, spaces and hyphens, and put free text under title", name)
		}
	}
	return name, nil
}

func addNotes(t *table, s *study.Study) error {
	for _, note := range t.spec.Notes {
		if _, err := find(note.Key("basis"), "basis", note.Basis, []string{"stated", "inferred", "assumed", "misprint"}); err != nil {
			return err
		}
		s.Notes = append(s.Notes, study.Note{Basis: note.Basis, Text: note.Text})
	}
	return nil
}
