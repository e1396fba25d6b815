package knapsack

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/antbench/antbench/internal/input/textfile"
)

// A section is the text under one "problem NAME" line, or a whole file without any.
type section struct {
	name string
	line int // the one before the text
	text string
}

// sections splits a file at its headings, and drops the prose before the first.
func sections(text string) []section {
	var all []section
	var number, start, offset int
	for line := range strings.Lines(text) {
		number++
		offset += len(line)
		if name, ok := heading(line); ok {
			all = append(all, section{name: name, line: number})
			start = offset
		} else if len(all) > 0 {
			all[len(all)-1].text = text[start:offset]
		}
	}
	return all
}

func heading(line string) (name string, ok bool) {
	words := strings.Fields(uncommented(line))
	if len(words) != 2 || !strings.EqualFold(words[0], "problem") {
		return "", false
	}
	return plainName(words[1]), true
}

// plainName turns WEISH01.DAT into weish01.
func plainName(name string) string { return strings.TrimSuffix(strings.ToLower(name), ".dat") }

func uncommented(line string) string {
	line, _, _ = strings.Cut(line, "//")
	line, _, _ = strings.Cut(line, "#")
	return line
}

// A cursor hands out a section's numbers. After the first fault it hands out none.
type cursor struct {
	file   string
	values []float64
	lines  []int // of each value
	next   int
	err    error
}

func scan(file string, s section) (cursor, error) {
	c, number := cursor{file: file}, s.line
	for line := range strings.Lines(s.text) {
		number++
		for word := range strings.FieldsSeq(uncommented(line)) {
			if strings.Trim(word, "+") == "" {
				continue // mknap2 rules its problems off
			}
			value, err := strconv.ParseFloat(word, 64)
			switch {
			case strings.ContainsAny(word, ",;"):
				return c, textfile.Errorf(file, number, "%.32q is not a number; put blanks between numbers, and a point before decimals", word)
			case err != nil || math.IsNaN(value) || math.IsInf(value, 0):
				return c, textfile.Errorf(file, number, "%.32q is not a number; start a comment with // or #", word)
			case value < 0:
				return c, textfile.Errorf(file, number, "%.32s is negative, which no number of a knapsack may be", word)
			}
			c.values, c.lines = append(c.values, math.Abs(value)), append(c.lines, number) // not −0
		}
	}
	if len(c.values) == 0 {
		return c, textfile.Errorf(file, s.line, "there are no numbers")
	}
	return c, nil
}

// onFirstLine counts the numbers that share a line with the first.
func (c *cursor) onFirstLine() int {
	n, _ := slices.BinarySearch(c.lines, c.lines[0]+1)
	return n
}

// line is that of the last number handed out.
func (c *cursor) line() int { return c.lines[max(0, c.next-1)] }

func (c *cursor) take(n int, what string) []float64 {
	if left := len(c.values) - c.next; c.err == nil && left < n {
		c.err = textfile.Errorf(c.file, c.lines[len(c.lines)-1], "the numbers end in the %s, with %d of %d", what, left, n)
	}
	if c.err != nil {
		return nil
	}
	c.next += n
	return c.values[c.next-n : c.next]
}

func (c *cursor) one(what string) float64 {
	if values := c.take(1, what); values != nil {
		return values[0]
	}
	return 0
}

func (c *cursor) count(what string) int {
	const most = maxFileSize // no file holds more numbers
	value := c.one("number of " + what)
	if c.err == nil && (value != math.Floor(value) || value < 1 || value > most) {
		c.err = textfile.Errorf(c.file, c.line(), "the number of %s is %.15g, which is not a possible count", what, value)
	}
	if c.err != nil {
		return 0
	}
	return int(value)
}

// finish returns the first fault, of which a number left over is one.
func (c *cursor) finish() error {
	if left := len(c.values) - c.next; c.err == nil && left > 0 {
		return textfile.Errorf(c.file, c.lines[c.next], "the numbers go on after the end of the problem, for %d more", left)
	}
	return c.err
}
