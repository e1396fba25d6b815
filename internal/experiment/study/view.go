package study

import (
	"fmt"
	"slices"
)

// LedBy returns the study with another of its stored readings as the lead. Words
// such as "width=wide" say how that differs from the present lead.
func (s *Study) LedBy(words []string) (*Study, error) {
	wanted, err := s.Choices.Take(s.Reading, words)
	if err != nil || slices.Equal(wanted, s.Reading) {
		return s, err
	}
	i := slices.IndexFunc(s.Others, func(other *Study) bool { return slices.Equal(other.Reading, wanted) })
	if i < 0 || len(s.Others[i].PartOf) > 0 {
		return nil, fmt.Errorf("the store lacks the whole table of the reading %s; give --reading to run or reproduce, which keep the runs they have",
			s.Choices.Format(wanted))
	}
	lead, former := *s.Others[i], *s
	former.Choices, former.Others = nil, nil
	lead.Choices, lead.SpecText, lead.Notes, lead.Selection = s.Choices, s.SpecText, s.Notes, s.Selection
	lead.Others = slices.Concat([]*Study{&former}, s.Others[:i], s.Others[i+1:])
	return &lead, nil
}

// Near returns the study with only those other readings that differ from the
// lead in at most so many choices. Unless that is none, those that the spec names or
// marks as written stay too.
func (s *Study) Near(choices int) *Study {
	near, written := *s, s.Choices.AsWritten(s.Reading)
	near.Others = slices.DeleteFunc(slices.Clone(s.Others), func(other *Study) bool {
		kept := len(other.Reading.Differences(s.Reading)) <= choices || choices > 0 && (other.Named || slices.Equal(other.Reading, written))
		return !kept
	})
	return &near
}
