package plan

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"

	"github.com/antbench/antbench/internal/experiment/metric"
	"github.com/antbench/antbench/internal/experiment/study"
	"github.com/antbench/antbench/internal/input/delimited"
	"github.com/antbench/antbench/internal/output/suggest"
	"github.com/antbench/antbench/problems"
)

func (r printedReader) matchRow(problem string, dim delimited.Number) (int, error) {
	label, err := matchLabel("problem", problem, r.problems, r.named, problems.Lookup)
	if err != nil {
		return 0, err
	}
	if dim.Kind == delimited.Word || dim.Value != float64(int(dim.Value)) {
		return 0, fmt.Errorf("dim %.64q is not a whole number", dim.Text)
	}
	var found []int
	for i, row := range r.rows {
		if row.Problem == r.problems[label] && (dim.Kind == delimited.Missing || row.printedDim() == int(dim.Value)) {
			found = append(found, i)
		}
	}
	switch len(found) {
	case 0:
		return 0, fmt.Errorf("%s with dim %s %w", problem, dim.Text, errNotInSpec)
	case 1:
		return found[0], nil
	}
	return 0, fmt.Errorf("the spec has %s at several dimensions, so the row needs a dim", problem)
}

// matchLabel finds a label, in any case. A table may cover more than the spec,
// so a name that is not found is an error only where it looks like a slip for a
// label that the file does not also have.
func matchLabel[T any](kind, name string, labels []string, named map[string]bool, registered func(string) (T, error)) (int, error) {
	if i := slices.Index(labels, name); i >= 0 {
		return i, nil
	}
	if i := slices.IndexFunc(labels, func(label string) bool { return folded(label) == folded(name) }); i >= 0 {
		return i, nil
	}
	nearest, edits := suggest.Nearest(name, labels)
	_, unregistered := registered(strings.ToLower(name))
	switch {
	case name == "":
		return 0, fmt.Errorf("the row has no %s", kind)
	case edits <= 2 && unregistered != nil && !named[folded(nearest)]:
		return 0, suggest.Unknown(kind, name, labels)
	}
	if meant, ok := suggest.Near(name, labels); ok {
		return 0, fmt.Errorf("the %s %.64q %w (the nearest is %q)", kind, name, errNotInSpec, meant)
	}
	return 0, fmt.Errorf("the %s %.64q %w", kind, name, errNotInSpec)
}

// folded gives one spelling to labels that differ only in case, or in how accents are coded.
func folded(label string) string { return strings.ToLower(norm.NFC.String(label)) }

func printedOf(row delimited.Row, value delimited.Number, metricName string) (study.Printed, error) {
	printed, legibilities := study.Printed{Note: row.Text("note")}, []string{"clear", "repaired", "doubtful", "lost"}
	legibility := cmp.Or(strings.ToLower(row.Text("legibility")), "clear")
	if legibility != "clear" {
		printed.Note = strings.TrimSuffix(legibility+": "+printed.Note, ": ")
	}
	answer := slices.Index([]string{"no", "yes"}, strings.ToLower(value.Text))
	switch {
	case !slices.Contains(legibilities, legibility):
		return printed, suggest.Unknown("legibility", legibility, legibilities)
	case value.Kind == delimited.Missing:
	case legibility == "doubtful" || legibility == "lost":
		printed.Text = value.Text
	case value.Kind == delimited.Numeric:
		printed.Text, printed.Legible, printed.Value, printed.Unit = value.Text, true, value.Value, value.Unit
		if value.Value == 0 && strings.ContainsAny(value.Text, "eE") {
			printed.Unit = 0 // no other value rounds to 0.00E+00
		}
	case metricName == metric.ERT && slices.Contains([]string{"inf", "+inf", "infinity", "∞", `\infty`}, strings.ToLower(strings.Trim(value.Text, "$"))):
		printed.Text, printed.Legible, printed.Value = value.Text, true, metric.Never
	case metricName == metric.Significant && answer >= 0:
		printed.Text, printed.Legible, printed.Value = value.Text, true, float64(answer)
	default:
		return printed, fmt.Errorf("the value %.64q is not a number", value.Text)
	}
	return printed, nil
}
