package cli

import (
	"github.com/spf13/cobra"

	"github.com/antbench/antbench/internal/experiment/plan"
	"github.com/antbench/antbench/internal/input/catalog"
	"github.com/antbench/antbench/internal/plugin/external"
	"github.com/antbench/antbench/internal/report"
)

func auditCommand() *cobra.Command {
	var data string
	cmd := &cobra.Command{
		Use:               "audit [SPEC | NAME ...]",
		Short:             "Find the printed numbers that cannot be right, running nothing",
		Example:           "  antbench audit\n  antbench audit li2003 my-study.yaml",
		ValidArgsFunction: cobra.FixedCompletions(bundledNames(), cobra.ShellCompDirectiveDefault),
		RunE: func(cmd *cobra.Command, args []string) error {
			load := loadNamed
			if len(args) == 0 {
				load = loadBundled
			}
			specs, err := load(args)
			if err != nil {
				return err
			}
			library := plan.NewLibrary(catalog.Dir(data))
			library.Programs = external.Host{Idle: true}
			for _, s := range specs {
				p, err := plan.New(s, plan.Selection{Scale: plan.Quick}, library)
				if err != nil {
					return err
				}
				warn(cmd, p.Warnings)
				report.SummariseAudit(cmd.OutOrStdout(), p.Study)
			}
			return nil
		},
	}
	cmd.Flags().StringVar(&data, "data", "", dataUsage)
	return cmd
}
