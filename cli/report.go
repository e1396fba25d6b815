package cli

import (
	"github.com/spf13/cobra"

	"github.com/antbench/antbench/internal/pipeline"
)

func reportCommand() *cobra.Command {
	var view pipeline.View
	cmd := &cobra.Command{
		Use:     "report DIR",
		Short:   "Write the report again from the store alone, running nothing",
		Example: "  antbench report out",
		Args:    cobra.MatchAll(needs("an output folder"), cobra.ExactArgs(1)),
		RunE: func(cmd *cobra.Command, args []string) error {
			return pipelineOf(cmd).Report(cmd.Context(), args[0], view)
		},
	}
	addViewFlags(cmd, &view)
	addFiguresFlag(cmd)
	return cmd
}
