package cli

import (
	"github.com/spf13/cobra"

	"github.com/antbench/antbench/internal/experiment/plan"
	"github.com/antbench/antbench/internal/experiment/spec"
	"github.com/antbench/antbench/internal/pipeline"
)

func schemaCommand() *cobra.Command {
	return &cobra.Command{
		Use:     "schema",
		Short:   "Print the JSON Schema of specs, for editors",
		Example: "  antbench schema > spec.schema.json",
		Args:    cobra.NoArgs,
		RunE: func(cmd *cobra.Command, _ []string) error {
			schema, err := spec.Schema(plan.AllProblemParams())
			if err == nil {
				_, err = cmd.OutOrStdout().Write(schema)
			}
			return pipeline.Failed(err)
		},
	}
}
