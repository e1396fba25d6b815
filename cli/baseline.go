package cli

import (
	"cmp"
	"errors"
	"fmt"
	"os"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/antbench/antbench/internal/analysis/baseline"
	"github.com/antbench/antbench/internal/experiment/plan"
	"github.com/antbench/antbench/internal/experiment/spec"
	"github.com/antbench/antbench/internal/output/atomicfile"
	"github.com/antbench/antbench/internal/output/format"
	"github.com/antbench/antbench/internal/output/table"
	"github.com/antbench/antbench/internal/run/runner"
)

type baselineFlags struct {
	planFlags
	file        string
	statistical bool
}

func baselineCommand() *cobra.Command {
	var flags baselineFlags
	save := &cobra.Command{
		Use:     "save [SPEC|NAME ...]",
		Short:   "Run experiments, and record their results in a small file",
		Example: "  antbench baseline save my-study.yaml --runs 15",
		RunE:    flags.save,
	}
	check := &cobra.Command{
		Use:     "check [SPEC|NAME ...]",
		Short:   "Run them again, and compare; antbench's own baseline by default",
		Example: "  antbench baseline check my-study.yaml --statistical",
		RunE:    flags.check,
	}
	check.Flags().BoolVar(&flags.statistical, "statistical", false, "fail only on a cell that is worse or missing")
	cmd := &cobra.Command{
		Use:     "baseline save|check",
		Short:   "Keep results from slipping",
		Example: save.Example + "\n" + check.Example,
		RunE:    func(*cobra.Command, []string) error { return errors.New("baseline needs save or check") },
	}
	for _, verb := range []*cobra.Command{save, check} {
		verb.Flags().StringVar(&flags.file, "file", "", "the baseline; by default beside the spec, as NAME.baseline.json")
		verb.ValidArgsFunction = cobra.FixedCompletions(bundledNames(), cobra.ShellCompDirectiveDefault)
		flags.register(verb)
		cmd.AddCommand(verb)
	}
	return cmd
}

// rerun makes every run afresh, and returns the cells that have all theirs.
func (f *baselineFlags) rerun(cmd *cobra.Command, place baselinePlace, specs []*spec.Spec) (results []baseline.Experiment, failures int, err error) {
	plans, err := f.plan(cmd, specs)
	if err != nil {
		return nil, 0, err
	}
	var batches []runner.Batch
	for _, p := range plans {
		batches = append(batches, p.TableBatches()...)
	}
	collector := new(baseline.Collector)
	if failures, err = f.makeRuns(cmd, collector, runner.Jobs(batches)); err != nil {
		return nil, 0, failed(err)
	}
	for _, p := range plans {
		results = append(results, baseline.Experiment{
			Name: p.Study.Name, Spec: place.reference(p.Origin), Selection: f.selection, Cells: collector.Cells(p.Study),
		})
	}
	return results, failures, nil
}

func (f *baselineFlags) save(cmd *cobra.Command, args []string) error {
	place, err := locateBaseline(f.file, args)
	if err != nil {
		return err
	}
	if place.fsys != nil {
		return fmt.Errorf("baseline save needs a spec, unless it runs in a clone of antbench, for example:\n%s", cmd.Example)
	}
	if old, err := os.ReadFile(place.file); err == nil && len(old) > 0 && !strings.Contains(string(old), `"experiments"`) {
		return fmt.Errorf("%s exists and is no baseline; choose another --file", place.file)
	}
	specs, err := loadNamed(args)
	if len(args) == 0 {
		specs, err = ownBaselineSpecs()
	}
	if err != nil {
		return err
	}
	results, failures, err := f.rerun(cmd, place, specs)
	if err != nil {
		return err
	}
	cells := 0
	for _, e := range results {
		cells += len(e.Cells)
	}
	if failures > 0 || cells == 0 {
		return failed(fmt.Errorf("%s failed and %s ran; nothing is saved", format.Count(failures, "run"), format.Count(cells, "cell")))
	}
	data, err := baseline.Encode(results)
	if err == nil {
		err = atomicfile.Write(place.file, data)
	}
	if err != nil {
		return failed(err)
	}
	fmt.Fprintf(cmd.OutOrStdout(), "%s saved in %s\n", format.Count(cells, "cell"), place.file)
	return nil
}

func (f *baselineFlags) check(cmd *cobra.Command, args []string) error {
	place, err := locateBaseline(f.file, args)
	if err != nil {
		return err
	}
	saved, err := baseline.Read(place.fsys, place.file)
	if err != nil {
		return err
	}
	specs, err := loadNamed(args)
	if len(args) == 0 {
		specs, err = place.specsOf(saved)
	}
	if err != nil {
		return err
	}
	f.inherit(cmd, saved[0].Selection)
	results, failures, err := f.rerun(cmd, place, specs)
	if err != nil {
		return err
	}
	// Naming some of a baseline's experiments checks only those.
	if named := slices.DeleteFunc(slices.Clone(saved), func(e baseline.Experiment) bool {
		return !slices.ContainsFunc(results, func(r baseline.Experiment) bool { return r.Name == e.Name })
	}); len(args) > 0 && len(named) == len(results) {
		saved = named
	}
	findings, err := baseline.Check(saved, results)
	if err != nil {
		return failed(err)
	}
	if failing := f.show(cmd, findings); failing > 0 || failures > 0 {
		return failed(fmt.Errorf("the check against %s fails, with %s at fault", place.file, format.Count(failing, "cell")))
	}
	return nil
}

// inherit takes from the baseline whatever the flags do not select.
func (f *baselineFlags) inherit(cmd *cobra.Command, saved plan.Selection) {
	s := &f.selection
	if !cmd.Flags().Changed("scale") {
		s.Scale = cmp.Or(saved.Scale, s.Scale)
	}
	s.Runs, s.MaxDim, s.Seed = cmp.Or(s.Runs, saved.Runs), cmp.Or(s.MaxDim, saved.MaxDim), saved.Seed
	if s.Problems == nil {
		s.Problems = saved.Problems
	}
	if s.Algorithms == nil {
		s.Algorithms = saved.Algorithms
	}
}

// show lists the cells that are not identical, and counts those that fail.
func (f *baselineFlags) show(cmd *cobra.Command, findings []baseline.Finding) (failing int) {
	g := table.Table{Header: []string{"status", "experiment", "cell", "median before", "now", "p with Holm", "A12"}, Labels: 3}
	counts := map[baseline.Status]int{}
	for _, finding := range findings {
		if counts[finding.Status]++; finding.Fails(f.statistical) {
			failing++
		}
		line := []string{string(finding.Status), finding.Experiment, finding.String()}
		if finding.Compared {
			line = append(line, fmt.Sprintf("%.4g", finding.Before), fmt.Sprintf("%.4g", finding.Now), fmt.Sprintf("%.2g", finding.P), fmt.Sprintf("%.2f", finding.Effect))
		}
		if finding.Status != baseline.Identical {
			g.Add(line...)
		}
	}
	if len(g.Rows) > 0 {
		fmt.Fprintln(cmd.OutOrStdout(), g.Plain(""))
	}
	fmt.Fprintf(cmd.OutOrStdout(), "%s: %s\n", format.Count(len(findings), "cell"), format.Tally(baseline.Statuses, counts))
	return failing
}
