package spec

import (
	"reflect"
	"slices"
)

// A Choice is something that a paper leaves open.
type Choice struct {
	Position
	Name    string   `yaml:"name,required"`
	Text    string   `yaml:"text"`
	Options []Option `yaml:"options,required"`
	// Guessed says that no option may be the paper's, as where our copy has lost a formula.
	Guessed bool `yaml:"guessed"`
	// Part, if given, is all that runs under the options other than the lead's.
	Part []Scale `yaml:"part"`
}

// An Option is one way to settle a choice: some changes to the rest of the spec.
type Option struct {
	Position
	Name      string `yaml:"name,required"`
	Text      string `yaml:"text"`
	AsWritten bool   `yaml:"as_written"`

	// These four keys are one [Change]; further ones stand under changes.
	Algorithms []string `yaml:"algorithms"`
	Params     Params   `yaml:"params"`
	Problems   []string `yaml:"problems"`
	Settings   Settings `yaml:"settings"`
	Changes    []Change `yaml:"changes"`

	Swap    Map[Problem] `yaml:"swap"`
	Relabel Map[string]  `yaml:"relabel"`
	Seed    *int64       `yaml:"seed"`
	Budget  *Budget      `yaml:"budget"`
}

// A Combination is a reading that is worth a look: some options, and otherwise the lead's.
type Combination struct {
	Position
	Options Map[string] `yaml:"options,required"` // by choice
	// Part, if given, takes the place of its choices' parts.
	Part []Scale `yaml:"part"`
}

// A Change gives parameters to some algorithms, and settings to some problems.
type Change struct {
	Position
	Algorithms []string `yaml:"algorithms"`
	Params     Params   `yaml:"params"`
	Problems   []string `yaml:"problems"`
	Settings   Settings `yaml:"settings"`
}

// AllChanges returns the change that the option's own keys make, and then the further ones.
func (o Option) AllChanges() []Change {
	return append([]Change{{o.Position, o.Algorithms, o.Params, o.Problems, o.Settings}}, o.Changes...)
}

// A Calibration names printed cells by which readings are ranked. A key that is
// not given excludes nothing.
type Calibration struct {
	Position
	Problems   []string `yaml:"problems"`
	Algorithms []string `yaml:"algorithms"`
	Metrics    []string `yaml:"metrics"`
	MaxDim     int      `yaml:"max_dim" range:"[1, inf)"`
}

// Settings are keys of a [Problem]. They are decoded when they meet one.
type Settings Map[struct{}]

func (s *Settings) decode(n *node, k key) error {
	if n.kind != mapping {
		return n.errorf("%s takes a problem's keys with values, such as {dim: 30}", k.name)
	}
	for _, child := range withoutParamsKey(n).children {
		switch child.key {
		case "name", "label", "stands_in_for":
			return child.errorf("settings cannot change %s; swap puts another problem in a row", child.key)
		}
		*s = append(*s, Entry[struct{}]{Position: Position{child}, Name: child.key})
	}
	return nil
}

// withoutParamsKey returns a problem's mapping with its parameters beside its other keys.
func withoutParamsKey(n *node) *node {
	flat := *n
	flat.children = nil
	for _, child := range n.children {
		if child.key == "params" && child.kind == mapping {
			flat.children = append(flat.children, child.children...)
		} else {
			flat.children = append(flat.children, child)
		}
	}
	return &flat
}

// With returns the problem with some keys added or replaced.
func (p Problem) With(settings Settings) (Problem, error) {
	merged := withoutParamsKey(p.node)
	for _, s := range settings {
		merged = merged.with(s.node)
		merged.line = s.node.line // where a fault of the whole is likeliest
	}
	var changed Problem
	err := decode(merged, reflect.ValueOf(&changed).Elem(), key{name: "problems"})
	changed.Label, changed.StandsInFor, changed.PrintedDim = p.Label, p.StandsInFor, p.PrintedDim
	if p.Suite != "" { // the node names the whole suite
		changed.Name, changed.Suite = p.Name, p.Suite
	}
	return changed, err
}

// with returns a copy of a mapping that has a child in place of any of the same
// key. A program's options are merged.
func (n *node) with(child *node) *node {
	if old := n.lookup(child.key); old != nil && child.key == "options" && old.kind == mapping && child.kind == mapping {
		for _, option := range child.children {
			old = old.with(option)
		}
		child = old
	}
	merged := *n
	merged.children = slices.DeleteFunc(slices.Clone(n.children), func(c *node) bool { return c.key == child.key })
	merged.children = append(merged.children, child)
	return &merged
}

// AllProblems returns the spec's problems and those that its options swap in.
func (s *Spec) AllProblems() []Problem {
	all := slices.Clone(s.Problems)
	for _, option := range s.allOptions() {
		for _, swap := range option.Swap {
			all = append(all, swap.Value)
		}
	}
	return all
}

// DataFiles returns the files that problems name, under any reading.
func (s *Spec) DataFiles() []string {
	var files []string
	for _, problem := range s.AllProblems() {
		files = append(files, problem.File())
	}
	for _, option := range s.allOptions() {
		for _, change := range option.AllChanges() {
			if i := slices.IndexFunc(change.Settings, func(e Entry[struct{}]) bool { return e.Name == "file" }); i >= 0 {
				files = append(files, change.Settings[i].node.text)
			}
		}
	}
	return slices.DeleteFunc(files, func(file string) bool { return file == "" })
}

func (s *Spec) allOptions() []Option {
	var options []Option
	for _, choice := range s.Choices {
		options = append(options, choice.Options...)
	}
	return options
}
