package cli

import (
	"errors"
	"fmt"

	"github.com/spf13/cobra"

	"github.com/antbench/antbench/internal/compare"
	"github.com/antbench/antbench/internal/input/scores"
	"github.com/antbench/antbench/internal/input/textfile"
	"github.com/antbench/antbench/internal/pipeline"
)

type compareFlags struct {
	compare.Options
	metric, format, out string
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
	flags.StringVar(&f.metric, "metric", "", "in a long table, the `NAME` of the metric or column to compare")
	flags.StringVar(&f.format, "format", "text", "print as text, json, markdown or latex")
	flags.StringVar(&f.out, "out", "", "also write the documents, tables and critical-difference diagram into `DIR`")
	// These fail only for a flag that does not exist.
	_ = cmd.RegisterFlagCompletionFunc("format", cobra.FixedCompletions(compare.Formats(), cobra.ShellCompDirectiveNoFileComp))
	_ = cmd.MarkFlagDirname("out")
	return cmd
}

func (f *compareFlags) run(cmd *cobra.Command, file string) error {
	write, err := compare.FormatNamed(f.format)
	if err != nil {
		return fmt.Errorf("--format: %w", err)
	}
	if f.Control == "" && cmd.Flags().Changed("control") {
		return errors.New("--control is empty; name an algorithm, or leave the flag out to test all pairs")
	}
	if f.out != "" {
		if err := compare.CheckFolder(f.out, file); err != nil {
			return fmt.Errorf("--out: %w", err)
		}
	}

	table, err := scores.Read(file, f.metric)
	if err != nil {
		return err
	}
	warnOfScores(cmd, file, table.Warnings)
	result, err := compare.New(table, f.Options)
	if err != nil {
		return err
	}
	warnOfScores(cmd, file, result.Warnings)

	if f.out != "" {
		if err := result.WriteFiles(f.out); err != nil {
			return pipeline.Failed(err)
		}
		pipelineOf(cmd).Warn(result.DiagramCaveats())
	}
	return pipeline.Failed(write(result, cmd.OutOrStdout()))
}

func warnOfScores(cmd *cobra.Command, file string, warnings []scores.Warning) {
	const most = 50
	for _, w := range warnings[:min(most, len(warnings))] {
		cmd.PrintErrln("warning:", textfile.Errorf(file, w.Line, "%s", w.Message))
	}
	if len(warnings) > most {
		cmd.PrintErrf("warning: %d more; --format json lists them all\n", len(warnings)-most)
	}
}
