package cli

import (
	"github.com/spf13/cobra"
)

func mergeCommand() *cobra.Command {
	var out string
	cmd := &cobra.Command{
		Use:     "merge DIR ... --out DIR",
		Short:   "Join the stores of several output folders, and report on them",
		Example: "  antbench merge shard-1 shard-2 --out out",
		Args:    needs("the folders to merge"),
		RunE:    func(cmd *cobra.Command, dirs []string) error { return pipelineOf(cmd).Merge(cmd.Context(), dirs, out) },
	}
	cmd.Flags().StringVar(&out, "out", "out", "`folder` to merge into")
	addFiguresFlag(cmd)
	return cmd
}
