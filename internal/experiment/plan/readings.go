package plan

import (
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
	EachReading = "each" // the lead, every other option, one at a time, and the spec's combinations
	AllReadings = "all"  // every combination of options
)

const (
	maxReadings = 256
	// maxReadingCells bounds the cells of all readings together.
	maxReadingCells = 1_000_000
)

// addReadings makes the plan that of a lead reading, and nests the other selected readings in it.
func (p *Plan) addReadings(declared *spec.Spec, lead *table, choices study.Choices, reading study.Reading) (err error) {
	for i, choice := range declared.Choices {
		if choices[i].Part, err = limitsOf(lead, choice.Part); err != nil {
			return err
		}
		if choice.Guessed {
			choices[i].SparedRows, choices[i].SparedColumns = sparedBy(choice, lead)
		}
	}
	p.Study.Choices, p.Study.Reading = choices, reading
	p.Study.Command += leadFlags(choices, reading)
	named, err := resolveCombinations(lead, choices, reading)
	if err != nil {
		return err
	}
	others, err := otherReadings(p.Study, named, lead.selection.Readings)
	if err != nil {
		return declared.Key("choices").Wrap(err)
	}
	selection := lead.selection
	if len(others) == 0 { // the options are only checked, without loading their data
		others, selection = withNamed(neighbours(choices, reading), named), Selection{Scale: selection.Scale, nothing: true}
	}
	for _, reading := range others {
		other, err := planOther(declared, p.Study, reading, named, selection, lead.library)
		if err != nil {
			return err
		}
		if !selection.nothing {
			p.include(other.Batches, other.Warnings, choices.Format(reading))
			p.Absent.add(other.Absent...)
			p.Study.Others = append(p.Study.Others, other.Study)
		}
	}
	return nil
}

// leadFlags returns the flags that make a reading the lead, each after a space.
func leadFlags(choices study.Choices, reading study.Reading) string {
	var flags strings.Builder
	for i, option := range reading {
		if option > 0 {
			flags.WriteString(" " + format.ShellWords("--reading", choices[i].Format(option)))
		}
	}
	return flags.String()
}

// otherReadings lists the selected readings, without the lead.
func otherReadings(lead *study.Study, named []combination, selected string) ([]study.Reading, error) {
	var others []study.Reading
	switch selected {
	case EachReading:
		others = neighbours(lead.Choices, lead.Reading)
		if written := lead.Choices.AsWritten(lead.Reading); written != nil && len(written.Differences(lead.Reading)) > 1 {
			others = append(others, written)
		}
		others = withNamed(others, named)
	case AllReadings:
		size := 1.0 // an int could overflow
		for _, choice := range lead.Choices {
			size *= float64(len(choice.Options))
		}
		if size > maxReadings {
			return nil, fmt.Errorf("these choices make a grid of %.0f readings, and the limit is %d; --readings each runs %d",
				size, maxReadings, len(withNamed(neighbours(lead.Choices, lead.Reading), named))+1)
		}
		others = grid(lead.Choices, lead.Reading)[1:]
	}
	if cells := len(lead.Rows) * len(lead.Columns); (len(others)+1)*cells > maxReadingCells {
		return nil, fmt.Errorf("%d readings of this table have more than %d cells", len(others)+1, maxReadingCells)
	}
	return others, nil
}

// neighbours lists the readings that differ from the lead in one choice.
func neighbours(choices study.Choices, lead study.Reading) []study.Reading {
	var readings []study.Reading
	for i, choice := range choices {
		for option := range choice.Options {
			if option != lead[i] {
				readings = append(readings, lead.With(i, option))
			}
		}
	}
	return readings
}

// grid lists every reading, those nearest to the lead first.
func grid(choices study.Choices, lead study.Reading) []study.Reading {
	readings := []study.Reading{lead}
	for i, choice := range choices {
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

// planOther plans a reading other than the lead, on the part that the spec allows it.
func planOther(declared *spec.Spec, lead *study.Study, reading study.Reading, named []combination, selection Selection, library *Library) (*Plan, error) {
	choices, differences := lead.Choices, reading.Differences(lead.Reading)
	changesSeed := func(i int) bool {
		return choices[i].Options[reading[i]].SetsSeed || choices[i].Options[lead.Reading[i]].SetsSeed
	}
	if slices.ContainsFunc(differences, changesSeed) {
		selection.Seed = nil // or else --seed would make all seeds one
	}
	fail := func(err error) (*Plan, error) {
		return nil, fmt.Errorf("%w (in the reading %s)", err, choices.Format(reading))
	}
	// An index must mean the same row, and the same printed value, in all readings.
	otherRows := declared.Choices[differences[0]].Options[reading[differences[0]]].Errorf(
		"an option cannot add, remove or rename rows; give as many dims as the problem has, and give it a label")

	t, err := newTable(declared, optionsOf(declared, reading), selection, library)
	if err != nil {
		return fail(err)
	}
	if !slices.EqualFunc(t.rows, lead.Rows, func(a *row, b study.Row) bool { return a.Problem == b.Problem }) {
		return fail(otherRows)
	}
	// Landscapes are costly, and only the lead's are shown.
	t.spec.Figures = slices.DeleteFunc(slices.Clone(t.spec.Figures), func(f spec.Figure) bool {
		return slices.ContainsFunc(library.Figures, func(form study.FigureForm) bool { return form.Name == f.Name && form.Landscapes })
	})
	own, isNamed := combinationOf(reading, named)
	partOf := slices.DeleteFunc(differences, func(i int) bool { return own.part == nil && choices[i].Part == nil })
	other, err := planStudy(t, choices.PartFor(own.part, partOf))
	if err != nil {
		return fail(err)
	}
	s := other.Study
	if len(s.Published.Cells) != len(lead.Published.Cells) {
		return fail(otherRows)
	}
	s.Reading, s.SpecText, s.Notes = reading, "", nil
	s.PartOf, s.OwnPart, s.Named = partOf, own.part, isNamed
	s.Command += leadFlags(choices, reading)
	return other, nil
}
