package plan

import (
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/antbench/antbench/algorithms"
	"github.com/antbench/antbench/internal/experiment/metric"
	"github.com/antbench/antbench/internal/experiment/spec"
	"github.com/antbench/antbench/internal/experiment/study"
	"github.com/antbench/antbench/internal/input/delimited"
	"github.com/antbench/antbench/internal/input/textfile"
	"github.com/antbench/antbench/internal/output/suggest"
)

const (
	maxPublishedBytes = 16 << 20
	// footer is the problem of a row that sums up all others.
	footer = "ALL"
)

var publishedColumns = []string{"problem", "dim", "algorithm", "control", "metric", "value", "legibility", "note"}

// errNotInSpec marks a printed value for a cell that the spec does not have.
var errNotInSpec = errors.New("is not in the spec")

func (p *planner) readPublished() error {
	published := p.spec.Published
	if published == nil {
		return nil
	}
	p.Study.Published.Runs = cmp.Or(published.Runs, p.spec.Runs, defaultRuns)
	first, _ := metric.Named(p.Study.Metrics[0], p.Study)
	usual := first.Tolerance()
	p.Study.Published.Tolerance = study.Tolerance{
		Relative: *cmp.Or(published.Tolerance.Relative, &usual.Relative),
		Absolute: *cmp.Or(published.Tolerance.Absolute, &usual.Absolute),
		Solved:   *cmp.Or(published.Tolerance.Solved, &usual.Solved),
	}
	reader := printedReader{planner: p, problems: p.problemLabels, seen: map[string]string{}}
	reader.algorithms = namesOf(p.Study.Columns, func(c study.Column) string { return c.Label })
	for i, name := range published.File {
		if err := reader.readFile(published.Key("file").Item(i), p.spec.Origin.Resolve(name)); err != nil {
			return err
		}
	}
	return nil
}

type printedReader struct {
	*planner
	algorithms, problems []string
	seen                 map[string]string // where each value was given
	named                map[string]bool   // the folded labels that the file has
}

func (r printedReader) readFile(named spec.Position, file string) error {
	text, err := textfile.Read(r.spec.Origin.FS, file, maxPublishedBytes)
	if errors.Is(err, fs.ErrNotExist) {
		return named.Wrap(err)
	} else if err != nil {
		return err
	}
	r.warnIfGarbled(file, text)
	t, err := delimited.Parse(file, text, "algorithm", "value")
	if err != nil {
		return err
	}
	values, valuesErr := t.Numbers("value")
	dims, dimsErr := t.Numbers(dimColumn(t))
	if err := cmp.Or(r.checkHeader(t), valuesErr, dimsErr); err != nil {
		return err
	}
	r.named = map[string]bool{}
	for _, row := range t.Rows {
		r.named[folded(row.Text("algorithm"))], r.named[folded(row.Text("problem"))] = true, true
	}
	var unused []error
	for i, row := range t.Rows {
		err := r.add(row, dims[i], values[i], fmt.Sprintf("%s:%d", file, row.Line))
		if errors.Is(err, errNotInSpec) {
			unused = append(unused, textfile.Errorf(file, row.Line, "%v", err))
		} else if err != nil {
			return textfile.Errorf(file, row.Line, "%v", err)
		}
	}
	switch len(unused) {
	case len(t.Rows):
		return cmp.Or(append(unused, textfile.Errorf(file, t.HeaderLine, "the table has no rows"))...)
	case 0:
	default:
		r.Study.Published.Partial = true
		r.Warnings = append(r.Warnings, fmt.Errorf("%w; %d of the %d rows are left out for such reasons", unused[0], len(unused), len(t.Rows)))
	}
	return nil
}

func dimColumn(t *delimited.Table) string {
	for _, name := range []string{"dim", "dimension", "dimensions", "dims", "d"} {
		if slices.Contains(t.Columns, name) {
			return name
		}
	}
	return "dim"
}

