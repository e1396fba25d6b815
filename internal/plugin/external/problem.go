package external

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math"

	"github.com/antbench/antbench/problems"
)

func init() {
	problems.Register(problems.Definition{
		Name:     Name,
		Summary:  "your own program, in any language; needs --allow-exec",
		Source:   "docs/external.md",
		Revision: 1,
		Keys:     []string{"dim", "bounds", "init"},
		Family:   func() problems.Family { return &Objective{Program: Program{Timeout: defaultTimeout}} },
	})
}

// An Objective is a program that gives the values of points. It is the
// [problems.Family] of the external problem.
type Objective struct {
	Program
	Maximize bool     `param:"maximize" help:"whether larger values are better"`
	Optimum  *float64 `param:"optimum" help:"the best value possible"`
}

// Identity returns what decides the problem's values, besides its sources.
func (o *Objective) Identity() string {
	text := o.Program.Identity()
	if o.Maximize {
		text += " maximize=true"
	}
	if o.Optimum != nil {
		text += fmt.Sprint(" optimum=", *o.Optimum)
	}
	return "data=(" + text + ")"
}

// A problem runs its program only while it is served.
type problem struct {
	objective    *Objective
	bounds, init problems.Box

	session *session // nil unless it is served and sound
	fail    func(error)
}

type solvedProblem struct{ *problem }

func (p solvedProblem) Optimum() float64 { return *p.objective.Optimum }

// New implements [problems.Family].
func (o *Objective) New(s problems.Settings) (problems.Problem, error) {
	switch {
	case len(o.Command) == 0:
		return nil, errors.New("external needs a spec that gives its command")
	case s.Dim == 0 || s.Bounds == problems.Range{}:
		return nil, errors.New("external needs dim and bounds")
	}
	p := &problem{objective: o, bounds: s.SearchBox(), init: s.StartBox()}
	if o.Optimum != nil {
		return solvedProblem{p}, nil
	}
	return p, nil
}

func (p *problem) Bounds() problems.Box     { return p.bounds }
func (p *problem) InitBounds() problems.Box { return p.init }
func (p *problem) Maximize() bool           { return p.objective.Maximize }

// Cost is that of writing a point as text, and of waking another process.
func (p *problem) Cost() int { return 20_000 + 500*len(p.bounds.Low) }

func (p *problem) Serve(ctx context.Context, seed uint64, run func(context.Context) error) error {
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	var fault, runErr error // the program's, and any other
	p.fail = func(err error) {
		fault, p.session = err, nil
		cancel()
	}
	first := p.objective.openingOf("problem", seed, p.bounds)
	err := p.objective.converse(first, func() bool { return ctx.Err() != nil }, func(s *session) error {
		p.session = s
		runErr = run(ctx)
		if p.session = nil; fault != nil || runErr != nil {
			return fault
		}
		return s.finish()
	})
	return cmp.Or(err, runErr)
}

func (p *problem) Evaluate(x []float64) float64 {
	var value [1]float64
	p.EvaluateAll([][]float64{x}, value[:])
	return value[0]
}

// EvaluateAll gives NaN where there is no program to ask.
func (p *problem) EvaluateAll(points [][]float64, values []float64) {
	for i := range values {
		values[i] = math.NaN()
	}
	if p.session == nil {
		return
	}
	if err := p.ask(points, values); err != nil {
		p.fail(err)
	}
}

func (p *problem) ask(points [][]float64, values []float64) error {
	s := p.session
	if err := s.send(s.codec.encodePoints(points)); err != nil {
		return err
	}
	message, err := s.receive()
	if err != nil {
		return err
	}
	answer, err := s.codec.decodeValues(message)
	if err != nil {
		return err
	}
	if len(answer) != len(points) {
		return fmt.Errorf("gave %d values for a batch of %d", len(answer), len(points))
	}
	copy(values, answer)
	return nil
}
