package format

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

// Capitalised starts a text with a capital letter.
func Capitalised(text string) string {
	if text == "" {
		return ""
	}
	first, size := utf8.DecodeRuneInString(text)
	return string(unicode.ToUpper(first)) + text[size:]
}

// Sentence gives a text a capital letter and a full stop.
func Sentence(text string) string { return Capitalised(text) + "." }

// Sentences joins the sentences that are not empty.
func Sentences(sentences ...string) string { return joinPresent(sentences, " ") }

// Notes joins the notes that are not empty, with semicolons.
func Notes(notes ...string) string { return joinPresent(notes, "; ") }

func joinPresent(texts []string, separator string) string {
	return strings.Join(slices.DeleteFunc(slices.Clone(texts), func(text string) bool { return text == "" }), separator)
}
