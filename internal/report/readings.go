package report

import (
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"

	"github.com/antbench/antbench/internal/analysis/readings"
	"github.com/antbench/antbench/internal/output/format"
	"github.com/antbench/antbench/internal/output/table"
)

// dependence says what the readings make of a claim. It is empty without choices.
func (p *page) dependence(claim int) string {
	if len(p.Readings.Claims) == 0 {
		return ""
	}
	return p.Readings.Claims[claim].String()
}

// dependsOn is the column of that name in claims.csv.
func (p *page) dependsOn(claim int) string {
	if len(p.Readings.Claims) == 0 {
		return ""
	}
	return format.Guarded(strings.Join(p.Readings.Claims[claim].On, " "))
}

// recorded is the column of that name in claims.csv.
func (p *page) recorded(claim int) string {
	if len(p.Study.Recorded) == 0 {
		return ""
	}
	return p.Study.Recorded[claim]
}

// readingLabel names a reading briefly, by how it differs from the lead.
func (p *page) readingLabel(r readings.Reading) string {
	label := strings.Join(p.Readings.Departures(r), " ")
	if label == "" {
		label = "lead"
	}
	if r.AsWritten {
		label += " (as written)"
	}
	return label
}

// partName lists the choices to whose parts a reading is limited.
func (p *page) partName(r readings.Reading) string {
	var names []string
	for _, i := range r.PartOf {
		names = append(names, p.Study.Choices[i].Name)
	}
	return strings.Join(names, " ")
}

// readingsFinding says which reading leads, and whether another fits better.
func (p *page) readingsFinding() string {
	all := p.Readings.Readings
	switch len(all) {
	case 0:
		return ""
	case 1:
		return fmt.Sprintf("This is the lead reading alone (%s); --readings each tries the other options.", all[0].Name)
	}
	return fmt.Sprintf("The lead of %d readings is %s. %s", len(all), all[0].Name, p.rankingFinding())
}

func (p *page) rankingFinding() string {
	all, best := p.Readings.Readings, p.Readings.Best()
	count := func(rank int) int {
		return len(slices.DeleteFunc(slices.Clone(all), func(r readings.Reading) bool { return r.Rank != rank }))
	}
	var finding string
	switch lead := all[0]; {
	case lead.Rank == 0:
		return "It is not ranked by fit: " + lead.Unranked + "."
	case best != nil:
		finding = p.betterFinding(*best)
	case count(0) == len(all)-1:
		return "No other reading could be ranked: " + all[1].Unranked + "."
	case count(1) > 1:
		finding = fmt.Sprintf("It fits the calibration cells best, in a tie with %s.", format.Count(count(1)-1, "other"))
	default:
		finding = "It fits the calibration cells best."
	}
	if count(0) > 0 {
		finding += fmt.Sprintf(" %s could not be ranked.", format.Count(count(0), "reading"))
	}
	return finding
}

func (p *page) betterFinding(best readings.Reading) string {
	finding := fmt.Sprintf("Another reading fits better than the lead: %s has a distance of %s on the calibration cells",
		strings.Join(p.Readings.Departures(best), " "), distances(best.Calibration))
	if best.HeldOut.Cells > 0 {
		finding += fmt.Sprintf(", and %s on the held-out cells", distances(best.HeldOut))
	}
	if p.Readings.ChangesSeed(best) {
		return finding + ". It has another seed, which is chance and no reason to prefer it."
	}
	return finding + "."
}

// distances writes a distance and the lead's, with enough digits to tell them apart.
func distances(f readings.Fit) string {
	digits := 3
	for digits < 8 && f.Distance != f.LeadDistance && format.Rounded(f.Distance, digits) == format.Rounded(f.LeadDistance, digits) {
		digits++
	}
	return fmt.Sprintf("%.*g against %.*g", digits, f.Distance, digits, f.LeadDistance)
}

func rankText(r readings.Reading) string {
	if r.Rank == 0 {
		return ""
	}
	return strconv.Itoa(r.Rank)
}

// byRank returns the readings with the best fit first, and the unranked last.
func (p *page) byRank() []readings.Reading {
	last := len(p.Readings.Readings) + 1
	place := func(r readings.Reading) int { return (r.Rank + last - 1) % last }
	return slices.SortedStableFunc(slices.Values(p.Readings.Readings), func(a, b readings.Reading) int { return place(a) - place(b) })
}

func (p *page) writeReadings(w io.Writer) error {
	s := newSheet(w, "reading,fit_rank,calibration_reproduced,calibration_decided,held_out_reproduced,held_out_decided")
	counts := func(f readings.Fit) []string { return []string{strconv.Itoa(f.Reproduced), strconv.Itoa(f.Decided)} }
	for _, r := range p.Readings.Readings {
		s.add([]string{format.Guarded(r.Name), rankText(r)}, counts(r.Calibration), counts(r.HeldOut))
	}
	return s.close()
}

