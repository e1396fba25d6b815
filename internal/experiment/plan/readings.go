package plan

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/antbench/antbench/internal/experiment/spec"
	"github.com/antbench/antbench/internal/experiment/study"
	"github.com/antbench/antbench/internal/output/format"
)

// How many readings a command runs.
const (
	LeadReading = "lead"
	EachReading = "each" // the lead, and every other option, one at a time
	AllReadings = "all"  // every combination of options
)

const (
	maxReadings = 256
	// maxReadingCells bounds the cells of all readings together.
	maxReadingCells = 1_000_000
)

// A readingsPlanner plans a spec that has choices. Each reading is a spec of its
// own, which the ordinary planner expands.
type readingsPlanner struct {
	spec      *spec.Spec
	selection Selection
	library   *Library
	choices   study.Choices
	lead      *planner
}

func planReadings(s *spec.Spec, selection Selection, library *Library) (*Plan, error) {
	choices, err := resolveChoices(s)
	if err != nil {
		return nil, err
	}
	lead, err := choices.Take(make(study.Reading, len(choices)), selection.Lead)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", s.Origin.File, err)
	}
	p := &readingsPlanner{spec: s, selection: selection, library: library, choices: choices}
	if err := p.planLead(lead); err != nil {
		return nil, err
	}
	others, err := p.otherReadings()
	if err != nil {
		return nil, err
	}
	for _, reading := range others {
		if err := p.addReading(reading); err != nil {
			return nil, err
		}
	}
	if len(others) == 0 {
		err = p.checkOptions()
	}
	return &p.lead.Plan, cmp.Or(err, p.checkRuns())
}

func (p *readingsPlanner) planLead(reading study.Reading) error {
	changed, err := applyReading(p.spec, reading)
	if err != nil {
		return err
	}
	if p.lead, err = planTable(changed, p.selection, p.library); err != nil {
		return err
	}
	for i, choice := range p.spec.Choices {
		if p.choices[i].Part, err = p.lead.resolvePart(choice); err != nil {
			return err
		}
	}
	p.lead.Study.Choices, p.lead.Study.Reading = p.choices, reading
	p.lead.Study.Command += p.leadFlags(reading)
	p.lead.Study.Selection = p.selection.flags(p.lead.Scaled, p.choices)
	return nil
}

// leadFlags returns the flags that make a reading the lead, each after a space.
func (p *readingsPlanner) leadFlags(reading study.Reading) string {
	var flags strings.Builder
	for i, option := range reading {
		if option > 0 {
			flags.WriteString(" " + format.ShellWords("--reading", p.choices[i].Format(option)))
		}
	}
	return flags.String()
}

// otherReadings lists the selected readings, without the lead.
func (p *readingsPlanner) otherReadings() ([]study.Reading, error) {
	lead := p.lead.Study.Reading
	var others []study.Reading
	switch p.selection.Readings {
	case EachReading:
		others = p.neighbours()
		if written := p.choices.AsWritten(lead); written != nil && len(written.Differences(lead)) > 1 {
			others = append(others, written)
		}
	case AllReadings:
		size := 1.0 // an int could overflow
		for _, choice := range p.choices {
			size *= float64(len(choice.Options))
		}
		if size > maxReadings {
			return nil, p.spec.Key("choices").Errorf("these choices make a grid of %.0f readings, and the limit is %d; --readings each runs %d",
				size, maxReadings, len(p.neighbours())+1)
		}
		others = p.combinations()[1:]
	}
	if cells := len(p.lead.rows) * len(p.lead.columns); (len(others)+1)*cells > maxReadingCells {
		return nil, p.spec.Key("choices").Errorf("%d readings of this table have more than %d cells", len(others)+1, maxReadingCells)
	}
	return others, nil
}

// neighbours lists the readings that differ from the lead in one choice.
func (p *readingsPlanner) neighbours() []study.Reading {
	lead := p.lead.Study.Reading
	var readings []study.Reading
	for i, choice := range p.choices {
		for option := range choice.Options {
			if option != lead[i] {
				readings = append(readings, lead.With(i, option))
			}
		}
	}
	return readings
}

