package compare

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/antbench/antbench/internal/output/format"
	"github.com/antbench/antbench/internal/output/table"
)

const readingTitle = "What was read"

// A fact is one line of what the files were taken to be.
type fact struct{ name, text string }

func (r *Result) facts() []fact {
	t := r.table
	from := func(names, sources []string) string {
		return fmt.Sprintf("%d, from %s: %s", len(names), strings.Join(sources, " and "), listed(names, 40))
	}
	var facts []fact
	if len(t.Reading.Files) > 1 {
		facts = append(facts, fact{"files", listed(t.Reading.Files, 40)})
	}
	return append(facts,
		fact{"problems", from(t.Problems, t.Reading.Problems)},
		fact{"algorithms", from(t.Algorithms, t.Reading.Algorithms)},
		fact{"score", r.describeScore()},
		fact{"direction", r.betterSide() + " is better"},
		fact{"left out", cmp.Or(listed(t.Reading.LeftOut, 60), "nothing")},
	)
}

func (r *Result) describeScore() string {
	t := r.table
	text := cmp.Or(t.Reading.Score, "the number in each cell")
	if t.Reading.Spreads {
		text += ", without the spread after it"
	}
	switch {
	case t.FewestRuns != t.MostRuns:
		text += fmt.Sprintf("; the mean of %d to %d runs", t.FewestRuns, t.MostRuns)
	case t.MostRuns > 1:
		text += "; the mean of " + format.Count(t.MostRuns, "run")
	}
	if t.Runs != nil && t.Reading.Runs != nil {
		text += ", from " + strings.Join(t.Reading.Runs, " and ")
	}
	if r.Tolerance > 0 {
		text += fmt.Sprintf("; tied within %v", r.Tolerance)
	}
	return text
}

// listed joins names, and leaves out the middle of a long list.
func listed(names []string, most int) string {
	if len(names) > most {
		names = slices.Concat(names[:most-2], []string{fmt.Sprintf("(%d more)", len(names)-most+1), names[len(names)-1]})
	}
	return strings.Join(names, ", ")
}

func (r *Result) plainFacts(indent string) string {
	const width = len("algorithms  ")
	var out strings.Builder
	for _, f := range r.facts() {
		text := wrap(f.text, indent+strings.Repeat(" ", width))
		fmt.Fprintf(&out, "%s%-*s%s", indent, width, f.name, text[len(indent)+width:])
	}
	return out.String()
}

func (r *Result) listFacts(bullet string, escape func(string) string) string {
	var list strings.Builder
	for _, f := range r.facts() {
		fmt.Fprintf(&list, "%s%s: %s\n", bullet, f.name, escape(table.OneLine(f.text)))
	}
	return list.String()
}

// A readingRecord is the JSON form of what was read.
type readingRecord struct {
	Problems       []string `json:"problem_names"`
	ProblemsFrom   []string `json:"problems_from"`
	AlgorithmsFrom []string `json:"algorithms_from"`
	Score          string   `json:"score"`
	Better         string   `json:"better"`
	LeftOut        []string `json:"left_out"`
}

func (r *Result) readingRecord() readingRecord {
	t := r.table
	return readingRecord{
		Problems: t.Problems, ProblemsFrom: t.Reading.Problems, AlgorithmsFrom: t.Reading.Algorithms,
		Score: r.describeScore(), Better: r.betterSide(), LeftOut: append([]string{}, t.Reading.LeftOut...),
	}
}
