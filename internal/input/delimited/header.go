package delimited

import (
	"regexp"
	"slices"
	"strings"

	"github.com/antbench/antbench/internal/input/textfile"
)

// maxHeaderLine bounds the search, so that a large file with no header is refused quickly.
const maxHeaderLine = 1000

// separatorHint matches the line by which a file tells Excel its separator.
var separatorHint = regexp.MustCompile(`^"?(?i:sep)=([\t !#-/:-@^|~])`)

// DeclaredSeparator returns the separator that an opening "sep=" line declares, if there is one.
func DeclaredSeparator(text string) (separator string, ok bool) {
	if hint := separatorHint.FindStringSubmatch(text); hint != nil {
		return hint[1], true
	}
	return "", false
}

// A header is a row read as column names.
type header struct {
	line    int
	width   int      // in cells, counting empty ones at the end
	columns []string // up to the last that has a name
	missing []string // the required names that it lacks
	err     error    // of a quote left open
	body    scanner  // at the next row
}

// findHeader tries each line with each separator, so a title need not be a well-formed row.
func findHeader(file, text string, required []string) (*header, error) {
	s := scanner{file: file, rest: text, line: 1}
	separators := ",;\t|"
	if declared, ok := DeclaredSeparator(text); ok {
		separators = declared
		s.skipLine()
	}

	var best *header
	for ; s.rest != "" && s.line <= maxHeaderLine; s.skipLine() {
		for _, s.separator = range []byte(separators) {
			if h := readHeader(s, required); h != nil && (best == nil || h.beats(best)) {
				best = h
			}
		}
		if best != nil && len(best.missing) == 0 {
			break
		}
	}
	if best == nil {
		return nil, textfile.Errorf(file, 0, "holds no table")
	}
	return best, best.check()
}

// readHeader reads the row at s as a header. It returns nil for an empty row or a comment.
func readHeader(s scanner, required []string) *header {
	h := &header{line: s.line, body: s}
	cells, err := h.body.record(nil)
	if err != nil {
		// Split the line blindly, to learn whether it was meant as the header.
		line, _, _ := strings.Cut(s.rest, "\n")
		cells = strings.Split(strings.ReplaceAll(line, `"`, ""), string(s.separator))
	}
	h.width, h.columns, h.err = len(cells), columnNames(cells), err
	if len(h.columns) == 0 || strings.HasPrefix(h.columns[0], "# ") {
		return nil
	}
	for _, name := range required {
		if !slices.Contains(h.columns, columnName(name)) {
			h.missing = append(h.missing, name)
		}
	}
	return h
}

// beats reports whether h is likelier than other to be the header.
func (h *header) beats(other *header) bool {
	if len(h.missing) != len(other.missing) {
		return len(h.missing) < len(other.missing)
	}
	return h.line == other.line && h.width > other.width
}

func (h *header) check() error {
	if len(h.missing) > 0 {
		return textfile.Errorf(h.body.file, h.line, "the header lacks %s; the likeliest header, on this line, has %.120q",
			strings.Join(h.missing, ", "), strings.Join(h.columns, ", "))
	}
	if h.err != nil {
		return h.err
	}
	seen := make(map[string]bool)
	for _, name := range h.columns {
		if name != "" && seen[name] {
			return textfile.Errorf(h.body.file, h.line, "two columns are named %.40q; rename or remove one", name)
		}
		seen[name] = true
	}
	return nil
}

// repeatedBy reports whether a row is the header again, as in files joined end to end.
func (h *header) repeatedBy(cells []string) bool {
	return slices.EqualFunc(withoutTrailingEmpty(cells), h.columns, strings.EqualFold)
}

func columnName(cell string) string { return strings.ToLower(trim(cell)) }

func columnNames(cells []string) []string {
	names := make([]string, len(cells))
	for i, cell := range cells {
		names[i] = columnName(cell)
	}
	return withoutTrailingEmpty(names)
}

func withoutTrailingEmpty(cells []string) []string {
	for len(cells) > 0 && cells[len(cells)-1] == "" {
		cells = cells[:len(cells)-1]
	}
	return cells
}
