package plan

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/antbench/antbench/internal/experiment/study"
)

func oneChoice(option string) string {
	return "choices: {name: c, options: [plain, {name: o, " + option + "}]}"
}

const twoChoices = `choices:
  - {name: width, options: [narrow, {name: wide, algorithms: acor, params: {xi: 0.9}}, {name: wider, algorithms: acor, params: {xi: 1}}]}
  - {name: archive, options: [large, {name: small, algorithms: acor, params: {archive: 9}}]}`

func readingNames(p *Plan) []string {
	names := []string{p.Study.Choices.Format(p.Study.Reading)}
	for _, other := range p.Study.Others {
		names = append(names, p.Study.Choices.Format(other.Reading))
	}
	return names
}

func TestAnOptionPlansTheRunsOfASpecWrittenThatWay(t *testing.T) {
	const two = "[{name: sphere, dim: 2}, {name: ackley, label: f2, dim: 2}]"
	for option, c := range map[string]struct{ declared, written draft }{
		"algorithms: acor, params: {xi: 0.9}": {written: draft{algorithms: "[{name: acor, params: {xi: 0.9}}, acor-p]"}},
		"params: {archive: 9}":                {written: draft{algorithms: "[{name: acor, params: {archive: 9}}, {name: acor-p, params: {archive: 9}}]"}},
		"algorithms: acor, params: {q: 0.3}": {
			draft{algorithms: "[{name: acor, label: a, params: {q: 0.2}}, {name: acor, label: b, sweep: {xi: [1, 2]}}, de]"},
			draft{algorithms: "[{name: acor, label: a, params: {q: 0.3}}, {name: acor, label: b, params: {q: 0.3}, sweep: {xi: [1, 2]}}, de]"},
		},
		"params: {xi: 2}": {
			draft{algorithms: "{name: acor, params_by_problem: {sphere: {xi: 1}}}"},
			draft{algorithms: "{name: acor, params: {xi: 2}}"},
		},
		"settings: {dim: [4, 5], init: [1, 2]}":     {written: draft{problems: "{name: sphere, dim: [4, 5], init: [1, 2]}"}},
		"problems: f2, settings: {dim: 7}":          {draft{problems: two}, draft{problems: "[{name: sphere, dim: 2}, {name: ackley, dim: 7}]"}},
		"settings: {depth: 3}":                      {draft{problems: "{name: valley, params: {depth: 2, flat: true}}"}, draft{problems: "{name: valley, depth: 3, flat: true}"}},
		"problems: shelved, settings: {dataset: b}": {draft{problems: "{name: shelved, dataset: a}"}, draft{problems: "{name: shelved, dataset: b}"}},
		"swap: {sphere: {name: griewank, dim: 3}}":  {draft{problems: two}, draft{problems: "[{name: griewank, dim: 3}, {name: ackley, dim: 2}]"}},
		"seed: 5":                    {written: draft{more: "seed: 5"}},
		"budget: {evaluations: 500}": {written: draft{budget: "{evaluations: 500}"}},
		"changes: [{algorithms: acor, params: {xi: 1}}, {algorithms: acor-p, params: {archive: 9}}]": {
			written: draft{algorithms: "[{name: acor, params: {xi: 1}}, {name: acor-p, params: {archive: 9}}]"},
		},
	} {
		t.Run(option, func(t *testing.T) {
			plain, want := c.declared.must(t).Study.AllCells(), c.written.must(t).Study.AllCells()
			c.declared.more, c.declared.Readings = oneChoice(option), EachReading
			s := c.declared.must(t).Study
			if !slices.Equal(slices.Concat(s.Cells...), plain) || !slices.Equal(s.Others[0].AllCells(), want) || slices.Equal(plain, want) {
				t.Errorf("the lead has %v, want %v; the option has %v, want %v", s.Cells, plain, s.Others[0].Cells, want)
			}
			c.declared.Readings, c.declared.Lead = LeadReading, []string{"c=o"}
			if got := c.declared.must(t).Study.AllCells(); !slices.Equal(got, want) {
				t.Errorf("as the lead it has %v, want %v", got, want)
			}
		})
	}
}

