package sheet

import (
	"regexp"
	"strconv"
	"strings"
)

var (
	// markdownTable matches a header, the rule below it, and the rows that follow.
	markdownTable  = regexp.MustCompile(`(?m)^.*\|.*\n[ |:]*-[- |:]*\n(?:.*\|.*(?:\n|\z))+`)
	markdownEscape = regexp.MustCompile(`\\([_*#\[\]<>~])`)
)

// parseMarkdown returns each table of a document. Unless it has several, all its text is one table that pipes split.
func parseMarkdown(file, text string) ([]*Sheet, error) {
	places := markdownTable.FindAllStringIndex(text, -1)
	if len(places) < 2 {
		places = [][]int{{0, len(text)}}
	}
	var sheets []*Sheet
	counted, linesAbove := 0, 0
	for _, at := range places {
		counted, linesAbove = at[0], linesAbove+strings.Count(text[counted:at[0]], "\n")
		b := builder{Sheet: &Sheet{File: file, Name: strconv.Itoa(len(sheets) + 1), Separator: '|'}}
		for row := range split(file, markdownEscape.ReplaceAllString(text[at[0]:at[1]], "$1"), '|') {
			row.Line += linesAbove
			if err := b.add(row); err != nil {
				return nil, err
			}
		}
		sheets = append(sheets, b.Sheet)
	}
	return sheets, nil
}
