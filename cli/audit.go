package cli

import (
	"github.com/antbench/antbench/internal/pipeline"
	"github.com/spf13/cobra"
)

func auditCommand() *cobra.Command {
	var request pipeline.Request
	cmd := &cobra.Command{
		Use:               "audit [SPEC | NAME ...]",
		Short:             "Find the printed numbers that cannot be right, running nothing",
		Example:           "  antbench audit\n  antbench audit li2003 my-study.yaml",
		ValidArgsFunction: cobra.FixedCompletions(pipeline.BundledNames(), cobra.ShellCompDirectiveDefault),
		RunE: func(cmd *cobra.Command, args []string) error {
			load := pipeline.LoadNamed
			if len(args) == 0 {
				load = pipeline.LoadBundled
			}
			var err error
			if request.Specs, err = load(args); err != nil {
				return err
			}
			return pipelineOf(cmd).Audit(request)
		},
	}
	cmd.Flags().StringVar(&request.Data, "data", "", dataUsage)
	addLeadFlag(cmd, &request.Selection.Lead)
	return cmd
}
