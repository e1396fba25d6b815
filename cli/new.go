package cli

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"

	"github.com/spf13/cobra"

	"github.com/antbench/antbench/internal/experiment/spec"
	"github.com/antbench/antbench/internal/pipeline"
)

func newCommand() *cobra.Command {
	return &cobra.Command{
		Use:     "new FILE.yaml",
		Short:   "Write a commented starter spec, which runs as it stands",
		Example: "  antbench new my-study.yaml\n  antbench run my-study.yaml",
		Args:    cobra.MatchAll(needs("a file name"), cobra.ExactArgs(1)),
		RunE: func(cmd *cobra.Command, args []string) error {
			name := args[0]
			if err := os.MkdirAll(filepath.Dir(name), 0o777); err != nil {
				return err
			}
			file, err := os.OpenFile(name, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
			if errors.Is(err, fs.ErrExist) {
				return fmt.Errorf("%s exists, and is left as it is", name)
			} else if err != nil {
				return err
			}
			_, err = file.WriteString(spec.Starter)
			if err := errors.Join(err, file.Close()); err != nil {
				return pipeline.Failed(err)
			}
			fmt.Fprintf(cmd.OutOrStdout(), "Wrote %s. Next: antbench run %[1]s\n", name)
			return nil
		},
	}
}
