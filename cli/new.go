package cli

import "github.com/spf13/cobra"

func newCommand() *cobra.Command {
	var python bool
	cmd := &cobra.Command{
		Use:   "new FILE.yaml",
		Short: "Write a commented starter spec, which runs as it stands",
		Example: `  antbench new my-study.yaml
  antbench run my-study.yaml

  antbench new --python my-study.yaml
  antbench run my-study.yaml --allow-exec`,
		Args: cobra.MatchAll(needs("a file name"), cobra.ExactArgs(1)),
		RunE: func(cmd *cobra.Command, args []string) error {
			if python {
				return pipelineOf(cmd).WritePythonStarter(args[0])
			}
			return pipelineOf(cmd).WriteStarter(args[0])
		},
	}
	cmd.Flags().BoolVar(&python, "python", false, "also write an algorithm in Python for the spec to run, and antbench.py")
	return cmd
}
