package cli

import (
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/antbench/antbench/internal/experiment/plan"
	"github.com/antbench/antbench/internal/output/suggest"
	"github.com/antbench/antbench/internal/pipeline"
)

var readingSets = []string{plan.LeadReading, plan.EachReading, plan.AllReadings}

// A readingSet is the value of --readings.
type readingSet string

func (r *readingSet) String() string { return string(*r) }
func (*readingSet) Type() string     { return "lead|each|all" }

func (r *readingSet) Set(text string) error {
	if strings.Contains(text, "=") {
		return fmt.Errorf("to take one option, write --reading %s", text)
	}
	if !slices.Contains(readingSets, text) {
		return suggest.Unknown("set of readings", text, readingSets)
	}
	*r = readingSet(text)
	return nil
}

// leadOptions is the value of --reading. It also takes a whole reading, as a report writes it.
type leadOptions []string

func (l *leadOptions) String() string { return strings.Join(*l, ",") }
func (*leadOptions) Type() string     { return "CHOICE=OPTION" }

func (l *leadOptions) Set(text string) error {
	words := strings.Fields(strings.ReplaceAll(text, ",", " "))
	if len(words) == 0 {
		words = []string{text} // which is refused below
	}
	for _, word := range words {
		choice, option, _ := strings.Cut(word, "=")
		switch {
		case slices.Contains(readingSets, word):
			return fmt.Errorf("to choose how many readings, write --readings %s", word)
		case choice == "" || option == "":
			return fmt.Errorf("%.64q must name a choice and its option, as in width=wide", word)
		case slices.Contains(*l, word):
		case slices.ContainsFunc(*l, func(other string) bool { return strings.HasPrefix(other, choice+"=") }):
			return fmt.Errorf("a reading takes one option of %s; --readings each runs them all", choice)
		default:
			*l = append(*l, word)
		}
	}
	return nil
}

func addLeadFlag(cmd *cobra.Command, lead *[]string) {
	cmd.Flags().Var((*leadOptions)(lead), "reading", "make this option part of the lead reading; may be repeated")
}

func addReadingsFlag(cmd *cobra.Command, readings *string, byDefault, usage string) {
	*readings = byDefault
	cmd.Flags().Var((*readingSet)(readings), "readings", usage)
	_ = cmd.RegisterFlagCompletionFunc("readings", cobra.FixedCompletions(readingSets, cobra.ShellCompDirectiveNoFileComp)) // the flag exists
}

// addViewFlags gives a command that reads a store the flags that choose among its readings.
func addViewFlags(cmd *cobra.Command, view *pipeline.View) {
	addLeadFlag(cmd, &view.Lead)
	addReadingsFlag(cmd, &view.Readings, plan.AllReadings, "of the stored readings: the lead alone, those one option away too, or all")
}
