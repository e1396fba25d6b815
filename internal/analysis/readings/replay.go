package readings

import (
	"fmt"
	"math"
	"path"
	"slices"
	"strings"

	"github.com/antbench/antbench/internal/analysis/cells"
	"github.com/antbench/antbench/internal/analysis/claims"
	"github.com/antbench/antbench/internal/analysis/margin"
	"github.com/antbench/antbench/internal/experiment/study"
	"github.com/antbench/antbench/internal/output/format"
)

// Within is how much farther from the calibration cells than the best a reading may be,
// and still count. It was chosen after the record had been seen.
const Within = 0.02

// A Replay says whether a paper's claim came out again.
type Replay struct {
	Outcome margin.Outcome
	Kind    margin.Kind
	// Margin is that of the lead or, if the lead does not count, of the best fit. Its
	// interval covers all the readings that count.
	Margin  margin.Margin
	Printed float64 // NaN if the print gives no margin
	// Departs says that the outcome needs a departure from the paper's text. AsWritten
	// is then the margin without it, if that was run.
	Departs   bool
	AsWritten *margin.Margin
	Line      string // all this in plain words, without the outcome
}

// Pools reports whether another experiment helps to screen a study's readings: one of
// the same folder, with calibration cells and a choice in common.
func Pools(s, other *study.Study) bool {
	folder := path.Dir(s.Name)
	return folder != "." && folder == path.Dir(other.Name) && s.Name != other.Name && len(s.Others) > 0 &&
		slices.ContainsFunc(other.Published.Cells, func(cell study.PrintedCell) bool { return cell.Calibrates }) &&
		slices.ContainsFunc(other.Choices, func(c study.Choice) bool { return slices.Contains(s.Choices.Names(), c.Name) })
}

// Judge fills in the replays, and marks the readings that count. Their fits are pooled
// with those of the paper's other experiments.
func (c *Comparison) Judge(others []*Comparison) (err error) {
	c.others = others
	names := c.screen(Within)
	for i, r := range c.Readings {
		c.Readings[i].Counts = slices.Contains(names, c.nameOf(r.Options))
	}
	c.Replays, err = c.Replay(Within)
	return err
}

// Replay judges the paper's claims by the readings that come within some distance of the best fit.
func (c *Comparison) Replay(within float64) ([]*Replay, error) {
	replays := make([]*Replay, len(c.study.Claims))
	if !slices.ContainsFunc(c.study.Claims, c.study.Replays) {
		return replays, nil
	}
	j := judge{Sampler: c.sampler, departs: c.Choices.AsWritten(c.study.Reading) != nil}
	j.names = c.screen(within)
	for _, name := range j.names {
		seeds, err := c.tablesOf(name)
		if err != nil {
			return nil, err
		}
		reading := seeds[0].Study.Reading
		j.counted, j.departs = append(j.counted, seeds), j.departs && !slices.Equal(reading, c.Choices.AsWritten(reading))
	}
	var err error
	if j.departs {
		j.written, err = c.tablesOf(c.nameOf(c.Choices.AsWritten(c.study.Reading)))
	}
	for i, claim := range c.study.Claims {
		if c.study.Replays(claim) {
			replays[i] = j.replay(c.study, claim)
		}
	}
	return replays, err
}

// nameOf names a reading by how it differs from the lead. Readings that differ
// only in their seed repeat one another, and have the same name.
func (c *Comparison) nameOf(r study.Reading) string {
	var options []string
	for _, i := range r.Differences(c.study.Reading) {
		if !c.Choices[i].SetsSeed() {
			options = append(options, c.Choices[i].Format(r[i]))
		}
	}
	slices.Sort(options)
	return strings.Join(options, " ")
}

