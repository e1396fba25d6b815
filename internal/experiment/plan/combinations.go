package plan

import (
	"slices"

	"github.com/antbench/antbench/internal/experiment/spec"
	"github.com/antbench/antbench/internal/experiment/study"
)

// A combination is a reading that the spec names.
type combination struct {
	reading study.Reading
	part    study.Part // nil leaves it to the choices
}

// resolveCombinations leaves out any that --reading has made the lead.
func resolveCombinations(t *table, choices study.Choices, lead study.Reading) ([]combination, error) {
	var all []combination
	if len(t.spec.Combinations) > maxReadings {
		return nil, t.spec.Key("combinations").Errorf("there are more than %d combinations", maxReadings)
	}
	for i, declared := range t.spec.Combinations {
		reading, err := take(declared.Options, choices, lead)
		if err != nil {
			return nil, err
		}
		if slices.ContainsFunc(t.spec.Combinations[:i], func(c spec.Combination) bool { return sameOptions(c.Options, declared.Options) }) {
			return nil, declared.Errorf("two combinations have the same options")
		}
		part, err := limitsOf(t, declared.Part)
		if err != nil {
			return nil, err
		}
		if !slices.Equal(reading, lead) {
			all = append(all, combination{reading, part})
		}
	}
	return all, nil
}

// take returns a reading with some other options.
func take(options spec.Map[string], choices study.Choices, reading study.Reading) (study.Reading, error) {
	for _, o := range options {
		choice, err := find(o.Position, "choice", o.Name, choices.Names())
		if err != nil {
			return nil, err
		}
		option, err := find(o.Position, "option", o.Value, choices[choice].OptionNames())
		if err != nil {
			return nil, err
		}
		reading = reading.With(choice, option)
	}
	return reading, nil
}

func sameOptions(a, b spec.Map[string]) bool {
	words := func(options spec.Map[string]) []string {
		return slices.Sorted(slices.Values(mapped(options, func(o spec.Entry[string]) string { return o.Name + "=" + o.Value })))
	}
	return slices.Equal(words(a), words(b))
}

// withNamed adds the combinations that some readings lack.
func withNamed(readings []study.Reading, named []combination) []study.Reading {
	for _, c := range named {
		if !slices.ContainsFunc(readings, func(r study.Reading) bool { return slices.Equal(r, c.reading) }) {
			readings = append(readings, c.reading)
		}
	}
	return readings
}

func combinationOf(reading study.Reading, named []combination) (_ combination, found bool) {
	i := slices.IndexFunc(named, func(c combination) bool { return slices.Equal(c.reading, reading) })
	if i < 0 {
		return combination{}, false
	}
	return named[i], true
}
