package cli

import (
	"github.com/spf13/cobra"

	"github.com/antbench/antbench/internal/pipeline"
)

func statusCommand() *cobra.Command {
	var view pipeline.View
	cmd := &cobra.Command{
		Use:     "status DIR",
		Short:   "Count the runs that are done, failed and missing in a store",
		Example: "  antbench status out",
		Args:    cobra.MatchAll(needs("an output folder"), cobra.ExactArgs(1)),
		RunE: func(cmd *cobra.Command, args []string) error {
			return pipelineOf(cmd).Status(args[0], view)
		},
	}
	addViewFlags(cmd, &view)
	return cmd
}
