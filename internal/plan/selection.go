package plan

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/antbench/antbench/internal/spec"
	"github.com/antbench/antbench/internal/study"
	"github.com/antbench/antbench/internal/suggest"
)

// The scales that every spec has. Where it does not declare one, that is the whole table.
const (
	Quick = "quick"
	Paper = "paper"
)

// A Selection chooses which of a spec's runs to make. Zero fields choose nothing.
type Selection struct {
	Scale      string
	Runs       int
	Seed       *int64
	Problems   []string
	Algorithms []string
	MaxDim     int
}

// flags spells the selection as a command line would.
func (s Selection) flags(scaled bool) string {
	var flags []string
	add := func(given bool, flag string, value any) {
		if given {
			flags = append(flags, fmt.Sprint("--", flag, " ", value))
		}
	}
	add(scaled, "scale", s.Scale)
	add(s.Runs > 0, "runs", s.Runs)
	add(s.Seed != nil, "seed", *cmp.Or(s.Seed, new(int64)))
	add(len(s.Problems) > 0, "problem", strings.Join(s.Problems, ","))
	add(len(s.Algorithms) > 0, "algorithm", strings.Join(s.Algorithms, ","))
	add(s.MaxDim > 0, "max-dim", s.MaxDim)
	return strings.Join(flags, " ")
}

// Check returns an error if the selection names something that is in none of
// the plans made with it, or leaves nothing to run.
func (s Selection) Check(plans []*Plan) error {
	var problems, algorithms []string
	for _, p := range plans {
		problems, algorithms = append(problems, problemLabels(p.Study)...), append(algorithms, algorithmLabels(p.Study)...)
	}
	if err := cmp.Or(allKnown("--problem", s.Problems, problems), allKnown("--algorithm", s.Algorithms, algorithms)); err != nil {
		return err
	}
	if !slices.ContainsFunc(plans, func(p *Plan) bool { return len(p.Batches) > 0 }) {
		return errors.New("the scale and the flags leave no cell to run")
	}
	return nil
}

func allKnown(flag string, names, known []string) error {
	for _, name := range names {
		if !slices.Contains(known, name) {
			return suggest.Unknown(flag, name, slices.Compact(slices.Sorted(slices.Values(known))))
		}
	}
	return nil
}

// chooseScale checks all the spec's scales, and returns the selected one with
// its numbers of runs filled in.
func (p *planner) chooseScale() ([]spec.Scale, error) {
	chosen, known := []spec.Scale{{}}, []string{Quick, Paper}
	for _, scale := range p.spec.Scales {
		for _, part := range scale.Value {
			if _, err := findAll(part.Key("problems"), "problem", part.Problems, problemLabels(p.Study)); err != nil {
				return nil, err
			}
		}
		if known = append(known, scale.Name); scale.Name == p.selection.Scale {
			chosen = slices.Clone(scale.Value)
		}
	}
	for i := range chosen {
		chosen[i].Runs = cmp.Or(p.selection.Runs, chosen[i].Runs, p.spec.Runs, defaultRuns)
	}
	return chosen, allKnown("--scale", []string{p.selection.Scale}, known)
}

// runs returns how many runs a cell gets, or why it gets none.
func (s Selection) runs(scale []spec.Scale, row study.Row, label string) (runs int, skipped string) {
	part := slices.IndexFunc(scale, func(part spec.Scale) bool { return covers(part.Problems, part.MaxDim, row) })
	switch {
	case part < 0 && s.Scale != Paper:
		return 0, fmt.Sprintf("outside the %s scale; --scale paper runs it", s.Scale)
	case part < 0:
		return 0, "outside the spec's paper scale"
	case !admits(s.Problems, row.Problem):
		return 0, "left out by --problem"
	case !covers(nil, s.MaxDim, row):
		return 0, "left out by --max-dim"
	case !admits(s.Algorithms, label):
		return 0, "left out by --algorithm"
	}
	return scale[part].Runs, ""
}
