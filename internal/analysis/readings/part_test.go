package readings

import (
	"reflect"
	"slices"
	"testing"

	"github.com/antbench/antbench/internal/analysis/cells"
	"github.com/antbench/antbench/internal/analysis/claims"
	"github.com/antbench/antbench/internal/analysis/verdict"
	"github.com/antbench/antbench/internal/experiment/study"
)

func TestNarrowingKeepsOnlyThePartsRowsAndRuns(t *testing.T) {
	whole := &study.Study{
		Rows:      []study.Row{{Problem: "out"}, {Problem: "in"}, {MeanOf: []int{0, 1}}, {MeanOf: []int{1}}},
		Cells:     [][]study.Cell{{{Key: "a", Runs: 30}}, {{Key: "b", Runs: 30}}, {{}}, {{}}},
		Claims:    []study.Claim{{Text: "outside", Rows: []int{0, 2}}, {Text: "across", Rows: []int{0, 1, 3}}, {Text: "table"}, {Text: "stand-in", StandIns: []int{0}}},
		Published: study.Published{Cells: []study.PrintedCell{{Row: 0}, {Row: 1}, {Row: 3}}},
	}
	want := &study.Study{
		Rows:      []study.Row{{Problem: "in"}, {MeanOf: []int{0}}},
		Cells:     [][]study.Cell{{{Key: "b", Runs: 10}}, {{}}},
		Claims:    []study.Claim{{Text: "across", Rows: []int{0, 1}}, {Text: "table"}},
		Published: study.Published{Cells: []study.PrintedCell{{Row: 0}, {Row: 1}}},
	}
	if got := narrow(whole, study.Part{{0}, {10}, {0}, {0}}); !reflect.DeepEqual(got.Study, want) || whole.Cells[1][0].Runs != 30 {
		t.Errorf("got %+v", got.Study)
	}
}

func TestReadingsThatAgreeOnTheWholeTableAreNotComparedOnAPart(t *testing.T) {
	says := func(v verdict.Verdict) *result { return &result{claims: []claims.Claim{{Verdict: v}}} }
	holds := says(verdict.Holds)
	c := &Comparison{Choices: study.Choices{{Name: "a"}, {Name: "b"}}, Readings: []Reading{
		{Options: study.Reading{0, 0}, Claims: holds.claims},
		{Options: study.Reading{1, 0}, Claims: holds.claims},
		{Options: study.Reading{0, 1}, Claims: holds.claims, PartOf: []int{1}, part: 1},
	}}
	parts := []part{{results: []*result{holds, holds, nil}}, {choices: []int{1}, results: []*result{holds, says(verdict.Unsupported), holds}}}
	if d := c.dependence(0, parts); !d.Same || d.On != nil {
		t.Errorf("the claim %s", d)
	}
}

func TestAReadingIsJudgedOnlyOnPartsWhoseRunsItHas(t *testing.T) {
	whole := part{}
	few := part{choices: []int{0}, limits: study.Part{{2, 2}}}
	more := part{choices: []int{0}, limits: study.Part{{10, 2}}}
	elsewhere := part{choices: []int{0}, limits: study.Part{{0, 10}}}
	for name, c := range map[string]struct {
		p, other part
		want     bool
	}{
		"a part in the whole":    {more, whole, true},
		"the whole in a part":    {whole, more, false},
		"few runs in more":       {few, more, true},
		"more runs in few":       {more, few, false},
		"a cell that is lacking": {few, elsewhere, false},
	} {
		if got := c.p.liesIn(c.other); got != c.want {
			t.Errorf("%s: got %v", name, got)
		}
	}
}

func TestEachPartIsListedOnceWithTheReadingsThatCoverIt(t *testing.T) {
	limited := func(runs int) *study.Study { return &study.Study{PartOf: []int{0}, OwnPart: study.Part{{runs}}} }
	studies := []*study.Study{{}, limited(2), limited(10), limited(2)}
	parts, limitedTo := partsOf(nil, studies)
	if err := new(Comparison).analyseParts(t.Context(), studies, parts, limitedTo, func(*study.Study) *cells.Series { return nil }); err != nil {
		t.Fatal(err)
	}
	judged := make([][]int, len(parts))
	for place, p := range parts {
		for reading, res := range p.results {
			if res != nil {
				judged[place] = append(judged[place], reading)
			}
		}
	}
	if !slices.Equal(limitedTo, []int{0, 1, 2, 1}) || !reflect.DeepEqual(judged, [][]int{{0}, {0, 1, 2, 3}, {0, 2}}) {
		t.Errorf("the readings are limited to the parts %v, which judge the readings %v", limitedTo, judged)
	}
}
