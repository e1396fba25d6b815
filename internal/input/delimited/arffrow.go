package delimited

import (
	"errors"
	"fmt"
	"strconv"
	"strings"
)

// instance reads one line below @data.
func (t *Table) instance(line string) ([]string, error) {
	if line[0] == '{' {
		return t.sparseInstance(trim(line[1:]))
	}
	cells, _, err := cutValues(line, "%", len(t.Columns))
	if len(cells) == len(t.Columns)+1 && strings.HasPrefix(cells[len(t.Columns)], "{") {
		return nil, errWeighted
	}
	return cells, err
}

var errWeighted = errors.New("the row has a weight or other text after its values; remove it, since all rows count alike")

// sparseInstance reads a row such as {0 1.5, 3 red}, in which the others are zero or their first label.
func (t *Table) sparseInstance(rest string) ([]string, error) {
	cells := make([]string, len(t.Columns))
	for i, d := range t.Declared {
		if cells[i] = "0"; len(d.Labels) > 0 {
			cells[i] = d.Labels[0]
		}
	}
	for previous := -1; !strings.HasPrefix(rest, "}"); rest = trim(strings.TrimPrefix(rest, ",")) {
		index, after := cutBefore(rest, " \t")
		col, err := strconv.Atoi(index)
		if err != nil || col <= previous || col >= len(cells) {
			return nil, fmt.Errorf("a sparse row needs rising indexes from 0 to %d, each with a value, and then }; found %.40q", len(cells)-1, index)
		}
		if cells[col], rest, err = cutValue(after, ",}"); err != nil {
			return nil, err
		}
		previous = col
	}
	if !isRemark(rest[1:]) {
		return nil, errWeighted
	}
	return cells, nil
}

// cutValues reads a list up to the end mark, which it leaves in rest. A list without commas is split at blanks.
func cutValues(text, end string, expected int) (values []string, rest string, err error) {
	stops := "," + end
	if list, _ := cutBefore(text, end); !strings.Contains(list, ",") && !strings.ContainsAny(list, `'"`) || !strings.Contains(text, ",") {
		stops += " \t"
	}
	values = make([]string, 0, expected)
	for rest = text; ; {
		var value string
		if value, rest, err = cutValue(rest, stops); err != nil {
			return nil, "", err
		}
		if values = append(values, value); rest == "" || strings.HasPrefix(rest, end) {
			return values, rest, nil
		}
		rest = strings.TrimPrefix(rest, ",")
	}
}

// cutValue reads a value, which is in single or double quotes or else runs to one of the stops.
func cutValue(text, stops string) (value, rest string, err error) {
	text = trim(text)
	if text == "" || text[0] != '\'' && text[0] != '"' {
		value, rest = cutBefore(text, stops)
		return trim(value), trim(rest), nil
	}
	var unescaped strings.Builder
	for i := 1; i < len(text); i++ {
		if text[i] == text[0] {
			return trim(unescaped.String()), trim(text[i+1:]), nil
		}
		if text[i] == '\\' && i+1 < len(text) {
			i++
		}
		unescaped.WriteByte(text[i])
	}
	return "", "", fmt.Errorf("the quote in %.40q is not closed", text)
}

func cutBefore(text, stops string) (before, rest string) {
	if i := strings.IndexAny(text, stops); i >= 0 {
		return text[:i], text[i:]
	}
	return text, ""
}
