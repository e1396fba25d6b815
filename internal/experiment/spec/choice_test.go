package spec

import (
	"slices"
	"testing"
	"testing/fstest"
)

// A cluster's tasks get a copy of each of these.
func TestDataFilesIncludeThoseOfOptions(t *testing.T) {
	const text = `
budget: {iterations: 1}
algorithms: acor
problems: [{name: classifier, file: a.csv}, sphere]
choices:
  name: data
  options:
    - {name: set, problems: a, settings: {file: b.csv}}
    - {name: nested, changes: {settings: {params: {file: c.csv}}}}
    - {name: swapped, swap: {sphere: {name: regression, file: d.csv}}}
`
	s, err := Load(fstest.MapFS{"s.yaml": {Data: []byte(text)}}, "s.yaml")
	if err != nil {
		t.Fatal(err)
	}
	if got := slices.Sorted(slices.Values(s.DataFiles())); !slices.Equal(got, []string{"a.csv", "b.csv", "c.csv", "d.csv"}) {
		t.Errorf("got %v", got)
	}
}
