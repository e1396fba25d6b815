package plan

import (
	"cmp"
	"slices"

	"github.com/antbench/antbench/internal/experiment/spec"
	"github.com/antbench/antbench/problems"
)

const rangeForm = "a range is a lower and then a higher number, such as [-5.12, 5.12]"

func (r *row) setRanges() error {
	var boundsErr, initErr error
	s := &r.settings
	s.Bounds, s.Box, boundsErr = rangesOf(r.entry.Key("bounds"), r.entry.Bounds)
	s.Init, s.InitBox, initErr = rangesOf(r.entry.Key("init"), r.entry.Init)
	return cmp.Or(onlyKeys(r.entry.Position, r.entry.Name, rangeKeys, commonKeys(r.definition)), boundsErr, initErr)
}

// rangesOf reads one range for all variables, or else a box with a range for each.
func rangesOf(at spec.Position, given spec.Ranges) (shared problems.Range, each *problems.Box, err error) {
	sound := func(ends []float64) bool { return len(ends) == 2 && ends[0] < ends[1] }
	if given == nil {
		return shared, nil, nil
	}
	if !slices.ContainsFunc(given, func(item []float64) bool { return len(item) != 1 }) {
		ends := slices.Concat(given...)
		if !sound(ends) {
			return shared, nil, at.Errorf(rangeForm)
		}
		return problems.Range{Low: ends[0], High: ends[1]}, nil, nil
	}
	each = new(problems.Box)
	for j, ends := range given {
		if !sound(ends) {
			return shared, nil, at.Item(j).Errorf("variable %d: %s", j+1, rangeForm)
		}
		each.Low = append(each.Low, ends[0])
		each.High = append(each.High, ends[1])
	}
	return shared, each, nil
}
