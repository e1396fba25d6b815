// Package readings compares the readings of one experiment: how near each comes
// to the printed table, what those that fit make of the paper's claims, and which
// choices each claim's test depends on.
//
// The ranking never looks at a claim, so no
// reading can be preferred for its verdicts. docs/verdicts.md gives the rules.
package readings

import (
	"context"
	"fmt"
	"slices"

	"github.com/antbench/antbench/internal/analysis/cells"
	"github.com/antbench/antbench/internal/analysis/claims"
	"github.com/antbench/antbench/internal/analysis/margin"
	"github.com/antbench/antbench/internal/experiment/study"
)

// A Comparison is all that a report says about a study's readings. A study
// without choices has only replays.
type Comparison struct {
	Choices  study.Choices
	Readings []Reading    // the lead first
	Claims   []Dependence // in the order of the study's claims
	// Replays are in that order too, once [Comparison.Judge] is called. A claim that is no paper's has nil.
	Replays []*Replay

	study   *study.Study
	others  []*Comparison // of the same paper
	values  *cells.Series // which judges no printed value
	sampler *margin.Sampler
}

// A Reading is what the runs of one reading show.
type Reading struct {
	Name      string // such as "width=wide archive=small"
	Options   study.Reading
	AsWritten bool
	// PartOf holds the choices for whose options the reading is limited to a part.
	PartOf []int
	part   int // that part, among those analysed; 0 is the whole table

	// Counts says that it fits well enough to judge the paper's claims by.
	Counts bool
	// DistanceOnly says that no printed value or claim was tested under it.
	DistanceOnly bool

	Claims []claims.Claim
	// LeadClaims are the lead's on the same cells and runs.
	LeadClaims []claims.Claim

	Calibration, HeldOut Fit
	// Rank is 1 for the best fit on the calibration cells. Equal fits share a rank.
	// It is 0 if the reading cannot be ranked, and Unranked then says why.
	Rank     int
	Unranked string
}

// Compare analyses the readings that a study holds, on up to so many goroutines.
//
// Quickly, it finds only the distances of those that [study.Study.Near] does not keep next to
// the lead. In a whole grid, their tests take most of the time.
func Compare(ctx context.Context, s *study.Study, stored cells.Source, sampler *margin.Sampler, workers int, quickly bool) (*Comparison, error) {
	c := &Comparison{Choices: s.Choices, study: s, values: &cells.Series{Stored: stored, Workers: workers, ValuesOnly: true}, sampler: sampler}
	near, judged := s.Near(1).Others, &cells.Series{Stored: stored, Workers: workers}
	seriesOf := func(reading *study.Study) *cells.Series {
		if !quickly || reading == s || slices.Contains(near, reading) {
			return judged
		}
		return c.values
	}
	if len(s.Choices) == 0 {
		return c, nil
	}
	studies := append([]*study.Study{s}, s.Others...)
	parts, limitedTo := partsOf(s.Choices, studies)
	if err := c.analyseParts(ctx, studies, parts, limitedTo, seriesOf); err != nil {
		return nil, err
	}
	scales := scalesOf(s.Published.Cells, parts)
	for i, other := range studies {
		p := parts[limitedTo[i]]
		own, leads := p.results[i], p.results[0]
		reading := Reading{
			Name:         s.Choices.Format(other.Reading),
			Options:      other.Reading,
			AsWritten:    slices.Equal(other.Reading, s.Choices.AsWritten(s.Reading)),
			PartOf:       other.PartOf,
			part:         limitedTo[i],
			Claims:       own.claims,
			LeadClaims:   leads.claims,
			DistanceOnly: seriesOf(other).ValuesOnly,
		}
		reading.measureFit(s.Published.Cells, scales, own.cells, leads.cells)
		c.Readings = append(c.Readings, reading)
	}
	rank(c.Readings)
	for claim := range s.Claims {
		c.Claims = append(c.Claims, c.dependence(claim, parts))
	}
	return c, nil
}

// analyseParts analyses, on each part, every reading that covers it.
func (c *Comparison) analyseParts(ctx context.Context, studies []*study.Study, parts []part, limitedTo []int, seriesOf func(*study.Study) *cells.Series) error {
	known := map[string][]*result{} // by the limits, since choices often have equal parts
	for _, p := range parts {
		key := fmt.Sprint(p.limits)
		if known[key] == nil {
			known[key] = make([]*result, len(studies))
		}
		results := known[key]
		for i, s := range studies {
			if !p.liesIn(parts[limitedTo[i]]) {
				continue
			}
			err := ctx.Err()
			if err == nil && results[i] == nil {
				results[i], err = narrow(s, p.limits).analyse(seriesOf(s), c.sampler)
			}
			if err != nil {
				return fmt.Errorf("the reading %s: %w", c.Choices.Format(s.Reading), err)
			}
			p.results[i] = results[i]
		}
	}
	return nil
}

// Best returns the best of the readings that fit better than the lead, or nil. One
// with another seed is returned only if there is no other, since its fit is chance.
func (c *Comparison) Best() *Reading {
	better := slices.DeleteFunc(slices.Clone(c.Readings), func(r Reading) bool { return r.Rank == 0 || r.Rank >= c.Readings[0].Rank })
	if sameSeed := slices.DeleteFunc(slices.Clone(better), c.ChangesSeed); len(sameSeed) > 0 {
		better = sameSeed
	}
	if len(better) == 0 {
		return nil
	}
	return new(slices.MinFunc(better, func(a, b Reading) int { return a.Rank - b.Rank }))
}

// Departures lists the options in which a reading differs from the lead.
func (c *Comparison) Departures(r study.Reading) []string {
	var options []string
	for _, i := range r.Differences(c.Readings[0].Options) {
		options = append(options, c.Choices[i].Format(r[i]))
	}
	return options
}

// ChangesSeed reports whether a reading draws other random numbers than the lead on purpose.
func (c *Comparison) ChangesSeed(r Reading) bool {
	return slices.ContainsFunc(r.Options.Differences(c.Readings[0].Options), func(i int) bool { return c.Choices[i].SetsSeed() })
}
