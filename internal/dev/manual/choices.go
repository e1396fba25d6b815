package main

import (
	"path"
	"slices"
	"strings"

	"github.com/antbench/antbench/internal/experiment/study"
	"github.com/antbench/antbench/internal/output/table"
)

// choices takes a paper, and lists each of its choices once.
func (r *wholeRecord) choices(args []string) (*table.Table, error) {
	t := &table.Table{Header: []string{"choice", "options, the lead's first", "what is open", "experiments"}, Labels: 4}
	experiments := r.named(args[0])
	var rows [][3]string
	where := map[[3]string][]string{}
	for _, e := range experiments {
		for _, c := range e.Study.Choices {
			row := [3]string{c.Name, describeOptions(c), strings.TrimSpace(c.Text)}
			if where[row] = append(where[row], path.Base(e.Study.Name)); len(where[row]) == 1 {
				rows = append(rows, row)
			}
		}
	}
	for _, row := range rows {
		t.Add(row[0], row[1], row[2], listOrAll(where[row], len(experiments)))
	}
	return t, nil
}

func describeOptions(c study.Choice) string {
	names := make([]string, len(c.Options))
	for i, option := range c.Options {
		names[i] = option.Name
		if option.AsWritten {
			names[i] += " (as written)"
		}
	}
	return strings.Join(names, ", ")
}

// listOrAll lists some of a paper's experiments.
func listOrAll(names []string, all int) string {
	if len(names) == all {
		return "all"
	}
	return strings.Join(names, ", ")
}

// notes takes a paper, and lists each note on it once.
func (r *wholeRecord) notes(args []string) (*table.Table, error) {
	g := &table.Table{Header: []string{"basis", "note", "experiments"}, Labels: 3}
	experiments, where := r.named(args[0]), map[study.Note][]string{}
	var notes []study.Note
	for _, e := range experiments {
		for _, note := range e.Study.Notes {
			if where[note] = append(where[note], path.Base(e.Study.Name)); len(where[note]) == 1 {
				notes = append(notes, note)
			}
		}
	}
	bases := []string{"misprint", "assumed", "inferred", "stated"}
	slices.SortStableFunc(notes, func(a, b study.Note) int { return slices.Index(bases, a.Basis) - slices.Index(bases, b.Basis) })
	for _, note := range notes {
		g.Add(note.Basis, strings.TrimSpace(note.Text), listOrAll(where[note], len(experiments)))
	}
	return g, nil
}
