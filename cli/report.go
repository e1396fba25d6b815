package cli

import (
	"fmt"
	"runtime"
	"slices"

	"github.com/spf13/cobra"

	"github.com/antbench/antbench/internal/analysis"
	"github.com/antbench/antbench/internal/report"
	"github.com/antbench/antbench/internal/run/store"
)

func reportCommand() *cobra.Command {
	return &cobra.Command{
		Use:     "report DIR",
		Short:   "Write the report again from the store alone, running nothing",
		Example: "  antbench report out",
		Args:    cobra.MatchAll(needs("an output folder"), cobra.ExactArgs(1)),
		RunE: func(cmd *cobra.Command, args []string) error {
			stored, err := readUsedStore(cmd, args[0])
			if err != nil {
				return err
			}
			return writeReport(cmd, args[0], stored, nil, runtime.GOMAXPROCS(0))
		},
	}
}

// writeReport reports on the named studies of a store, or on all if none is named.
func writeReport(cmd *cobra.Command, out string, stored *store.Contents, names []string, workers int) error {
	var analyses []*analysis.Analysis
	for _, s := range stored.Studies() {
		if names != nil && !slices.Contains(names, s.Name) {
			continue
		}
		if err := cmd.Context().Err(); err != nil {
			return err
		}
		a, err := analysis.New(s, stored, workers)
		if err == nil {
			err = report.Write(out, a, workers)
		}
		if err != nil {
			return failed(fmt.Errorf("%s: %w", s.Name, err))
		}
		analyses = append(analyses, a)
	}
	index, err := report.WriteIndex(out, stored.Studies())
	if err != nil {
		return failed(err)
	}
	report.Summarise(cmd.OutOrStdout(), analyses)
	fmt.Fprintln(cmd.OutOrStdout(), "Report:", index)
	return nil
}
