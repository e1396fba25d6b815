package cli

import "github.com/spf13/cobra"

func reproduceCommand() *cobra.Command {
	var flags runFlags
	cmd := &cobra.Command{
		Use:   "reproduce [PAPER | PAPER/EXPERIMENT ...]",
		Short: "Replay the bundled experiments; all of them by default",
		Example: "  antbench reproduce\n" +
			"  antbench reproduce abdelbar2019/functions --scale paper --max-dim 1000 --dry-run",
		ValidArgsFunction: cobra.FixedCompletions(bundledNames(), cobra.ShellCompDirectiveNoFileComp),
		RunE: func(cmd *cobra.Command, args []string) error {
			specs, err := loadBundled(args)
			if err != nil {
				return err
			}
			return flags.execute(cmd, specs)
		},
	}
	flags.register(cmd)
	return cmd
}
