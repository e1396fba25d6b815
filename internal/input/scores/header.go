package scores

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/antbench/antbench/internal/input/delimited"
	"github.com/antbench/antbench/internal/input/textfile"
)

// The bounds on the search for a header.
const (
	maxHeaderLine  = 200
	maxHeaderCells = 2 * maxAlgorithms
)

var numberLike = regexp.MustCompile(`^[-+−–]?[.,]?\d[\d.,'’\p{Zs}]*([eE][-+−]?\d+)?$`)

// A header is a row that may name the columns.
type header struct {
	line  int
	names []string // as written, up to the last that is not empty
}

// findHeader finds the names of the columns. Unlike other tables, a wide one
// has no name that its header must hold, so it may be known only by its shape.
func findHeader(file, text string) (header, error) {
	separators := "\t;|," // of equally good ones the first wins, since a comma has other uses
	if declared, ok := delimited.DeclaredSeparator(text); ok {
		separators = declared
	}
	var best header
	for separator := range strings.SplitSeq(separators, "") {
		h, err := likeliestHeader(file, text, separator)
		if err != nil {
			return h, err
		}
		if h.merit() > best.merit() {
			best = h
		}
	}
	if best.names == nil {
		return best, textfile.Errorf(file, 0, "has no header above its scores; "+
			"begin with a row such as problem,A,B (a column for each algorithm) or problem,algorithm,value, split by commas, semicolons or tabs")
	}
	return best, nil
}

// likeliestHeader returns the first row that names a role, or else the first of
// the fullest rows above the scores.
func likeliestHeader(file, text, separator string) (header, error) {
	var fullest header
	for line := 1; text != "" && line <= maxHeaderLine; line++ {
		row := firstRow(text)
		if strings.Count(row, separator) >= maxHeaderCells {
			return header{}, textfile.Errorf(file, line, "has more than %d columns; the limit is %d algorithms", maxHeaderCells, maxAlgorithms)
		}
		_, text, _ = strings.Cut(text, "\n")
		h := header{line, split(row, separator)}
		switch numbers := h.count(numberLike.MatchString); {
		case len(h.names) < 3 || strings.HasPrefix(h.names[0], "# "):
		case h.namesRole() && h.filled() >= 3, fullest.names == nil && h.names[0] == "" && h.filled() == numbers:
			return h, nil // the algorithms' names may be numbers
		case numbers+h.count(nonFinite.has) >= 2:
			return fullest, nil
		case h.filled() >= 2 && h.merit() > fullest.merit():
			fullest = h
		}
	}
	return fullest, nil
}

func (h header) namesRole() bool {
	return problemNames.find(h.names) >= 0 || algorithmNames.find(h.names) >= 0
}

func (h header) merit() int {
	if h.namesRole() {
		return maxHeaderCells + len(h.names)
	}
	return len(h.names)
}

func (h header) filled() int { return h.count(func(name string) bool { return name != "" }) }

func (h header) count(matches func(string) bool) int {
	n := 0
	for _, name := range h.names {
		if matches(name) {
			n++
		}
	}
	return n
}

// firstRow returns the first line, with those that its quotes run on to.
func firstRow(text string) string {
	end, quotes, lines := 0, 0, 0
	for line := range strings.Lines(text) {
		end, quotes, lines = end+len(line), quotes+strings.Count(line, `"`), lines+1
		if quotes%2 == 0 || lines == maxHeaderLine {
			break
		}
	}
	return text[:end]
}

// split returns the cells of a row, or nil if it is malformed. The row is read
// under a made-up header, because a table keeps the case of cells but not of names.
func split(row, separator string) []string {
	columns := make([]string, strings.Count(row, separator)+1)
	if len(columns) == 1 {
		return nil
	}
	for i := range columns {
		columns[i] = fmt.Sprint("column", i)
	}
	t, err := delimited.Parse("", "sep="+separator+"\n"+strings.Join(columns, separator)+"\n"+row, columns[0])
	if err != nil || len(t.Rows) == 0 {
		return nil
	}
	var cells []string
	for _, column := range columns {
		cells = append(cells, t.Rows[0].Text(column))
	}
	for len(cells) > 0 && cells[len(cells)-1] == "" {
		cells = cells[:len(cells)-1]
	}
	return cells
}

// parse reads the table that has this header.
func (h header) parse(file, text string) (*delimited.Table, error) {
	required := slices.DeleteFunc(slices.Clone(h.names), func(name string) bool { return name == "" })
	t, err := delimited.Parse(file, text, required...)
	switch {
	case err != nil:
		return nil, err
	case len(t.Columns) != len(h.names):
		return nil, textfile.Errorf(file, t.HeaderLine, "this row and that on line %d could both be the header; remove one", h.line)
	case len(t.Rows) == 0:
		return nil, textfile.Errorf(file, t.HeaderLine, "the header has no scores below it")
	}
	return t, nil
}
