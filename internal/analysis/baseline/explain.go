package baseline

import (
	"cmp"
	"encoding/json"
	"errors"
	"reflect"
	"regexp"
	"strings"

	"github.com/antbench/antbench/internal/input/textfile"
)

var (
	conflictMarker = regexp.MustCompile(`(?m)^<{7} `)

	// What a field takes, and what package json says that it found.
	wanted = map[reflect.Kind]string{
		reflect.Int: "a whole number", reflect.Int64: "a whole number", reflect.Float64: "a finite number",
		reflect.String: "a text in quotes", reflect.Bool: "true or false", reflect.Slice: "a list in [ ]",
	}
	found = map[string]string{"string": "a text", "array": "a list", "object": "keys in { }", "number": "a number", "bool": "true or false"}
)

// explainJSON words an error of package json in the file's terms, without Go's types.
func explainJSON(file, text string, err error) error {
	at := func(offset int, format string, args ...any) error {
		return textfile.Errorf(file, 1+strings.Count(text[:offset], "\n"), "not a baseline: "+format, args...)
	}
	if marker := conflictMarker.FindStringIndex(text); marker != nil {
		return at(marker[0], "it holds an unresolved merge conflict; keep one side, or record it again")
	}
	if syntax, ok := errors.AsType[*json.SyntaxError](err); ok {
		return at(int(syntax.Offset), "it is not valid JSON (%v)", syntax)
	}
	if mismatch, ok := errors.AsType[*json.UnmarshalTypeError](err); ok {
		key := mismatch.Field[strings.LastIndex(mismatch.Field, ".")+1:]
		got := cmp.Or(found[mismatch.Value], strings.TrimPrefix(mismatch.Value, "number "))
		return at(int(mismatch.Offset), "%s must be %s, not %.40s", cmp.Or(key, "the whole"), cmp.Or(wanted[mismatch.Type.Kind()], "keys in { }"), got)
	}
	return at(0, "%v", err)
}
