package cli

import (
	"errors"
	"fmt"

	"github.com/spf13/cobra"

	"github.com/antbench/antbench/internal/plugin/params"
	"github.com/antbench/antbench/problems"
)

func evalCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:     "eval PROBLEM -- X1 X2 ...",
		Short:   "Print a problem's value at one point, in full precision",
		Example: "  antbench eval rosenbrock -- -1.2 1",
		Args:    needs("a problem and a point"),
		RunE: func(cmd *cobra.Command, args []string) error {
			value, err := evaluate(args[0], args[1:])
			if err == nil {
				fmt.Fprintln(cmd.OutOrStdout(), value)
			}
			return err
		},
	}
	cmd.SetFlagErrorFunc(func(_ *cobra.Command, err error) error {
		return fmt.Errorf("%w; put -- before negative coordinates", err)
	})
	return cmd
}

func evaluate(name string, coordinates []string) (float64, error) {
	definition, err := problems.Lookup(name)
	if err != nil {
		return 0, err
	}
	if len(coordinates) == 0 {
		return 0, errors.New("eval needs a point, such as: -- 1 2 3")
	}
	x := make([]float64, len(coordinates))
	for j, text := range coordinates {
		if x[j], err = params.ParseNumber(text); err != nil {
			return 0, fmt.Errorf("coordinate %d: %w", j+1, err)
		}
	}
	problem, err := definition.Make(problems.Settings{Dim: len(x)})
	if err != nil {
		return 0, err
	}
	if dim := len(problem.Bounds().Low); dim != len(x) {
		return 0, fmt.Errorf("%s takes %d coordinates, not %d", name, dim, len(x))
	}
	return problem.Evaluate(x), nil
}
