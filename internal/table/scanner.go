package table

import (
	"strings"
	"unicode"

	"github.com/antbench/antbench/internal/textfile"
)

// A scanner splits text into records. It stands in for encoding/csv, which either refuses padding
// after a quote or, when lenient, lets an unclosed quote swallow the rest of the file.
type scanner struct {
	file      string
	separator byte
	rest      string // the text not yet read
	line      int    // where rest begins
}

// record reads the trimmed cells of one row, which spans several lines if a quoted cell does.
func (s *scanner) record() ([]string, error) {
	var cells []string
	for {
		cell, err := s.cell()
		if err != nil {
			return nil, err
		}
		cells = append(cells, trim(cell))
		if s.rest == "" || s.rest[0] == '\n' {
			s.skipLine()
			return cells, nil
		}
		s.rest = s.rest[1:]
	}
}

// cell reads up to the separator or line end that closes a cell.
func (s *scanner) cell() (string, error) {
	plain, rest := s.cut(s.rest)
	if strings.HasPrefix(trim(plain), `"`) {
		_, opened, _ := strings.Cut(s.rest, `"`)
		quoted, after, closed := cutQuote(opened)
		tail, afterTail := s.cut(after)
		if closed && trim(tail) == "" {
			s.rest = afterTail
			s.line += strings.Count(quoted, "\n")
			return strings.ReplaceAll(quoted, `""`, `"`), nil
		}
		// Quotes that close within a plain cell, as in `"best" of ten`, are only text.
		if !closed || len(after) < len(rest) {
			return "", textfile.Errorf(s.file, s.line,
				`the quote in %.40q is not closed at the end of a cell; close it, and write a quote inside as ""`, trim(plain))
		}
	}
	s.rest = rest
	return plain, nil
}

// cut splits text before its first separator or line end.
func (s *scanner) cut(text string) (cell, rest string) {
	for i := range len(text) {
		if text[i] == s.separator || text[i] == '\n' {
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
	return strings.TrimFunc(s, func(r rune) bool {
		return unicode.IsSpace(r) || r > unicode.MaxASCII && unicode.Is(unicode.Cf, r)
	})
}