// combinations lists every reading, those nearest to the lead first.
func (p *readingsPlanner) combinations() []study.Reading {
	lead := p.lead.Study.Reading
	readings := []study.Reading{lead}
	for i, choice := range p.choices {
		for _, reading := range readings {
			for option := range choice.Options {
				if option != lead[i] {
					readings = append(readings, reading.With(i, option))
				}
			}
		}
	}
	slices.SortStableFunc(readings, func(a, b study.Reading) int { return len(a.Differences(lead)) - len(b.Differences(lead)) })
	return readings
}

// checkOptions finds the faults of options that are not selected, without loading their data.
func (p *readingsPlanner) checkOptions() error {
	for _, reading := range p.neighbours() {
		if _, err := p.planOther(reading, Selection{Scale: p.selection.Scale, nothing: true}); err != nil {
			return err
		}
	}
	return nil
}

// planOther plans a reading other than the lead.
func (p *readingsPlanner) planOther(reading study.Reading, selection Selection) (*planner, error) {
	changed, err := applyReading(p.spec, reading)
	if err != nil {
		return nil, err
	}
	// Explanations' runs and landscapes are costly, and only the lead's are shown.
	changed.Explanations = nil
	changed.Figures = slices.DeleteFunc(slices.Clone(changed.Figures), p.lead.showsTerrains)

	differences := reading.Differences(p.lead.Study.Reading)
	changesSeed := func(i int) bool {
		options := p.choices[i].Options
		return options[reading[i]].SetsSeed || options[p.lead.Study.Reading[i]].SetsSeed
	}
	if slices.ContainsFunc(differences, changesSeed) {
		selection.Seed = nil // or else --seed would make all seeds one
	}
	other, err := planTable(changed, selection, p.library)
	if err == nil && !sameTable(p.lead.Study, other.Study) {
		err = p.spec.Choices[differences[0]].Options[reading[differences[0]]].Errorf(
			"an option cannot add, remove or rename rows; give as many dims as the problem has, and give it a label")
	}
	if err != nil {
		return nil, fmt.Errorf("%w (in the reading %s)", err, p.choices.Format(reading))
	}
	return other, nil
}

// sameTable reports whether an index means the same row, and the same printed value, in two studies.
func sameTable(a, b *study.Study) bool {
	return len(a.Published.Cells) == len(b.Published.Cells) &&
		slices.EqualFunc(a.Rows, b.Rows, func(x, y study.Row) bool { return x.Problem == y.Problem })
}

// addReading nests a reading's study in the lead's, and adds its runs. The runner
// makes runs of equal identity once.
func (p *readingsPlanner) addReading(reading study.Reading) error {
	other, err := p.planOther(reading, p.selection)
	if err != nil {
		return err
	}
	s := other.Study
	s.Reading, s.SpecText, s.Notes = reading, "", nil
	s.Command += p.leadFlags(reading)
	s.PartOf = slices.DeleteFunc(reading.Differences(p.lead.Study.Reading), func(i int) bool { return p.choices[i].Part == nil })
	part, runs := p.choices.CommonPart(s.PartOf), map[string]int{}
	for r, cells := range s.Cells {
		for c := range cells {
			cells[c] = part.Limit(r, c, cells[c])
			runs[cells[c].Key] = max(runs[cells[c].Key], cells[c].Runs)
		}
	}
	for _, batch := range other.Batches {
		if batch.Runs = runs[batch.Key]; batch.Runs > 0 {
			batch.Label += " under " + p.choices.Format(reading)
			p.lead.Batches = append(p.lead.Batches, batch)
		}
	}
	for _, warning := range other.Warnings {
		p.lead.warnOnce(warning)
	}
	for _, absent := range other.Absent {
		if !slices.ContainsFunc(p.lead.Absent, func(known error) bool { return known.Error() == absent.Error() }) {
			p.lead.Absent = append(p.lead.Absent, absent)
		}
	}
	p.lead.Study.Others = append(p.lead.Study.Others, s)
	return nil
}

func (p *readingsPlanner) checkRuns() error {
	runs, total := map[string]int{}, 0
	for _, batch := range p.lead.Batches {
		total += max(0, batch.Runs-runs[batch.Key])
		runs[batch.Key] = max(runs[batch.Key], batch.Runs)
	}
	if total > maxRuns {
		return p.spec.Key("choices").Errorf("more than %d runs are planned in all readings together", maxRuns)
	}
	return nil
}
