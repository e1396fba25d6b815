// Package table renders one table as Markdown, LaTeX or plain text. Whatever a
// cell holds stays text.
package table

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// A Table is a table ready to be shown.
type Table struct {
	Title   string
	Caption string
	Header  []string
	Labels  int // leading columns that hold words, and align left
	Keys    int // leading columns that name a row, if more than the labels
	Rows    [][]Cell
}

// A Cell is one entry.
type Cell struct {
	Text   string
	Strong bool
	Mark   string // a sign after the text
	// Joined, in a row's first cell, keeps the row on the same page as the one above.
	Joined bool
	// Class, Below and Hint appear in HTML only.
	Class, Below, Hint string
}

// Texts makes a plain cell of each text.
func Texts(texts ...string) []Cell {
	cells := make([]Cell, len(texts))
	for i, text := range texts {
		cells[i].Text = text
	}
	return cells
}

// Add appends a row of plain cells.
func (t *Table) Add(texts ...string) { t.Rows = append(t.Rows, Texts(texts...)) }

// render formats the header and the rows, escaping each cell and then wrapping
// the strong ones.
func (t *Table) render(escape func(string) string, openStrong, closeStrong string) [][]string {
	var lines [][]string
	for _, row := range append([][]Cell{Texts(t.Header...)}, t.Rows...) {
		line := make([]string, len(t.Header))
		for i, cell := range row {
			line[i] = cell.render(escape, openStrong, closeStrong)
		}
		lines = append(lines, line)
	}
	return lines
}

func (c Cell) render(escape func(string) string, openStrong, closeStrong string) string {
	text := escape(c.Text)
	if c.Strong {
		text = openStrong + text + closeStrong
	}
	if c.Mark != "" {
		text += " " + escape(c.Mark)
	}
	return text
}

// OneLine turns line breaks and other control characters into spaces.
func OneLine(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsControl(r) {
			return ' '
		}
		return r
	}, text)
}

// Plain returns the table in aligned columns, each line after an indent.
func (t *Table) Plain(indent string) string {
	lines := t.render(OneLine, "", "")
	widths := widthsOf(lines)
	var out strings.Builder
	for _, line := range lines {
		for i, text := range line {
			padding := strings.Repeat(" ", widths[i]-utf8.RuneCountInString(text))
			if line[i] = padding + text; i < t.Labels {
				line[i] = text + padding
			}
		}
		out.WriteString(strings.TrimRight(indent+strings.Join(line, "  "), " ") + "\n")
	}
	return out.String()
}

// widthsOf returns each column's greatest number of characters.
func widthsOf(lines [][]string) []int {
	widths := make([]int, len(lines[0]))
	for _, line := range lines {
		for i, text := range line {
			widths[i] = max(widths[i], utf8.RuneCountInString(text))
		}
	}
	return widths
}
