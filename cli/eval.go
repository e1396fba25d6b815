package cli

import (
	"errors"
	"fmt"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/antbench/antbench/internal/pipeline"
)

func evalCommand() *cobra.Command {
	var evaluation pipeline.Evaluation
	var instance int
	cmd := &cobra.Command{
		Use:     "eval PROBLEM -- X1 X2 ...",
		Short:   "Print a problem's value at one point, in full precision",
		Example: "  antbench eval rosenbrock -- -1.2 1\n  antbench eval bbob-f3 --instance 7 -- 0.5 -2",
		Args:    needs("a problem and a point"),
		RunE: func(cmd *cobra.Command, args []string) error {
			evaluation.Problem, evaluation.Coordinates = args[0], args[1:]
			if cmd.Flags().Changed("instance") {
				evaluation.Instance = &instance
			}
			value, err := evaluation.Value()
			if err == nil {
				fmt.Fprintln(cmd.OutOrStdout(), value)
			}
			return err
		},
	}
	cmd.Flags().IntVar(&instance, "instance", 0, "the problem's instance; for bbob, 1 if not given")
	cmd.Flags().StringVar(&evaluation.Data, "data", "", dataUsage)
	cmd.SetFlagErrorFunc(func(_ *cobra.Command, err error) error {
		if _, unknown := errors.AsType[*pflag.NotExistError](err); !unknown {
			return err
		}
		return fmt.Errorf("%w; put -- before negative coordinates", err)
	})
	return cmd
}