// checkHeader warns of other columns, and refuses those that look like a slip: a
// misspelt legibility would turn doubtful values into targets.
func (r printedReader) checkHeader(t *delimited.Table) error {
	for _, column := range t.Columns {
		switch nearest, edits := suggest.Nearest(column, publishedColumns); {
		case edits == 0 || column == "" || column == dimColumn(t):
		case edits <= len(nearest)/3 && !slices.Contains(t.Columns, nearest):
			return textfile.Errorf(t.File, t.HeaderLine, "%v", suggest.Unknown("column", column, publishedColumns))
		default:
			r.Warnings = append(r.Warnings, textfile.Errorf(t.File, t.HeaderLine,
				"the column %.64q is ignored; those that count are %s", column, strings.Join(publishedColumns, ", ")))
		}
	}
	if !slices.Contains(t.Columns, "problem") && !slices.Contains(t.Columns, "control") {
		return textfile.Errorf(t.File, t.HeaderLine, "the header lacks the column \"problem\"")
	}
	return nil
}

func (r printedReader) add(row delimited.Row, dim, value delimited.Number, place string) error {
	column, err := matchLabel("algorithm", row.Text("algorithm"), r.algorithms, r.named, algorithms.Lookup)
	if err != nil {
		return err
	}
	name := cmp.Or(strings.ToLower(row.Text("metric")), r.Study.Metrics[0])
	if name == r.ertName() {
		name = metric.ERT
	}
	printed, err := printedOf(row, value, name)
	if err != nil {
		return err
	}
	if decimals := r.spec.Published.Decimals; decimals > 0 {
		printed.Unit = min(printed.Unit, math.Pow10(-decimals))
	}
	if name == metric.MeanOverFunctions {
		name = metric.MeanBest
	}
	var what string
	if control := row.Text("control"); control != "" || strings.EqualFold(row.Text("problem"), footer) {
		what = "over all rows against " + cmp.Or(strings.ToLower(control), "all")
		err = r.addSummary(study.PrintedSummary{Column: column, Pairwise: control != "", Metric: name, Printed: printed}, control)
	} else {
		cell := study.PrintedCell{Column: column, Metric: name, Printed: printed}
		if cell.Row, err = r.matchRow(row.Text("problem"), dim); err != nil {
			return err
		}
		what = "on " + r.rows[cell.Row].String()
		r.Study.Published.Cells, err = append(r.Study.Published.Cells, cell), r.addMetric(name)
	}
	what = fmt.Sprintf("%s of %s %s", name, r.algorithms[column], what)
	if earlier, ok := r.seen[what]; ok {
		return fmt.Errorf("%s is already given at %s", what, earlier)
	}
	r.seen[what] = place
	return err
}

// ertName is ert with the spec's target error, as in ert_1e-7.
func (r printedReader) ertName() string {
	if r.spec.TargetError == nil {
		return metric.ERT
	}
	return metric.ERT + "_" + strings.Replace(strconv.FormatFloat(*r.spec.TargetError, 'e', -1, 64), "e-0", "e-", 1)
}

func (r printedReader) addSummary(s study.PrintedSummary, control string) error {
	known := metric.Summaries(s.Pairwise)
	switch ours := r.algorithms[r.Study.Control]; {
	case !slices.Contains(known, s.Metric):
		return suggest.Unknown("summary metric", s.Metric, known)
	case s.Pairwise && (!strings.EqualFold(control, ours) || s.Column == r.Study.Control):
		return fmt.Errorf("a comparison of %s with %.64q %w, whose control is %s", r.algorithms[s.Column], control, errNotInSpec, ours)
	case r.columns[s.Column].Yardstick:
		return fmt.Errorf("%s is a yardstick, which is not ranked", r.algorithms[s.Column])
	}
	r.Study.Published.Summaries = append(r.Study.Published.Summaries, s)
	return nil
}
