// Package algotest is the conformance test that every algorithm must pass.
package algotest

import (
	"context"
	"errors"
	"fmt"
	"math"
	"reflect"

	"github.com/antbench/antbench/algorithms"
	"github.com/antbench/antbench/problems"
)

// evaluations is prime, so that it ends in the middle of any generation.
const evaluations = 1499

// Check holds an algorithm to its budget, its bounds, repeatability, and a sane
// result where the objective is NaN or infinite. It returns every breach.
func Check(ctx context.Context, algorithm algorithms.Algorithm) error {
	var breaches []error
	for _, c := range []struct {
		name  string
		check func(context.Context, algorithms.Algorithm) error
	}{
		{"budget", keepsToBudget},
		{"bounds", keepsToBounds},
		{"repeatability", repeats},
		{"maximisation", maximises},
		{"values that are not finite", survivesHoles},
	} {
		if err := c.check(ctx, algorithm); err != nil {
			breaches = append(breaches, fmt.Errorf("%s: %w", c.name, err))
		}
	}
	return errors.Join(breaches...)
}

func keepsToBudget(ctx context.Context, algorithm algorithms.Algorithm) error {
	for _, n := range []int{1, 7, evaluations} {
		if _, err := newBowl(3).solve(ctx, algorithm, algorithms.Budget{Evaluations: n}, 1); err != nil {
			return fmt.Errorf("with %d evaluations: %w", n, err)
		}
	}
	iterative, ok := algorithm.(algorithms.Iterative)
	if !ok {
		return nil
	}
	const iterations = 11
	b := newBowl(3)
	b.patience = 2 * iterative.Evaluations(iterations)
	result, err := b.solve(ctx, algorithm, algorithms.Budget{Iterations: iterations}, 1)
	if want := iterative.Evaluations(iterations); err == nil && result.Evaluations != want {
		return fmt.Errorf("%d iterations took %d evaluations, but Evaluations says %d", iterations, result.Evaluations, want)
	}
	return err
}

func keepsToBounds(ctx context.Context, algorithm algorithms.Algorithm) error {
	for _, dim := range []int{1, 2, 9} {
		b := newBowl(dim)
		b.centre = 50 // pulls the search against the upper bounds
		if _, err := b.solve(ctx, algorithm, algorithms.Budget{Evaluations: evaluations}, 1); err != nil {
			return fmt.Errorf("in %d dimensions: %w", dim, err)
		}
	}
	return nil
}

func repeats(ctx context.Context, algorithm algorithms.Algorithm) error {
	var results []algorithms.Result
	for _, seed := range []uint64{1, 2, 1} {
		result, err := newBowl(4).solve(ctx, algorithm, algorithms.Budget{Evaluations: evaluations}, seed)
		if err != nil {
			return err
		}
		results = append(results, result)
	}
	if !reflect.DeepEqual(results[0], results[2]) {
		return errors.New("one seed gave two results")
	}
	if reflect.DeepEqual(results[0], results[1]) {
		return errors.New("two seeds gave the same run")
	}
	return nil
}

func maximises(ctx context.Context, algorithm algorithms.Algorithm) error {
	budget, hill := algorithms.Budget{Evaluations: evaluations}, newBowl(4)
	hill.sign = -1
	down, downErr := newBowl(4).solve(ctx, algorithm, budget, 1)
	up, upErr := hill.solve(ctx, algorithm, budget, 1)
	if err := errors.Join(downErr, upErr); err != nil {
		return err
	}
	if up.Best != -down.Best {
		return fmt.Errorf("the minimum of f is %v, but the maximum of −f is %v", down.Best, up.Best)
	}
	return nil
}

func survivesHoles(ctx context.Context, algorithm algorithms.Algorithm) error {
	for _, hole := range []float64{math.NaN(), math.Inf(1), math.Inf(-1)} {
		for _, opening := range []int{0, 200} {
			b := newBowl(3)
			b.hole = func(call int) (float64, bool) { return hole, call <= opening || call%3 == 0 }
			if _, err := b.solve(ctx, algorithm, algorithms.Budget{Evaluations: evaluations}, 1); err != nil {
				return fmt.Errorf("with %v at the first %d points and every third: %w", hole, opening, err)
			}
		}
	}
	return nil
}

// A bowl is a shifted sphere that watches how it is used.
type bowl struct {
	box          problems.Box
	centre, sign float64
	hole         func(call int) (value float64, ok bool)
	patience     int // calls before the run counts as endless

	calls  int
	best   float64
	breach error
}

func newBowl(dim int) *bowl {
	b := &bowl{centre: 0.3, sign: 1, best: math.Inf(1), patience: evaluations}
	for j := range dim {
		b.box.Low, b.box.High = append(b.box.Low, -1-float64(j)), append(b.box.High, 2+float64(j%3))
	}
	return b
}

func (b *bowl) Bounds() problems.Box { return b.box }
func (b *bowl) Maximize() bool       { return b.sign < 0 }

func (b *bowl) Evaluate(x []float64) float64 {
	if b.calls++; b.calls > b.patience {
		panic("the run goes on past its budget")
	}
	if b.breach == nil && !b.box.Contains(x) {
		b.breach = fmt.Errorf("evaluated %v, outside %v", x, b.box)
	}
	if b.hole != nil {
		if value, ok := b.hole(b.calls); ok {
			return value
		}
	}
	depth := 0.0
	for _, v := range x {
		depth += (v - b.centre) * (v - b.centre)
	}
	b.best = min(b.best, depth)
	return b.sign * depth
}

// solve runs the algorithm, and checks the result against what the bowl saw.
func (b *bowl) solve(ctx context.Context, algorithm algorithms.Algorithm, budget algorithms.Budget, seed uint64) (algorithms.Result, error) {
	result, err := algorithms.Solve(ctx, algorithm, b, budget, seed)
	switch {
	case b.breach != nil:
		return result, b.breach
	case err != nil:
		return result, err
	case result.Best != b.sign*b.best || result.Evaluations != b.calls:
		return result, fmt.Errorf("reported %v after %d evaluations, but reached %v after %d", result.Best, result.Evaluations, b.sign*b.best, b.calls)
	}
	return result, nil
}
