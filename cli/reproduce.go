package cli

import (
	"github.com/antbench/antbench/internal/pipeline"
	"github.com/spf13/cobra"
)

func reproduceCommand() *cobra.Command {
	var flags runFlags
	cmd := &cobra.Command{
		Use:   "reproduce [PAPER | PAPER/EXPERIMENT ...]",
		Short: "Replay the bundled experiments; by default, those of the five papers on ant colonies",
		Example: "  antbench reproduce\n" +
			"  antbench reproduce abdelbar2019/functions --scale paper --max-dim 1000 --dry-run",
		ValidArgsFunction: cobra.FixedCompletions(pipeline.BundledNames(), cobra.ShellCompDirectiveNoFileComp),
		RunE: func(cmd *cobra.Command, args []string) error {
			specs, err := pipeline.LoadBundled(args)
			if err != nil {
				return err
			}
			return flags.run(cmd, specs)
		},
	}
	flags.register(cmd)
	return cmd
}
