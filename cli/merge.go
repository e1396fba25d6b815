package cli

import (
	"fmt"
	"runtime"

	"github.com/spf13/cobra"

	"github.com/antbench/antbench/internal/output/format"
	"github.com/antbench/antbench/internal/run/store"
)

func mergeCommand() *cobra.Command {
	var out string
	cmd := &cobra.Command{
		Use:     "merge DIR ... --out DIR",
		Short:   "Join the stores of several output folders, and report on them",
		Example: "  antbench merge shard-1 shard-2 --out out",
		Args:    needs("the folders to merge"),
		RunE:    func(cmd *cobra.Command, dirs []string) error { return merge(cmd, dirs, out) },
	}
	cmd.Flags().StringVar(&out, "out", "out", "`folder` to merge into")
	return cmd
}

func merge(cmd *cobra.Command, dirs []string, out string) error {
	sources := make([]*store.Contents, len(dirs))
	for i, dir := range dirs {
		var err error
		if sources[i], err = readUsedStore(cmd, dir); err != nil {
			return err
		}
	}
	target, err := readStore(cmd, out)
	if err != nil {
		return err
	}
	added, err := target.Merge(storeDir(out), sources)
	if err != nil {
		return failed(err)
	}
	fmt.Fprintf(cmd.ErrOrStderr(), "%s added\n", format.Count(added, "run"))
	merged, err := store.Read(storeDir(out))
	if err != nil {
		return failed(err)
	}
	return writeReport(cmd, out, merged, nil, runtime.GOMAXPROCS(0))
}
