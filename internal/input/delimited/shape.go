package delimited

import (
	"slices"
	"strings"

	"github.com/antbench/antbench/internal/input/textfile"
)

// sampleRows is how many rows are looked at to tell a table's shape.
const sampleRows = 200

// A shape is how the top of a text looks when split at one separator.
type shape struct {
	body   scanner // at the first row that has the table's width
	misfit *Row    // the first above that which may be a damaged row rather than a title
	width  int
	rows   int     // that have the commonest length
	share  float64 // of their cells, those that are numbers

	decimalCommas bool // half or more of the cells that hold a comma are numbers
	padded        bool // the separator only follows another one, as the tab in "1,\t2"
}

// findShape chooses among the separators that give nearly the most rows of one length.
// The one that leaves the most numbers wins, and of equals the one with the fewest other uses.
func findShape(file, text string) (shape, error) {
	s := scanner{file: file, rest: text, line: 1}
	separators := "\t;|, "
	if declared, ok := DeclaredSeparator(text); ok {
		separators = declared
		s.skipLine()
	}
	var shapes []shape
	most := 0
	for _, s.separator = range []byte(separators) {
		shapes = append(shapes, measure(s))
		most = max(most, shapes[len(shapes)-1].rows)
	}
	if most == 0 {
		return shape{}, textfile.Errorf(file, 0, "holds no table; it needs two or more columns, split by commas, semicolons, tabs, pipes or blanks")
	}
	best := shape{share: -1}
	for _, candidate := range shapes {
		overruled := slices.ContainsFunc(shapes, candidate.yieldsTo)
		if 10*candidate.rows >= 9*most && !overruled && candidate.share > best.share {
			best = candidate
		}
	}
	return best, nil
}

// yieldsTo reports whether s is split at commas, and another separator
// splits as many rows evenly. The commas then only cut cells such as 36,5 in two.
// They stay the separator of 1.5,a;b,yes, where they give more columns and cut no number.
func (s shape) yieldsTo(other shape) bool {
	switch {
	case s.body.separator != ',' || other.body.separator == ',' || other.rows < s.rows || other.padded:
		return false
	case other.body.separator == blank: // blanks are common inside labels, so they need both signs
		return other.width > s.width && other.decimalCommas
	}
	return other.width >= s.width || other.decimalCommas
}

func hasDecimalCommas(cells []string) bool {
	withComma, numbers := 0, 0
	for _, cell := range cells {
		if strings.Contains(cell, ",") {
			withComma++
			if isNumber(cell) {
				numbers++
			}
		}
	}
	return numbers > 0 && 2*numbers >= withComma
}

// A sampled row remembers where it began.
type sampled struct {
	at    scanner
	cells []string
}

func sample(s scanner) []sampled {
	var rows []sampled
	for s.rest != "" && len(rows) < sampleRows {
		at := s
		cells, err := s.record(nil)
		if err != nil { // a title's quotes need not close; a row's are reported when it is read
			s = at
			s.skipLine()
			line, _, _ := strings.Cut(at.rest, "\n")
			cells = strings.SplitN(line, string(s.separator), maxColumns)
		}
		if !isFiller(cells) && !s.isComment(cells) {
			rows = append(rows, sampled{at, cells})
		}
	}
	return rows
}

func measure(s scanner) shape {
	rows, found := sample(s), shape{body: s}
	length, counts := 0, map[int]int{}
	for _, row := range rows {
		if n := len(row.cells); len(withoutTrailingEmpty(row.cells)) > 1 {
			if counts[n]++; counts[n] > found.rows {
				length, found.rows = n, counts[n]
			}
		}
	}
	var cells []string
	for _, row := range rows {
		if len(row.cells) == length {
			found.width = max(found.width, len(withoutTrailingEmpty(row.cells)))
			cells = append(cells, row.cells...)
		}
	}
	found.padded, found.decimalCommas = isPadding(cells), hasDecimalCommas(cells)
	if s.separator == blank && found.padded {
		found.rows = 0
	}
	found.share = numericShare(cells, s.separator)
	found.skipTitles(rows)
	return found
}

func (s *shape) skipTitles(rows []sampled) {
	for _, row := range rows {
		alone := len(withoutTrailingEmpty(row.cells)) == 1 && !isNumber(row.cells[0])
		if fits(row.cells, s.width) && !alone {
			s.body = row.at
			return
		}
		prose := alone || s.body.separator == blank && !isNumber(row.cells[0])
		if !prose && s.misfit == nil && !fits(row.cells, s.width) {
			s.misfit = &Row{Line: row.at.line, cells: row.cells}
		}
	}
}

// numericShare gives blanks no credit for numbers that they may have cut out of labels, as from
// "grade 2". They are to beat another separator only where that is a decimal comma.
func numericShare(cells []string, separator byte) float64 {
	numbers, decimalCommas := 0, false
	for _, cell := range cells {
		if isNumber(cell) {
			numbers++
			decimalCommas = decimalCommas || strings.Contains(strings.Trim(cell, ","), ",")
		}
	}
	if separator == blank && !decimalCommas {
		return 0
	}
	return float64(numbers) / float64(max(1, len(cells)))
}

// isPadding reports whether cells split at blanks show that those only follow another separator.
func isPadding(cells []string) bool {
	closed := 0
	for _, cell := range cells {
		if strings.HasSuffix(cell, ",") || strings.HasSuffix(cell, ";") {
			closed++
		}
	}
	return 4*closed > len(cells)
}

func isNumber(cell string) bool { return KindOf(cell) == Numeric }
