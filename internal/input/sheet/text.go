package sheet

import (
	"iter"
	"regexp"
	"slices"
	"strings"

	"github.com/antbench/antbench/internal/input/delimited"
)

// blank, as a separator, stands for any run of spaces and tabs.
const blank = ' '

// separators are in the order of preference: a comma and a blank have other uses.
const separators = "\t;|, "

func parseText(file, text string) ([]*Sheet, error) {
	b := builder{Sheet: &Sheet{File: file}}
	if declared, ok := delimited.DeclaredSeparator(text); ok {
		_, rest, _ := strings.Cut(text, "\n")
		b.Separator, text = declared[0], "\n"+rest
	} else {
		b.Separator = findSeparator(text)
	}
	if b.Separator == '|' {
		return parseMarkdown(file, text)
	}
	rows := split(file, text, b.Separator)
	if b.Separator == blank {
		rows = splitAtBlanks(file, text)
	}
	for row := range rows {
		if err := b.add(row); err != nil {
			return nil, err
		}
	}
	return []*Sheet{b.Sheet}, nil
}

// findSeparator returns the first separator that gives most rows a score, and those a header.
func findSeparator(text string) byte {
	const sampleBytes = 1 << 18
	var scored [len(separators)]int
	var headed [len(separators)]bool
	for i := range separators {
		rows := sample(split("", text[:min(len(text), sampleBytes)], separators[i]))
		width := UsualWidth(rows)
		for _, row := range rows {
			if HasScore(row) && 2*Width(row) > width {
				scored[i]++
			} else if scored[i] < 2 && Filled(row) > 1 && 2*Width(row) >= width && slices.ContainsFunc(row.Cells, hasNoDigit) {
				headed[i] = true
			}
		}
	}
	most := slices.Max(scored[:])
	// Where a tab, a semicolon or a pipe splits every row, blanks only pad its cells.
	if most > 0 && slices.Max(scored[:strings.IndexByte(separators, ',')]) == most {
		headed[strings.IndexByte(separators, blank)] = false
	}
	for i := range separators {
		if 2*scored[i] >= most && headed[i] {
			return separators[i]
		}
	}
	return separators[slices.IndexFunc(scored[:], func(n int) bool { return 2*n >= most })]
}

func hasNoDigit(cell string) bool { return !strings.ContainsAny(cell, "0123456789") }

func sample(rows iter.Seq[Row]) []Row {
	var top []Row
	for row := range rows {
		if top = append(top, row); len(top) == sampleRows {
			break
		}
	}
	return top
}

// split leaves out comments. The last one above the first score is the header,
// if nothing else is: that is how NumPy and gnuplot write one.
func split(file, text string, separator byte) iter.Seq[Row] {
	return func(yield func(Row) bool) {
		var comment Row
		started := false
		for row := range delimited.Records(file, text, separator) {
			if isComment(row, separator) {
				comment = row
				continue
			}
			if !started && comment.Cells != nil && HasScore(row) && !yield(uncommented(comment)) {
				return
			}
			started = true
			if !yield(tidy(row, separator)) {
				return
			}
		}
	}
}

func isComment(row Row, separator byte) bool {
	return strings.HasPrefix(row.Cells[0], "# ") && !HasScore(row) || separator == blank && row.Cells[0] == "#"
}

func uncommented(row Row) Row {
	if row.Cells[0] = strings.TrimLeft(row.Cells[0], "# "); row.Cells[0] == "" {
		row.Cells = row.Cells[1:]
	}
	return row
}

var (
	emphasis = regexp.MustCompile("^(?:\\*\\*|`)(.+?)(?:\\*\\*|`)$")
	ruleCell = regexp.MustCompile(`^[-:=+─━═┼┌┐└┘├┤┬┴]*$`)
)

// tidy removes the emphasis and the rules of Markdown and of tables drawn in text.
func tidy(row Row, separator byte) Row {
	if separator != '|' && separator != blank {
		return row
	}
	if !slices.ContainsFunc(row.Cells, func(cell string) bool { return !ruleCell.MatchString(cell) }) {
		return Row{Line: row.Line}
	}
	for i, cell := range row.Cells {
		row.Cells[i] = emphasis.ReplaceAllString(cell, "$1")
	}
	return row
}
