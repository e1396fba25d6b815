package external

import (
	"errors"
	"io"
	"slices"
	"strings"
	"sync/atomic"
	"unicode"
)

const (
	maxLog    = 16 << 20
	tailBytes = 600
	tailLines = 5
)

// A tail is the end of what a program wrote to standard error.
type tail struct {
	text   []byte
	recent atomic.Int64 // bytes since the program's last message
}

var errFlood = errors.New("too much text")

// follow reads until the stream ends, or reports that it floods.
func (t *tail) follow(stream io.Reader) (flooded bool) {
	_, err := io.Copy(t, stream) // any other error is one more way to end
	return errors.Is(err, errFlood)
}

// renew notes that the program has made progress, so it may write as much again.
func (t *tail) renew() { t.recent.Store(0) }

func (t *tail) Write(more []byte) (int, error) {
	t.text = append(t.text, more...)
	t.text = slices.Delete(t.text, 0, max(0, len(t.text)-tailBytes))
	if t.recent.Add(int64(len(more))) > maxLog {
		return len(more), errFlood
	}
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
