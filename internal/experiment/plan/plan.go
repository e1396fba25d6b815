// Package plan checks what a spec means, and expands it into a study and the
// runs that fill its table.
package plan

import (
	"cmp"
	"path/filepath"
	"regexp"
	"strings"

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
	Warnings []error
	// Absent says, for each selected problem whose data is not present, how to get it.
	Absent []error

	tableBatches int
	suiteLabels  []string
}

// TableBatches returns the batches that fill the table, without those of
// explanations and of other readings.
func (p *Plan) TableBatches() []Batch { return p.Batches[:p.tableBatches] }

// A planner holds one spec while it is expanded. Its rows and columns run
// parallel to the study's.
type planner struct {
	Plan
	spec      *spec.Spec
	selection Selection
	library   *Library
	rows      []*row
	columns   []column
	// problemLabels includes those of stand-ins that are not needed.
	problemLabels []string
	runs          int // planned so far
}

// New checks the whole spec, whatever is selected, and plans the selected runs.
func New(s *spec.Spec, selection Selection, library *Library) (*Plan, error) {
	if len(s.Choices) > 0 {
		return planReadings(s, selection, library)
	}
	p, err := planTable(s, selection, library)
	if err != nil {
		return nil, err
	}
	return &p.Plan, nil
}

// planTable plans a spec that has no choices.
func planTable(s *spec.Spec, selection Selection, library *Library) (*planner, error) {
	p := &planner{spec: s, selection: selection, library: library}
	p.Origin, p.Scaled = s.Origin, len(s.Scales) > 0
	p.Study = &study.Study{
		Title:     s.Title,
		Source:    s.Source,
		Caveat:    s.Caveat,
		SpecFile:  filepath.Base(s.Origin.File),
		SpecText:  s.Origin.Text,
		Selection: selection.flags(p.Scaled, nil),
		Seed:      *cmp.Or(selection.Seed, s.Seed, new(int64(DefaultSeed))),
	}
	for _, step := range []func() error{
		p.resolveName, p.resolveColumns, p.resolveControl, p.resolveRows, p.resolveBudgets, p.resolveMeans,
		p.planCells, p.resolveMetrics, p.readPublished, p.markCalibration, p.relabelPrinted, p.auditPublished,
		p.resolveClaims, p.planExplanations, p.resolveFigures, p.resolveNotes,
	} {
		if err := step(); err != nil {
			return nil, err
		}
	}
	p.Study.Command = p.fullCommand()
	return p, nil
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
