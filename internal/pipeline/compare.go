package pipeline

import (
	"cmp"
	"fmt"

	"github.com/antbench/antbench/internal/compare"
	"github.com/antbench/antbench/internal/input/scores"
	"github.com/antbench/antbench/internal/input/textfile"
	"github.com/antbench/antbench/internal/output/table"
)

// A Comparison names some scores, and says how to compare them.
type Comparison struct {
	Files   []string
	Reading scores.Options
	compare.Options
	Format compare.Format // of the standard output
	Out    string         // the folder for the files; empty for none
}

// Compare ranks and tests algorithms from their scores.
func (p Pipeline) Compare(c Comparison) error {
	for _, file := range c.Files {
		if err := compare.CheckFolder(c.Out, file); c.Out != "" && err != nil {
			return fmt.Errorf("--out: %w", err)
		}
	}
	c.Reading.Keep = append(c.Reading.Keep, c.Control)
	t, err := scores.Read(c.Files, c.Reading)
	if err != nil {
		return err
	}
	place := t.File
	if len(c.Files) > 1 {
		place = "the files"
	}
	p.warnOfScores(place, t.Warnings)
	result, err := compare.New(t, c.Options)
	if err != nil {
		return err
	}
	p.warnOfScores(place, result.Warnings)

	if c.Out != "" {
		if err := result.WriteFiles(c.Out, p.Figures); err != nil {
			return Failed(err)
		}
		p.Warn(append(result.JournalCaveats(), result.DiagramCaveats()...))
	}
	return Failed(c.Format(result, p.Stdout))
}

func (p Pipeline) warnOfScores(file string, warnings []scores.Warning) {
	const most = 50
	for _, w := range warnings[:min(most, len(warnings))] {
		located := textfile.Errorf(cmp.Or(w.File, file), w.Line, "%s", w.Message)
		fmt.Fprintln(p.Stderr, "warning:", table.OneLine(located.Error()))
	}
	if len(warnings) > most {
		fmt.Fprintf(p.Stderr, "warning: %d more; --format json lists them all\n", len(warnings)-most)
	}
}