func (p *page) writeReadingFits(w io.Writer) error {
	s := newSheet(w, "reading,part,calibration_cells,calibration_distance,lead_calibration_distance,held_out_cells,held_out_distance,lead_held_out_distance,note")
	columns := func(f readings.Fit) []string {
		if f.Cells == 0 {
			return []string{"0", "", ""}
		}
		return []string{strconv.Itoa(f.Cells), format.Exact(f.Distance), format.Exact(f.LeadDistance)}
	}
	for _, r := range p.Readings.Readings {
		s.add([]string{format.Guarded(r.Name), format.Guarded(p.partName(r))}, columns(r.Calibration), columns(r.HeldOut), []string{r.Unranked})
	}
	return s.close()
}

func (p *page) writeReadingClaims(w io.Writer) error {
	s := newSheet(w, "reading,part,claim,verdict,lead_verdict,evidence")
	for _, r := range p.Readings.Readings {
		for i, claim := range r.Claims {
			s.add([]string{
				format.Guarded(r.Name), format.Guarded(p.partName(r)), format.Guarded(claim.Text),
				string(claim.Verdict), string(r.LeadClaims[i].Verdict), format.Guarded(claim.Evidence),
			})
		}
	}
	return s.close()
}

// choicesTable lists the options, with the lead's in bold.
func (p *page) choicesTable() *table.Table {
	t := &table.Table{Title: "Choices", Caption: "The lead reading takes the options in bold.", Header: []string{"choice", "option", "meaning"}, Labels: 3}
	for i, choice := range p.Study.Choices {
		t.Add(choice.Name, "", choice.Text)
		for j, option := range choice.Options {
			text := option.Text
			if option.AsWritten {
				text = strings.TrimSpace("As written. " + text)
			}
			t.Rows = append(t.Rows, []table.Cell{{}, {Text: option.Name, Strong: j == p.Study.Reading[i]}, {Text: text}})
		}
	}
	return t
}

// fitTable sets the fit on the held-out cells beside that on the calibration cells.
func (p *page) fitTable() *table.Table {
	t := &table.Table{
		Title: "How well each reading fits the printed values",
		Caption: "A distance runs from 0 (equal) to 1; a factor of ten in every cell gives 0.5. Only the calibration cells decide the rank. " +
			"A reading that ran on a part is ranked against the lead on that part, whose distance is in brackets.",
		Header: []string{"reading", "rank", "calibration: distance", "reproduced", "held out: distance", "reproduced"},
		Labels: 1,
	}
	if len(p.Readings.Readings) < 2 || !p.hasPrinted() {
		return t
	}
	for _, r := range p.byRank() {
		t.Add(slices.Concat([]string{p.readingLabel(r), rankText(r)}, fitTexts(r, r.Calibration), fitTexts(r, r.HeldOut))...)
	}
	return t
}

func fitTexts(r readings.Reading, f readings.Fit) []string {
	if f.Cells == 0 {
		return []string{"", ""}
	}
	distance := fmt.Sprintf("%.3f", f.Distance)
	if len(r.PartOf) > 0 {
		distance += fmt.Sprintf(" (%.3f)", f.LeadDistance)
	}
	return []string{distance, fmt.Sprintf("%d of %d", f.Reproduced, f.Decided)}
}

// readingClaimsTable shows each claim under each reading.
func (p *page) readingClaimsTable() *table.Table {
	t := &table.Table{Title: "Each claim under each reading", Header: []string{"reading"}, Labels: 1}
	if len(p.Readings.Readings) < 2 || len(p.Claims) == 0 {
		return t
	}
	for _, claim := range p.Claims {
		t.Header = append(t.Header, claim.Text)
	}
	for _, r := range p.byRank() {
		row := table.Texts(p.readingLabel(r))
		for i, claim := range r.Claims {
			cell := table.Cell{Text: string(claim.Verdict), Class: string(claim.Verdict), Hint: claim.Evidence}
			if lead := r.LeadClaims[i].Verdict; len(r.PartOf) > 0 && lead != p.Claims[i].Verdict && (lead != claim.Verdict || lead.IsDecided()) {
				cell.Text += fmt.Sprintf(" (lead: %s)", lead)
			}
			row = append(row, cell)
		}
		if len(r.PartOf) > 0 {
			row[0].Text += ", on a part"
			t.Caption = "On a part, a claim is judged on those cells alone. Where that changes the lead's verdict, the lead's on the part is in brackets."
		}
		t.Rows = append(t.Rows, row)
	}
	return t
}

// readingsTables returns those of the tables about readings that have rows.
func (p *page) readingsTables() []*table.Table {
	tables := []*table.Table{p.readingClaimsTable(), p.fitTable(), p.choicesTable()}
	return slices.DeleteFunc(tables, func(t *table.Table) bool { return len(t.Rows) == 0 })
}

func (p *page) readingsMarkdown() []string {
	if len(p.Study.Others) == 0 {
		return nil
	}
	sections := []string{table.EscapeMarkdown(p.readingsFinding()) + "\n"}
	for _, t := range p.readingsTables() {
		sections = append(sections, t.Markdown())
	}
	return sections
}
