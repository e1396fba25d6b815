package scores

import (
	"fmt"
	"regexp"

	"github.com/antbench/antbench/internal/input/delimited"
	"github.com/antbench/antbench/internal/input/layout"
)

// evaluationsName matches the columns that count a run's evaluations.
var evaluationsName = regexp.MustCompile(`(?i)^((tuning_|n_?)?eval(uation)?s|n?fes?|nfev)$`)

type cellLabels struct{ problem, algorithm string }

// spending sums the evaluations of a cell's rows.
type spending struct {
	evaluations float64
	rows        int
}

func (r *reader) readEvaluations(s *source) {
	if len(s.evaluations) == 0 {
		return
	}
	spent, err := s.totals(s.evaluations)
	toTarget, errTarget := s.totals(s.toTarget)
	if err != nil || errTarget != nil {
		return // they are only for a note, so they cannot refuse a file
	}
	if r.spent == nil {
		r.spent = map[cellLabels]spending{}
	}
	for i, evaluations := range spent {
		// A run that stopped at its target does not show what its budget was.
		if evaluations > 0 && evaluations != toTarget[i] {
			labels := layout.LabelsOf(&s.Body[i], &s.Columns[0])
			cell := cellLabels{problemName(labels), labels[layout.Algorithm]}
			r.spent[cell] = spending{r.spent[cell].evaluations + evaluations, r.spent[cell].rows + 1}
		}
	}
}

// totals sums the numbers of some columns in each row.
func (s *source) totals(columns []layout.Column) ([]float64, error) {
	totals := make([]float64, len(s.Body))
	if len(columns) == 0 {
		return totals, nil
	}
	values, err := s.Values(s.Body, columns)
	for _, column := range values {
		for i, value := range column {
			if value.Kind == delimited.Numeric {
				totals[i] += value.Value
			}
		}
	}
	return totals, err
}

// compareEvaluations names the two algorithms whose evaluations on one problem differ most.
func (r *reader) compareEvaluations() {
	if r.spent == nil {
		return
	}
	widest := 1.05 // a last generation may be cut short
	for _, problem := range r.table.Problems {
		var most, least float64
		var dearest, cheapest string
		for _, algorithm := range r.table.Algorithms {
			spent, known := r.spent[cellLabels{problem, algorithm}]
			if !known {
				continue
			}
			mean := spent.evaluations / float64(spent.rows)
			if mean > most {
				most, dearest = mean, algorithm
			}
			if least == 0 || mean < least {
				least, cheapest = mean, algorithm
			}
		}
		if most > widest*least {
			widest = most / least
			r.table.UnequalEvaluations = fmt.Sprintf("Unequal evaluations: on %s, a run of %s used %.0f on average, and one of %s used %.0f.",
				problem, dearest, most, cheapest, least)
		}
	}
	if note := r.table.UnequalEvaluations; note != "" {
		r.warn(Warning{Kind: UnequalWork}, "%s", note)
	}
}
