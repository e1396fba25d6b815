package external

import (
	"io"
	"slices"
	"strings"
	"unicode"
)

const (
	maxLog    = 16 << 20
	tailBytes = 600
	tailLines = 5
)

// A tail is the end of what a program wrote to standard error.
type tail struct{ text []byte }

// follow reads until the stream ends, or reports that it floods.
func (t *tail) follow(stream io.Reader) (flooded bool) {
	n, _ := io.Copy(t, io.LimitReader(stream, maxLog+1)) // an error is one more way to end
	return n > maxLog
}

func (t *tail) Write(more []byte) (int, error) {
	t.text = append(t.text, more...)
	t.text = slices.Delete(t.text, 0, max(0, len(t.text)-tailBytes))
	return len(more), nil
}

// String returns the last lines as one, fit for a terminal or a table.
func (t *tail) String() string {
	var lines []string
	for line := range strings.Lines(strings.ToValidUTF8(string(t.text), "?")) {
		if words := strings.FieldsFunc(line, func(r rune) bool { return r == ' ' || !unicode.IsPrint(r) }); len(words) > 0 {
			lines = append(lines, strings.Join(words, " "))
		}
	}
	return strings.Join(lines[max(0, len(lines)-tailLines):], " | ")
}
