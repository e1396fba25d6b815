package cli

import (
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/antbench/antbench/internal/output/suggest"
	"github.com/antbench/antbench/plots"
)

const figuresFlag = "figures"

var figureFormats = []string{string(plots.PNG), string(plots.SVG), string(plots.PDF)}

// formatList is the value of --figures. It is empty until the flag is given.
type formatList []string

func (l *formatList) Type() string   { return "formats" }
func (l *formatList) String() string { return strings.Join(*l, ",") }

func (l *formatList) Set(text string) error {
	for name := range strings.SplitSeq(strings.ToLower(text), ",") {
		if name = strings.TrimSpace(name); !slices.Contains(figureFormats, name) {
			return suggest.Unknown("format", name, figureFormats)
		}
		if !slices.Contains(*l, name) {
			*l = append(*l, name)
		}
	}
	return nil
}

// addFiguresFlag is for every command that draws.
func addFiguresFlag(cmd *cobra.Command) {
	cmd.Flags().Var(new(formatList), figuresFlag, "write the figures in these `formats`: any of png,svg,pdf (default png)")
	// This fails only for a flag that does not exist.
	_ = cmd.RegisterFlagCompletionFunc(figuresFlag, cobra.FixedCompletions(figureFormats, cobra.ShellCompDirectiveNoFileComp))
}

func figuresOf(cmd *cobra.Command) []plots.Format {
	if !cmd.Flags().Changed(figuresFlag) {
		return []plots.Format{plots.PNG}
	}
	var formats []plots.Format
	for name := range strings.SplitSeq(cmd.Flag(figuresFlag).Value.String(), ",") {
		formats = append(formats, plots.Format(name))
	}
	return formats
}
