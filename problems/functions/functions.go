// Package functions registers the benchmark functions. Import it for that
// effect, and get a function from [problems.Lookup].
package functions

import (
	"fmt"

	"github.com/antbench/antbench/problems"
)

type objective func(x []float64) float64

// A family is one formula at any dimension.
type family struct {
	name, summary string
	bounds, init  problems.Range
	minDim        int
	at            func(dim int) objective
}

func anyDim(f objective) func(int) objective {
	return func(int) objective { return f }
}

func around(radius float64) problems.Range { return problems.Range{Low: -radius, High: radius} }

func between(low, high float64) problems.Range { return problems.Range{Low: low, High: high} }

func register(source string, families ...family) {
	for _, f := range families {
		problems.Register(problems.Definition{
			Name:     f.name,
			Summary:  f.summary,
			Source:   source,
			Revision: 1,
			Defaults: problems.Settings{Bounds: f.bounds, Init: f.init},
			New:      f.make,
		})
	}
}

func (f family) make(s problems.Settings) (problems.Problem, error) {
	if least := max(1, f.minDim); s.Dim < least {
		return nil, fmt.Errorf("%s needs a dim of at least %d", f.name, least)
	}
	return &function{settings: s, objective: f.at(s.Dim)}, nil
}

type function struct {
	settings  problems.Settings
	objective objective
}

func (f *function) Bounds() problems.Box         { return f.settings.Bounds.Box(f.settings.Dim) }
func (f *function) InitBounds() problems.Box     { return f.settings.Init.Box(f.settings.Dim) }
func (f *function) Optimum() float64             { return 0 }
func (f *function) Evaluate(x []float64) float64 { return f.objective(x) }
