package delimited

import (
	"strings"
	"unicode"

	"github.com/antbench/antbench/internal/input/textfile"
)

// A scanner splits text into records. It stands in for encoding/csv, which either refuses padding
// after a quote or, when lenient, lets an unclosed quote swallow the rest of the file.
type scanner struct {
	file      string
	separator byte
	rest      string // the text not yet read
	line      int    // where rest begins
}

// blank, as a separator, stands for any run of spaces and tabs.
const blank = ' '

// record reads the trimmed cells of one row, which spans several lines if a quoted cell does.
// It appends them to cells.
func (s *scanner) record(cells []string) ([]string, error) {
	s.skipBlanks()
	for {
		cell, err := s.cell()
		if err != nil {
			return nil, err
		}
		cells = append(cells, cell)
		s.skipBlanks()
		if s.rest == "" || s.rest[0] == '\n' {
			s.skipLine()
			return cells, nil
		}
		if s.separator != blank {
			s.rest = s.rest[1:]
		}
	}
}

func (s *scanner) skipBlanks() {
	if s.separator == blank {
		s.rest = strings.TrimLeft(s.rest, " \t")
	}
}

// cell reads up to the separator or line end that closes a cell.
func (s *scanner) cell() (string, error) {
	plain, rest := s.cut(s.rest)
	if plain = trim(plain); strings.HasPrefix(plain, `"`) {
		_, opened, _ := strings.Cut(s.rest, `"`)
		quoted, after, closed := cutQuote(opened)
		tail, afterTail := s.cut(after)
		if closed && trim(tail) == "" {
			s.rest = afterTail
			s.line += strings.Count(quoted, "\n")
			return trim(strings.ReplaceAll(quoted, `""`, `"`)), nil
		}
		// Quotes that close within a plain cell, as in `"best" of ten`, are only text.
		if !closed || len(after) < len(rest) {
			return "", textfile.Errorf(s.file, s.line,
				`the quote in %.40q is not closed at the end of a cell; close it, and write a quote inside as ""`, plain)
		}
	}
	s.rest = rest
	return plain, nil
}

// cut splits text before its first separator or line end.
func (s *scanner) cut(text string) (cell, rest string) {
	for i := range len(text) {
		if c := text[i]; c == s.separator || c == '\n' || c == '\t' && s.separator == blank {
			return text[:i], text[i:]
		}
	}
	return text, ""
}

func (s *scanner) skipLine() {
	_, s.rest, _ = strings.Cut(s.rest, "\n")
	s.line++
}

// cutQuote splits text round its first quote that is not doubled.
func cutQuote(text string) (before, after string, found bool) {
	for i := 0; i < len(text); i++ {
		if text[i] != '"' {
			continue
		}
		if !strings.HasPrefix(text[i+1:], `"`) {
			return text[:i], text[i+1:], true
		}
		i++
	}
	return text, "", false
}

// trim removes spaces of every kind, and the invisible marks that pasting and joining files leave.
func trim(s string) string {
	if s == "" || isVisibleASCII(s[0]) && isVisibleASCII(s[len(s)-1]) {
		return s
	}
	return strings.TrimFunc(s, func(r rune) bool {
		return unicode.IsSpace(r) || r > unicode.MaxASCII && unicode.Is(unicode.Cf, r)
	})
}

func isVisibleASCII(c byte) bool { return ' ' < c && c <= '~' }
