package readings

import (
	"slices"

	"github.com/antbench/antbench/internal/analysis/cells"
	"github.com/antbench/antbench/internal/analysis/claims"
	"github.com/antbench/antbench/internal/analysis/margin"
	"github.com/antbench/antbench/internal/analysis/verdict"
	"github.com/antbench/antbench/internal/experiment/study"
)

// A part is some cells and runs of the table, on which readings are compared like with like.
type part struct {
	choices []int // for whose options readings are limited to it; none for the whole table
	limits  study.Part
	results []*result // by reading; nil for one that does not cover the part
}

// isFor reports whether the part is for the options of all the given choices.
func (p part) isFor(choices []int) bool {
	return !slices.ContainsFunc(choices, func(choice int) bool { return !slices.Contains(p.choices, choice) })
}

// liesIn reports whether a reading that is limited to another part can be judged on this one.
func (p part) liesIn(other part) bool { return p.isFor(other.choices) && other.limits.Covers(p.limits) }

// partsOf lists the parts that some readings are limited to, and gives each reading's place in
// that list. The lead comes first, and so does its part, the whole table.
func partsOf(choices study.Choices, studies []*study.Study) (parts []part, limitedTo []int) {
	for _, s := range studies {
		own := part{choices: s.PartOf, limits: choices.PartFor(s.OwnPart, s.PartOf)}
		i := slices.IndexFunc(parts, func(p part) bool { return p.liesIn(own) && own.liesIn(p) })
		if i < 0 {
			own.results = make([]*result, len(studies))
			i, parts = len(parts), append(parts, own)
		}
		limitedTo = append(limitedTo, i)
	}
	return parts, limitedTo
}

// A result is what one reading shows on one part, in the order of the whole study.
type result struct {
	claims []claims.Claim
	cells  []observation // one for each printed value
}

// A narrowed study has only the rows of a part. Its claims are then judged on the
// part as a table of its own; the rows outside would leave them all undecided.
type narrowed struct {
	*study.Study
	whole *study.Study
	rows  map[int]int // from the whole study's to this one's
	// claims holds each claim's index in the whole study.
	claims []int
}

func narrow(whole *study.Study, limits study.Part) narrowed {
	s := *whole
	s.Rows, s.Cells, s.Claims, s.Published.Cells = nil, nil, nil, nil
	s.Explanations, s.Figures, s.Others, s.Published.Summaries, s.Published.Flags = nil, nil, nil, nil, nil
	n := narrowed{Study: &s, whole: whole, rows: map[int]int{}}
	for r := range whole.Rows {
		n.addRow(r, limits)
	}
	for _, printed := range whole.Published.Cells {
		var kept bool
		if printed.Row, kept = n.rows[printed.Row]; kept {
			s.Published.Cells = append(s.Published.Cells, printed)
		}
	}
	for i, claim := range whole.Claims {
		namesRows := len(claim.Rows)+len(claim.StandIns) > 0
		claim.Rows, claim.StandIns = n.keptRows(claim.Rows), n.keptRows(claim.StandIns)
		if !namesRows || len(claim.Rows) > 0 {
			s.Claims = append(s.Claims, claim)
			n.claims = append(n.claims, i)
		}
	}
	return n
}

// addRow keeps a row that has a cell in the part, and a mean of kept rows only.
func (n narrowed) addRow(r int, limits study.Part) {
	row, own := n.whole.Rows[r], slices.Clone(n.whole.Cells[r])
	kept := limits == nil || slices.Max(limits[r]) > 0
	if averaged := row.MeanOf; averaged != nil {
		row.MeanOf = n.keptRows(averaged)
		kept = len(row.MeanOf) == len(averaged)
	}
	if !kept {
		return
	}
	for c := range own {
		own[c] = limits.Limit(r, c, own[c])
	}
	n.rows[r] = len(n.Rows)
	n.Rows = append(n.Rows, row)
	n.Cells = append(n.Cells, own)
}

// keepOnlyPrinted drops the claims, and the runs of the columns without a printed value.
func (n narrowed) keepOnlyPrinted() {
	n.Claims = nil
	for c := range n.Columns {
		if !slices.ContainsFunc(n.Published.Cells, func(printed study.PrintedCell) bool { return printed.Column == c }) {
			for r := range n.Cells {
				n.Cells[r][c] = study.Cell{}
			}
		}
	}
}

func (n narrowed) keptRows(rows []int) []int {
	var kept []int
	for _, r := range rows {
		if index, ok := n.rows[r]; ok {
			kept = append(kept, index)
		}
	}
	return kept
}

func (n narrowed) analyse(series *cells.Series, sampler *margin.Sampler) (*result, error) {
	const outside = "it lies outside the part on which this reading is compared"
	res := &result{cells: make([]observation, len(n.whole.Published.Cells))}
	for _, claim := range n.whole.Claims {
		res.claims = append(res.claims, claims.Claim{Text: claim.Text, Verdict: verdict.NotRun, Brief: outside, Evidence: outside})
	}
	if len(n.Rows) == 0 {
		return res, nil
	}
	if series.ValuesOnly {
		n.keepOnlyPrinted()
	}
	tables, err := series.Tables(n.Study)
	if err != nil {
		return nil, err
	}
	judged, err := claims.Judge(tables, sampler)
	if err != nil {
		return nil, err
	}
	for i, claim := range judged {
		res.claims[n.claims[i]] = claim
	}
	for i, printed := range n.whole.Published.Cells {
		var kept bool
		if printed.Row, kept = n.rows[printed.Row]; kept {
			res.cells[i] = observe(tables, printed)
		}
	}
	return res, nil
}
