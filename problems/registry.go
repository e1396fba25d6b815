package problems

import (
	"cmp"
	"errors"
	"fmt"

	"github.com/antbench/antbench/internal/plugin/registry"
)

// maxDim is the largest dimension accepted.
const maxDim = 1_000_000

// Settings are what a spec may say about a problem. A zero field is not given.
type Settings struct {
	Dim    int
	Bounds Range // the search range
	Init   Range // where searches start
	Data   Data  // as returned by the definition's Load
	// Instance, if not 0, seeds a shift and, unless NoRotation, a rotation.
	Instance   int
	NoRotation bool
	Hidden     int  // a network's hidden units
	NoBias     bool // a network's units have no bias
}

// A Source says where a problem's data is.
type Source struct {
	Name   string // of a dataset or an instance: in the catalogue or, with File, in that file
	File   string // the user's own
	Column string // to be predicted; the last if empty
	Dir    string // the data folder
}

// Data is loaded once, and shared by all runs.
type Data interface {
	// Digest identifies the content, whatever file it came from.
	Digest() string
}

// ErrNoData marks an error from loading data that is known, but not present.
// Its cells are not run, and the error's text says how to get it.
var ErrNoData = errors.New("data is not present")

// A Definition describes a family of problems to specs and to "antbench list".
type Definition struct {
	Name    string
	Summary string
	Source  string // where it is defined
	// Revision must rise whenever the problem's values change, so that stored
	// runs are not mixed with new ones.
	Revision int
	// Metrics are the names that its [Scorer] gives. The first is the default metric of a table.
	Metrics []string
	// Keys are the spec keys that apply; dim, bounds and init if there are none.
	Keys []string
	// Load reads the data of a problem that has any.
	Load func(Source) (Data, error)
	// Defaults fill in what a spec leaves out.
	Defaults Settings
	// New makes the problem, once for each run, from resolved settings.
	New func(Settings) (Problem, error)
}

// Resolve fills in the defaults and checks the result. Where bounds are given,
// the initialisation range defaults to them.
func (d Definition) Resolve(given Settings) (Settings, error) {
	s := given
	s.Dim = cmp.Or(given.Dim, d.Defaults.Dim)
	s.Bounds = cmp.Or(given.Bounds, d.Defaults.Bounds)
	s.Init = cmp.Or(given.Init, given.Bounds, d.Defaults.Init, d.Defaults.Bounds)
	if s.Dim < 0 || s.Dim > maxDim {
		return s, fmt.Errorf("dim %d is outside [1, %d]", s.Dim, maxDim)
	}
	switch {
	case s.Init == (Range{}):
		return s, nil // the problem sets both ranges
	case s.Bounds == (Range{}):
		return s, s.Init.check("init")
	}
	if err := cmp.Or(s.Bounds.check("bounds"), s.Init.check("init")); err != nil {
		return s, err
	}
	if s.Init.Low < s.Bounds.Low || s.Init.High > s.Bounds.High {
		return s, fmt.Errorf("init %v reaches outside bounds %v", s.Init, s.Bounds)
	}
	return s, nil
}

// Make resolves the settings and returns the problem.
func (d Definition) Make(given Settings) (Problem, error) {
	s, err := d.Resolve(given)
	if err != nil {
		return nil, err
	}
	return d.New(s)
}

var definitions = registry.New[Definition]("problem")

// Register makes a problem available to specs. It panics if the name is taken.
func Register(d Definition) { definitions.Add(d.Name, d) }

// Lookup returns a registered problem, or an error with the nearest known name.
func Lookup(name string) (Definition, error) { return definitions.Lookup(name) }

// All returns the registered problems, sorted by name.
func All() []Definition { return definitions.All() }
