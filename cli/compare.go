package cli

import (
	"errors"
	"fmt"
	"math"

	"github.com/spf13/cobra"

	"github.com/antbench/antbench/internal/compare"
	"github.com/antbench/antbench/internal/pipeline"
)

type compareFlags struct {
	pipeline.Comparison
	format string
}

func compareCommand() *cobra.Command {
	var f compareFlags
	cmd := &cobra.Command{
		Use:   "compare SCORES.csv",
		Short: "Rank and test algorithms from a table of scores, running nothing",
		Long: `Rank and test algorithms from a table of scores, running nothing.

A wide table has the problem in its first column, and a column for each algorithm.
A long one has the columns problem, algorithm and value, and perhaps dim and run;
the runs of an algorithm on a problem are reduced to their mean.`,
		Example: "  antbench compare scores.csv --control acor\n  antbench compare out/my-study/runs.csv --format latex --out tables",
		Args:    cobra.MatchAll(needs("a table of scores"), cobra.ExactArgs(1)),
		RunE:    func(cmd *cobra.Command, args []string) error { return f.run(cmd, args[0]) },
	}
	flags := cmd.Flags()
	flags.StringVar(&f.Control, "control", "", "test each algorithm against the one of this `NAME`, instead of all pairs")
	flags.BoolVar(&f.Maximize, "maximize", false, "take higher scores as better")
	flags.Float64Var(&f.Tolerance, "tolerance", 0, "count scores that differ by at most `T` as tied")
	flags.BoolVar(&f.IgnoreMissing, "ignore-missing", false, "runs and scores are missing by design, not by failure: compare the means as they are")
	flags.StringVar(&f.Metric, "metric", "", "in a long table, the `NAME` of the metric or column to compare")
	flags.StringVar(&f.format, "format", "text", "print as text, json, markdown or latex")
	flags.StringVar(&f.Out, "out", "", "also write the documents, tables and critical-difference diagram into `DIR`")
	addFiguresFlag(cmd)
	// These fail only for a flag that does not exist.
	_ = cmd.RegisterFlagCompletionFunc("format", cobra.FixedCompletions(compare.Formats(), cobra.ShellCompDirectiveNoFileComp))
	_ = cmd.MarkFlagDirname("out")
	return cmd
}

func (f *compareFlags) run(cmd *cobra.Command, file string) (err error) {
	if f.Format, err = compare.FormatNamed(f.format); err != nil {
		return fmt.Errorf("--format: %w", err)
	}
	if f.Out == "" && cmd.Flags().Changed(figuresFlag) {
		return errors.New("--figures needs --out, the folder for the diagram")
	}
	if f.Control == "" && cmd.Flags().Changed("control") {
		return errors.New("--control is empty; name an algorithm, or leave the flag out to test all pairs")
	}
	if !(f.Tolerance >= 0) || math.IsInf(f.Tolerance, 0) {
		return fmt.Errorf("--tolerance must be a number from 0 up, not %v", f.Tolerance)
	}
	f.File = file
	return pipelineOf(cmd).Compare(f.Comparison)
}
