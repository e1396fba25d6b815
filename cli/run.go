package cli

import (
	"github.com/antbench/antbench/internal/pipeline"
	"github.com/spf13/cobra"
)

func runCommand() *cobra.Command {
	var flags runFlags
	cmd := &cobra.Command{
		Use:     "run SPEC.yaml ...",
		Short:   "Run your own experiments",
		Example: "  antbench run my-study.yaml --runs 50 --out results",
		Args:    needs("a spec file"),
		RunE: func(cmd *cobra.Command, files []string) error {
			specs, err := pipeline.LoadNamed(files)
			if err != nil {
				return err
			}
			return flags.run(cmd, specs)
		},
	}
	flags.register(cmd)
	return cmd
}
