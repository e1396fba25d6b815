package scores

import (
	"regexp"
	"slices"
	"strings"

	"github.com/antbench/antbench/internal/input/delimited"
	"github.com/antbench/antbench/internal/output/suggest"
)

// absent is the index of a column that the table lacks.
const absent = -1

// usualMetric is the one of antbench's cells.csv that its reports compare.
const usualMetric = "mean_best"

// A layout gives the role of each column, by its index.
type layout struct {
	problem, dim, metric int
	algorithm            int   // absent in a wide table
	runs                 []int // together they tell a cell's runs apart
	values               []int // one in a long table, and one for each algorithm in a wide one
	unused               []int
}

// assignRoles decides what each column is, and which metric's rows count.
func (r *reader) assignRoles(metric string) error {
	r.problem, r.algorithm = problemNames.find(r.names), algorithmNames.find(r.names)
	if r.problem == absent {
		r.problem = r.unnamedProblem()
	}
	claim := func(names vocabulary) int {
		if column := names.find(r.names); column != r.problem {
			return column
		}
		return absent
	}
	r.dim, r.metric = claim(dimNames), claim(metricNames)
	if next := r.problem + 1; r.dim == absent && next < len(r.names) && r.names[next] == "D" && r.holdsCounts(next) {
		r.dim = next
		r.warn(Warning{Kind: OddLabel, Line: r.source.HeaderLine}, "column %q is taken as the dimension; if it is an algorithm, rename it", r.names[next])
	}
	for column, name := range r.names {
		switch {
		case slices.Contains([]int{r.problem, r.algorithm, r.dim, r.metric}, column):
		case runNames.has(name):
			r.runs = append(r.runs, column)
		case name == "" && column > 0:
			r.warn(Warning{Kind: LeftOut, Line: r.source.HeaderLine}, "column %d has no name, and is left out", column+1)
		case !indexNames.has(name) || column > r.problem:
			r.unused = append(r.unused, column)
		}
	}
	if r.algorithm != absent && r.algorithm != r.problem && !algorithmNames[:1].has(r.names[r.algorithm]) && !r.holdsWords(r.algorithm) {
		// A column of numbers is an algorithm that happens to be called "model", or the like.
		r.unused, r.algorithm = append(r.unused, r.algorithm), absent
	}
	if r.algorithm == absent {
		return r.assignWide(metric)
	}
	return r.assignLong(metric)
}

// unnamedProblem returns the first column, or the second if the first only numbers the rows.
func (r *reader) unnamedProblem() int {
	if indexNames.has(r.names[0]) && r.names[1] != "" && r.algorithm != 1 && !r.holdsScores(1) && r.holdsWords(1) {
		return 1
	}
	return 0
}

func (r *reader) assignWide(metric string) error {
	if err := r.chooseMetric(metric); err != nil {
		return err
	}
	for _, column := range r.unused {
		name, warning := r.names[column], Warning{Kind: LeftOut, Line: r.source.HeaderLine}
		switch {
		case summaryColumns.has(name), companion.MatchString(name), problemNames.has(name):
			r.warn(warning, "column %q is left out; if it is an algorithm, rename it", name)
		case !r.holdsScores(column) && r.holdsWords(column):
			r.warn(warning, "column %.64q holds no number, and is left out", name)
		default:
			r.values = append(r.values, column)
		}
	}
	r.unused = nil
	if len(r.values) < 2 {
		return r.headerError("two columns of scores are needed, or else a column named algorithm, and the header has %.120q", strings.Join(r.names, ", "))
	}
	return nil
}

func (r *reader) assignLong(metric string) error {
	if name := r.names[r.problem]; r.problem == r.algorithm || slices.Concat(runNames, valueNames, dimNames, metricNames).has(name) {
		return r.headerError("there is a column %q but none named problem; name one so, or if each problem has a column, transpose the table", r.names[r.algorithm])
	}
	candidates := r.unusedWhere(func(column int) bool { return strings.EqualFold(r.names[column], metric) })
	byColumn := len(candidates) > 0
	if !byColumn {
		candidates = r.unusedWhere(func(column int) bool { return valueNames.has(r.names[column]) })
	}
	if len(candidates) == 0 {
		candidates = r.unusedWhere(r.holdsScores)
	}
	switch {
	case metric != "" && !byColumn && r.metric == absent:
		return r.headerError("--metric: %w", suggest.Unknown("column", metric, r.namesOf(r.unused)))
	case len(candidates) == 0:
		return r.headerError("there is a column %q but none of scores; add one named value", r.names[r.algorithm])
	case len(candidates) > 1:
		return r.headerError("the scores could be any of %.120q; choose one with --metric", strings.Join(r.namesOf(candidates), ", "))
	}
	r.values = candidates
	r.unused = r.unusedWhere(func(column int) bool { return column != candidates[0] })
	if name := r.names[candidates[0]]; !(vocabulary{"value", "score"}).has(name) {
		r.table.Metric = Label(name)
	}
	if byColumn {
		metric = ""
	}
	return r.chooseMetric(metric)
}

// chooseMetric settles which rows count, in a table that has a metric column.
func (r *reader) chooseMetric(wanted string) error {
	if r.metric == absent {
		if wanted != "" {
			return r.headerError("--metric needs a long table, or a column named metric")
		}
		return nil
	}
	var metrics register
	for _, row := range r.source.Rows {
		if name := Label(r.text(row, r.metric)); name != "" {
			metrics.id(name)
		}
	}
	metrics.sort()
	switch {
	case wanted != "":
		if !slices.Contains(metrics.labels, Label(wanted)) {
			return r.headerError("--metric: %w", suggest.Unknown("metric", wanted, metrics.labels))
		}
	case len(metrics.labels) == 0:
		r.metric = absent
		return nil
	case len(metrics.labels) == 1:
		wanted = metrics.labels[0]
	case slices.Contains(metrics.labels, usualMetric):
		wanted = usualMetric
	default:
		return r.headerError("the table holds the metrics %.200q; choose one with --metric", strings.Join(metrics.labels, ", "))
	}
	r.table.Metric = Label(wanted)
	return nil
}

// scoreLike matches a cell that was meant as a score, even if it is none, such as "1.2 ± 0.3".
var scoreLike = regexp.MustCompile(`^[-+−–(<>~≈$€£*'\s]*([.,]?\d|∞|(?i:inf(inity)?$))`)

func (r *reader) holdsScores(column int) bool {
	return slices.ContainsFunc(r.source.Rows, func(row delimited.Row) bool { return scoreLike.MatchString(r.text(row, column)) })
}

// holdsCounts reports whether all of a column's cells are empty or whole numbers from 1.
func (r *reader) holdsCounts(column int) bool {
	return !slices.ContainsFunc(r.source.Rows, func(row delimited.Row) bool {
		text := whole(r.text(row, column))
		return leadingDigits(text) < len(text) || strings.HasPrefix(text, "0")
	})
}

func (r *reader) holdsWords(column int) bool {
	numbers, err := r.source.Numbers(r.source.Columns[column])
	return err == nil && slices.ContainsFunc(numbers, func(n delimited.Number) bool { return n.Kind == delimited.Word })
}

func (r *reader) unusedWhere(keep func(column int) bool) []int {
	return slices.DeleteFunc(slices.Clone(r.unused), func(column int) bool { return !keep(column) })
}

func (r *reader) namesOf(columns []int) []string {
	names := make([]string, len(columns))
	for i, column := range columns {
		names[i] = r.names[column]
	}
	return names
}

func (r *reader) headerError(format string, args ...any) error {
	return r.errorf(r.source.HeaderLine, format, args...)
}
