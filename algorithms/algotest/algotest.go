// Package algotest is the conformance test that every algorithm must pass.
package algotest

import (
	"context"
	"errors"
	"fmt"
	"math"
	"reflect"

	"github.com/antbench/antbench/algorithms"
)

// evaluations is prime, so that it ends in the middle of any generation.
const evaluations = 1499

// Check holds an algorithm to its budget, its bounds, repeatability, and a sane
// result where the objective is NaN or infinite. It returns every breach.
//
// The test problem is a bowl with a gradient or, for an algorithm that does not
// accept that, a knapsack. Of a tuner, it checks the choice.
func Check(ctx context.Context, algorithm algorithms.Algorithm) error {
	if tuner, ok := algorithm.(algorithms.Tuner); ok {
		var err error
		if algorithm, err = tuneTwice(ctx, tuner); err != nil {
			return fmt.Errorf("tuning: %w", err)
		}
	}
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

func tuneTwice(ctx context.Context, tuner algorithms.Tuner) (algorithms.Algorithm, error) {
	var choices [2]algorithms.Iterative
	for i := range choices {
		b := newBowl(9)
		b.patience = math.MaxInt
		var err error
		if choices[i], err = algorithms.Tune(ctx, tuner, b.problemFor(tuner), algorithms.Budget{Evaluations: 50}, 1); err != nil {
			return nil, err
		}
	}
	if !reflect.DeepEqual(choices[0], choices[1]) {
		return nil, errors.New("one seed gave two choices")
	}
	return choices[0], nil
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
	// Where an iteration's cost varies, Evaluations is the most that it can be.
	if most := iterative.Evaluations(iterations); err == nil && result.Evaluations > most {
		return fmt.Errorf("%d iterations took %d evaluations, but Evaluations says %d", iterations, result.Evaluations, most)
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
		result, err := newBowl(24).solve(ctx, algorithm, algorithms.Budget{Evaluations: evaluations}, seed)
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
	if _, packs := newBowl(1).problemFor(algorithm).(knapsack); packs {
		return nil // a knapsack is maximised in every check
	}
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
