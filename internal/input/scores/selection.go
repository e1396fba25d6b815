package scores

import (
	"fmt"
	"slices"
	"strings"

	"github.com/antbench/antbench/internal/input/layout"
	"github.com/antbench/antbench/internal/output/suggest"
)

// splitLists adds the parts of each name with commas, which may be a list.
func splitLists(names []string) []string {
	all := slices.Clone(names)
	for _, name := range names {
		if strings.Contains(name, ",") {
			all = append(all, labels(strings.Split(name, ","))...)
		}
	}
	return all
}

// A label is a name that --only or --drop may give.
type label struct {
	role layout.Role
	name string
}

func (l label) String() string { return fmt.Sprintf("%s %.64q", l.role, l.name) }

// namesFor returns the names that a row or column goes by.
func namesFor(labels layout.Labels, whole string) []label {
	var names []label
	for _, role := range []layout.Role{layout.Problem, layout.Algorithm, layout.Measure, layout.Dim} {
		if labels[role] == "" {
			continue
		}
		if names == nil && whole != "" {
			names = append(names, label{role, whole})
		}
		names = append(names, label{role, labels[role]})
	}
	if labels[layout.Problem] != "" && labels[layout.Dim] != "" {
		names = append(names, label{layout.Problem, problemName(labels)})
	}
	return names
}

// selectLabels applies --only and --drop. Naming some algorithms with --only leaves all problems in, and the reverse.
func (r *reader) selectLabels() error {
	if len(r.Only)+len(r.Drop) == 0 {
		return nil
	}
	known := r.knownLabels()
	only, err := r.match("--only", r.Only, known)
	if err != nil {
		return err
	}
	drop, err := r.match("--drop", r.Drop, known)
	if err != nil {
		return err
	}
	limited := map[layout.Role]bool{}
	for l := range only {
		limited[l.role] = true
	}
	unwanted := func(names []label) bool {
		for _, l := range names {
			isWanted := func(other label) bool { return other.role == l.role && only[other] }
			if drop[l] || limited[l.role] && !slices.ContainsFunc(names, isWanted) {
				r.leaveOut(l.String())
				return true
			}
		}
		return false
	}
	for _, s := range r.sources {
		s.Body = slices.DeleteFunc(s.Body, func(row layout.Row) bool { return unwanted(namesFor(row.Labels, "")) })
		s.Columns = slices.DeleteFunc(s.Columns, func(c layout.Column) bool { return unwanted(namesFor(c.Labels, c.Name)) })
	}
	return nil
}

func (r *reader) knownLabels() []label {
	var known []label
	seen := map[label]bool{}
	add := func(names []label) {
		for _, l := range names {
			if !seen[l] {
				seen[l], known = true, append(known, l)
			}
		}
	}
	for _, s := range r.sources {
		for _, column := range s.Columns {
			add(namesFor(column.Labels, column.Name))
		}
		for i := range s.Body {
			add(namesFor(s.Body[i].Labels, ""))
		}
	}
	return known
}

// match finds the labels that the names of a flag stand for: in their own case, or else in any, or else as a list.
func (r *reader) match(flag string, names []string, known []label) (map[label]bool, error) {
	matched := map[label]bool{}
	mark := func(matches func(name string) bool) (found bool) {
		for _, l := range known {
			if matches(l.name) {
				matched[l], found = true, true
			}
		}
		return found
	}
	for len(names) > 0 {
		name := names[0]
		switch names = names[1:]; {
		case mark(func(other string) bool { return other == name }):
		case mark(func(other string) bool { return layout.Same(other, name) }):
		case flag == "--drop" && slices.ContainsFunc(r.sources, func(s *source) bool { return s.HasLeftOut(name) }):
		case strings.Contains(name, ","):
			names = append(labels(strings.Split(name, ",")), names...)
		default:
			var all []string
			for _, l := range known {
				all = append(all, l.name)
			}
			return nil, r.errorf("%s: %w", flag, suggest.Unknown("name", name, slices.Compact(all)))
		}
	}
	return matched, nil
}