// screen returns the names of the readings that count: the lead's first if it is one, and
// else the best fit's. It never looks at a claim. A reading whose fit is not known counts.
func (c *Comparison) screen(within float64) []string {
	excess, weights := map[string]float64{}, map[string]float64{} // over the lead's distance
	for _, experiment := range append([]*Comparison{c}, c.others...) {
		for _, r := range experiment.Readings {
			if name, fit := experiment.nameOf(r.Options), r.Calibration; r.Rank > 0 {
				excess[name] += float64(float64(fit.Cells) * (fit.Distance - fit.LeadDistance))
				weights[name] += float64(fit.Cells)
			}
		}
	}
	best, bestName := math.Inf(1), ""
	for _, r := range c.Readings {
		if name := c.nameOf(r.Options); weights[name] > 0 && excess[name]/weights[name] < best {
			best, bestName = excess[name]/weights[name], name
		}
	}
	names := []string{bestName}
	for _, r := range c.Readings {
		name := c.nameOf(r.Options)
		if counts := weights[name] == 0 || excess[name]/weights[name] <= best+within; counts && !slices.Contains(names, name) {
			names = append(names, name)
		}
	}
	if lead := slices.Index(names, ""); lead > 0 {
		names[0], names[lead] = "", bestName
	}
	return names
}

// tablesOf returns the tables of a named reading under each seed that was run.
func (c *Comparison) tablesOf(name string) ([]*cells.Results, error) {
	var seeds []*cells.Results
	for _, s := range append([]*study.Study{c.study}, c.study.Others...) {
		if c.nameOf(s.Reading) != name {
			continue
		}
		tables, err := c.values.Tables(s)
		if err != nil {
			return nil, err
		}
		seeds = append(seeds, tables)
	}
	return seeds, nil
}

// A judge holds the tables that claims are measured on, each under one seed or more.
type judge struct {
	*margin.Sampler
	counted [][]*cells.Results
	names   []string // of those readings
	// departs says that none of those follows the paper's text, as written does if it was run.
	departs bool
	written []*cells.Results
}

func (j *judge) replay(s *study.Study, declared study.Claim) *Replay {
	claim, kind := claims.Measure(s, declared)
	r := &Replay{Kind: kind, Printed: margin.Printed(kind, claim, s)}
	var lack, lackedIn string // from the widest of the intervals that lack something
	widest := -1.0
	for i, seeds := range j.counted {
		m, lacking := j.Measure(kind, claim, seeds...)
		if i == 0 {
			r.Margin = m
		}
		r.Margin.Low, r.Margin.High = min(r.Margin.Low, m.Low), max(r.Margin.High, m.High)
		if lacking != "" && m.High-m.Low > widest {
			lack, lackedIn, widest = lacking, j.names[i], m.High-m.Low
		}
	}
	if lackedIn != "" {
		lack += " (in the reading " + lackedIn + ")"
	}
	r.Outcome = r.Margin.Against(r.Printed)
	var remarks []string
	switch guesses := guessesOf(s, claim, kind, j.counted[0][0]); {
	case len(guesses) > 0:
		r.Outcome, remarks = margin.NotTestable, []string{"That rests on our guess at " + strings.Join(guesses, " and ") + "."}
	case r.Outcome == margin.Inconclusive && lack != "":
		remarks = append(remarks, format.Sentence(lack))
	case j.departs && j.written == nil:
		r.Departs, remarks = true, []string{"That departs from the paper's text, which was not run as written."}
	case j.departs:
		if written, _ := j.Measure(kind, claim, j.written...); written.Against(r.Printed) != r.Outcome {
			r.Departs, r.AsWritten = true, &written
			remarks = append(remarks, fmt.Sprintf("That departs from the paper's text: as written, it is %s.", kind.Interval(written)))
		}
	}
	if r.Printed <= 0 {
		remarks = append(remarks, "The printed numbers do not bear the claim out, so check how the spec states it.")
	}
	title := j.counted[0][0].Table(claim.Metric).Metric.Title
	r.Line = format.Sentences(append([]string{kind.Sentence(title, r.Margin, r.Printed)}, remarks...)...)
	return r
}

// guessesOf names what a claim needs, and had to be invented.
func guessesOf(s *study.Study, claim study.Claim, kind margin.Kind, res *cells.Results) []string {
	if claim.Guessed != "" {
		return []string{claim.Guessed}
	}
	columns := slices.Concat(claim.Columns, claim.Rivals)
	if kind == margin.MeanRank {
		columns = s.Contenders()
	}
	return s.Choices.Guesses(res.OwnRows(claim.Rows), columns)
}
