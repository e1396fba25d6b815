package baseline

import (
	"strings"
	"testing"
	"testing/fstest"
)

func TestAFaultInTheJSONIsNamedInTheFilesTerms(t *testing.T) {
	for text, want := range map[string]string{
		`{"format": 1.0, "experiments": []}`:                "b:1: not a baseline: format must be a whole number, not 1.0",
		"{\"format\": 1,\n\"experiments\": {}}":             "b:2: not a baseline: experiments must be a list in [ ], not keys in { }",
		`{"experiments": [{"cells": [{"values": ["1"]}]}]}`: "values must be a finite number, not a text",
		`{"experiments": [{"selection": {"seed": "1"}}]}`:   "seed must be a whole number, not a text",
		"[]":              "the whole must be keys in { }, not a list",
		"{\"format\": 1,": "it is not valid JSON",
		"{\"format\": 1,\n<<<<<<< HEAD\n=======\n>>>>>>> other\n}": "b:2: not a baseline: it holds an unresolved merge conflict",
	} {
		if _, err := Read(fstest.MapFS{"b": {Data: []byte(text)}}, "b"); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %s", text, err, want)
		}
	}
}
