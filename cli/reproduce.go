package cli

import (
	"path"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/antbench/antbench/experiments"
	"github.com/antbench/antbench/internal/spec"
	"github.com/antbench/antbench/internal/suggest"
)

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

// bundledNames lists the papers and their experiments.
func bundledNames() []string {
	var names []string
	for _, name := range experiments.Names() {
		names = append(names, path.Dir(name), name)
	}
	slices.Sort(names)
	return slices.Compact(names)
}

// loadBundled loads the named papers and experiments, or all if none is named.
func loadBundled(names []string) ([]*spec.Spec, error) {
	wanted := map[string]bool{}
	for _, name := range names {
		name = strings.TrimSuffix(name, "/")
		if !slices.Contains(bundledNames(), name) {
			return nil, suggest.Unknown("experiment", name, bundledNames())
		}
		wanted[name] = true
	}
	var specs []*spec.Spec
	for _, name := range experiments.Names() {
		if len(names) == 0 || wanted[name] || wanted[path.Dir(name)] {
			s, err := spec.Load(experiments.FS(), name+".yaml")
			if err != nil {
				return nil, err
			}
			specs = append(specs, s)
		}
	}
	return specs, nil
}