func TestWhichReadingsArePlanned(t *testing.T) {
	asWritten := strings.NewReplacer("name: wide,", "name: wide, as_written: true,", "name: small,", "name: small, as_written: true,").Replace(twoChoices)
	for want, d := range map[string]draft{
		"narrow large": {more: twoChoices},
		"wider small":  {more: twoChoices, Selection: Selection{Lead: []string{"archive=small", "width=wider"}}},
		"narrow large, wide large, wider large, narrow small":                          {more: twoChoices, Selection: Selection{Readings: EachReading}},
		"wide large, narrow large, wider large, wide small":                            {more: twoChoices, Selection: Selection{Readings: EachReading, Lead: []string{"width=wide"}}},
		"narrow large, wide large, wider large, narrow small, wide small":              {more: asWritten, Selection: Selection{Readings: EachReading}},
		"narrow large, wide large, wider large, narrow small, wide small, wider small": {more: twoChoices, Selection: Selection{Readings: AllReadings}},
	} {
		if got := strings.NewReplacer("width=", "", "archive=", "").Replace(strings.Join(readingNames(d.must(t)), ", ")); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

func TestACombinationIsPlannedBesideEachOptionOnItsOwnPart(t *testing.T) {
	declared := "runs: 10\n" + strings.Replace(twoChoices, "name: width,", "name: width, part: {runs: 2},", 1) + `
combinations:
  - {options: {width: wide}, part: {max_dim: 2, runs: 7}}
  - {options: {archive: small, width: wider}}
  - {options: {width: narrow}}`
	for want, selection := range map[string]Selection{
		"narrow large 10 10": {},
		"narrow large 10 10, wide large 7 0, wider large 2 2, narrow small 10 10, wider small 2 2":                 {Readings: EachReading},
		"narrow large 10 10, wide large 7 0, wider large 2 2, narrow small 10 10, wide small 2 2, wider small 2 2": {Readings: AllReadings},
		"wide large 10 10, narrow large 2 2, wider large 2 2, wide small 10 10, wider small 2 2":                   {Readings: EachReading, Lead: []string{"width=wide"}},
	} {
		lead := draft{more: declared, Selection: selection}.must(t).Study
		var got []string
		for _, s := range append([]*study.Study{lead}, lead.Others...) {
			got = append(got, fmt.Sprintln(lead.Choices.Format(s.Reading), s.Cells[0][0].Runs, s.Cells[1][0].Runs))
		}
		if got := strings.NewReplacer("width=", "", "archive=", "", "\n", "").Replace(strings.Join(got, ", ")); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
		if near := len(lead.Near(1).Others); selection.Readings != "" && near != 4 {
			t.Errorf("a view of each reading has %d others, want 4", near)
		}
	}
}

func TestAPartOnlyTakesRunsAway(t *testing.T) {
	choices := strings.NewReplacer(
		"name: width,", "name: width, part: {max_dim: 2, runs: 50},",
		"name: archive,", "name: archive, part: [{algorithms: acor, runs: 4}, {}],").Replace(twoChoices)
	p := draft{more: "runs: 10\n" + choices, Selection: Selection{Readings: AllReadings}}.must(t)
	want := map[string][]int{
		"width=narrow archive=large": {10, 10, 10, 10},
		"width=wide archive=large":   {10, 10, 0, 0},
		"width=narrow archive=small": {4, 10, 4, 10},
		"width=wide archive=small":   {4, 10, 0, 0},
	}
	planned := map[string]int{}
	for _, b := range p.Batches {
		planned[b.Key] = max(planned[b.Key], b.Runs)
	}
	for i, s := range append([]*study.Study{p.Study}, p.Study.Others...) {
		var runs []int
		for _, cell := range slices.Concat(s.Cells...) {
			if runs = append(runs, cell.Runs); planned[cell.Key] != cell.Runs {
				t.Errorf("a cell of %d runs has a batch of %d", cell.Runs, planned[cell.Key])
			}
		}
		if name := readingNames(p)[i]; want[name] != nil && !slices.Equal(runs, want[name]) {
			t.Errorf("%s has the runs %v, want %v", name, runs, want[name])
		}
	}
}

func TestTheSeedFlagLeavesAChoiceOfSeedsItsOthers(t *testing.T) {
	s := draft{more: oneChoice("seed: 2"), Selection: Selection{Readings: EachReading, Seed: new(int64(7))}}.must(t).Study
	if s.Seed != 7 || s.Others[0].Seed != 2 {
		t.Errorf("the seeds are %d and %d", s.Seed, s.Others[0].Seed)
	}
}

func TestPrintedValuesFollowAnOption(t *testing.T) {
	s := draft{
		problems:  "[{name: sphere, dim: 30}, {name: ackley, dim: 30}]",
		more:      oneChoice("relabel: {sphere: ackley, ackley: sphere}, settings: {dim: 20}"),
		printed:   header + "sphere,30,acor,,1,\nackley,30,acor,,2,\n",
		calibrate: "{problems: sphere}",
		Selection: Selection{Readings: EachReading},
	}.must(t).Study
	var got []string
	for _, s := range []*study.Study{s, s.Others[0]} {
		for _, cell := range s.Published.Cells {
			got = append(got, fmt.Sprint(s.Rows[cell.Row], ": ", cell.Text, " ", cell.Calibrates))
		}
	}
	want := []string{"sphere, d = 30: 1 true", "ackley, d = 30: 2 false", "ackley, d = 20: 1 true", "sphere, d = 20: 2 false"}
	if !slices.Equal(got, want) {
		t.Errorf("got %q", got)
	}
}

func TestMistakesInChoicesAreFoundEvenInOptionsThatDoNotRun(t *testing.T) {
	var many strings.Builder
	for i := range 70 {
		fmt.Fprintf(&many, "\n  - {name: c%d, options: [a, {name: b, params: {xi: 1}}]}", i)
	}
	const two, printed = "[{name: sphere, dim: 2}, {name: ackley, dim: 2}]", header + "sphere,2,acor,,1,\nackley,2,acor,,2,\n"
	for want, d := range map[string]draft{
		`s.yaml:4: a choice needs two or more options`:    {more: "choices: {name: c, options: a}"},
		`s.yaml:4: unknown choice "c"`:                    {more: "combinations: {options: {c: o}}"},
		`s.yaml:5: unknown option "p"`:                    {more: oneChoice("seed: 2") + "\ncombinations: {options: {c: p}}"},
		`s.yaml:5: unknown problem "ackly"`:               {more: oneChoice("seed: 2") + "\ncombinations: {options: {c: o}, part: {problems: ackly}}"},
		`s.yaml:5: two combinations have the same`:        {more: oneChoice("seed: 2") + "\ncombinations: [{options: {c: o}}, {options: {c: o}}]"},
		`s.yaml:4: neither a nor b changes anything`:      {more: "choices: {name: c, options: [a, b]}"},
		`s.yaml:4: two options have the name "a"`:         {more: "choices: {name: c, options: [a, {name: a, seed: 2}]}"},
		`s.yaml:6: two choices have the name "width"`:     {more: strings.Replace(twoChoices, "name: archive", "name: width", 1)},
		`s.yaml:4: the name "a b" must be one word`:       {more: "choices: {name: a b, options: [a, b]}"},
		`s.yaml:4: unknown key "param"; did you mean`:     {more: oneChoice("param: {xi: 1}")},
		`s.yaml:4: unknown acor parameter "xii"`:          {more: oneChoice("params: {xii: 1}")},
		`outside (0, inf) (in the reading c=o)`:           {more: oneChoice("params: {xi: -1}")},
		`s.yaml:4: unknown algorithm label "acro"`:        {more: oneChoice("algorithms: acro, params: {xi: 1}")},
		`s.yaml:4: unknown problem "spere"`:               {more: oneChoice("problems: spere, settings: {dim: 1}")},
		`s.yaml:4: unknown problem "ball"`:                {more: oneChoice("swap: {ball: ackley}")},
		`s.yaml:4: unknown key "dims"`:                    {more: oneChoice("settings: {dims: 1}")},
		`s.yaml:4: problems needs settings`:               {more: oneChoice("problems: sphere, params: {xi: 1}")},
		`s.yaml:4: algorithms needs params`:               {more: oneChoice("algorithms: acor, settings: {dim: 1}")},
		`s.yaml:4: settings cannot change name`:           {more: oneChoice("settings: {name: ackley}")},
		`s.yaml:4: an option cannot add, remove or`:       {more: oneChoice("settings: {dim: 5}")},
		`s.yaml:4: relabel needs a published table`:       {more: oneChoice("relabel: {sphere: sphere}")},
		`s.yaml:4: acor sweeps xi`:                        {algorithms: "{name: acor, sweep: {xi: [1, 2]}}", more: oneChoice("params: {xi: 1}")},
		`s.yaml:4: relabel gives ackley, d = 2 two`:       {problems: two, printed: printed, more: oneChoice("relabel: {sphere: ackley}")},
		`s.yaml:5: calibrate names no legible printed`:    {problems: two, printed: printed, calibrate: "{algorithms: acor-p}"},
		`s.yaml:5: unknown problem "akley"`:               {problems: two, printed: printed, calibrate: "{problems: akley}"},
		`s.yaml:5: unknown problem "shpere"`:              {more: strings.Replace(twoChoices, "name: width,", "name: width, part: {problems: shpere},", 1)},
		`s.yaml:6: both width=wide and archive=small set`: {more: strings.Replace(twoChoices, "archive: 9", "xi: 2", 1), Selection: Selection{Readings: AllReadings}},
		`readings, and the limit is 256`:                  {more: "choices:" + many.String(), Selection: Selection{Readings: AllReadings}},
		`--reading width: unknown option "wid"`:           {more: twoChoices, Selection: Selection{Lead: []string{"width=wid"}}},
		`--reading: unknown choice "widht"`:               {more: twoChoices, Selection: Selection{Lead: []string{"widht=wide"}}},
	} {
		if _, err := d.plan(); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}

func TestAnExplanationPlansTheRunsOfAnOptionOnItsCellsAlone(t *testing.T) {
	const swept = "[{name: acor, sweep: {xi: [0.5, 0.6]}}, de]"
	p := draft{
		algorithms: swept,
		printed:    header + "sphere,2,acor xi=0.5,,1,\nsphere,3,acor xi=0.5,,1,\nsphere,2,de,,1,\n",
		more:       "explanations: {name: e, algorithms: acor xi=0.5, max_dim: 2, sweep: {xi: [0.9]}}",
	}.must(t)
	want := draft{algorithms: "{name: acor, params: {xi: 0.9}}"}.must(t).Batches[0]
	further, tried := p.Batches[len(p.TableBatches()):], p.Study.Explanations[0].Cells
	if len(further) != 1 || further[0].Key != want.Key || len(tried) != 1 || tried[0].Key != want.Key || tried[0].Variant != "xi=0.9" {
		t.Errorf("%d further batches, and the cells %+v; want one with the key %s", len(further), tried, want.Key)
	}
}
