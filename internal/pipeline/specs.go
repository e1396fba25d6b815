package pipeline

import (
	"os"
	"path"
	"slices"
	"strings"

	"github.com/antbench/antbench/experiments"
	"github.com/antbench/antbench/internal/experiment/spec"
	"github.com/antbench/antbench/internal/output/suggest"
)

// BundledNames lists the papers and their experiments.
func BundledNames() []string {
	var names []string
	for _, name := range experiments.Names() {
		names = append(names, path.Dir(name), name)
	}
	slices.Sort(names)
	return slices.Compact(names)
}

// LoadBundled loads the named papers and experiments. If none is named, it loads all
// but those that run only when named.
func LoadBundled(names []string) ([]*spec.Spec, error) {
	if len(names) == 0 {
		all, err := LoadBundled(BundledNames())
		return slices.DeleteFunc(all, func(s *spec.Spec) bool { return s.OnlyWhenNamed }), err
	}
	wanted := map[string]bool{}
	for _, name := range names {
		name = strings.TrimSuffix(name, "/")
		if !slices.Contains(BundledNames(), name) {
			return nil, suggest.Unknown("experiment", name, BundledNames())
		}
		wanted[name] = true
	}
	var specs []*spec.Spec
	for _, name := range experiments.Names() {
		if wanted[name] || wanted[path.Dir(name)] {
			s, err := spec.Load(experiments.FS(), name+".yaml")
			if err != nil {
				return nil, err
			}
			specs = append(specs, s)
		}
	}
	return specs, nil
}

// isBundled reports whether an argument is meant as a bundled name, not as a file.
func isBundled(arg string) bool {
	info, err := os.Stat(arg)
	return (err != nil || info.IsDir()) && path.Ext(arg) == ""
}

// LoadNamed loads arguments of which each is a spec's file or a bundled name.
func LoadNamed(args []string) ([]*spec.Spec, error) {
	var specs []*spec.Spec
	for _, arg := range args {
		var more []*spec.Spec
		var err error
		if isBundled(arg) {
			more, err = LoadBundled([]string{arg})
		} else {
			more = make([]*spec.Spec, 1)
			more[0], err = spec.Load(nil, arg)
		}
		if err != nil {
			return nil, err
		}
		specs = append(specs, more...)
	}
	return specs, nil
}
