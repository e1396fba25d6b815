// Package report is the stage that takes an analysis, and gives its pages,
// tables and figures as files, and a summary for a terminal. It judges nothing.
//
// Below it, figures chooses what each figure shows, and ioh exports runs for IOHanalyzer.
package report

import (
	"bytes"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"

	"github.com/antbench/antbench/internal/report/figures"

	"golang.org/x/sync/errgroup"

	"github.com/antbench/antbench/internal/analysis"
	"github.com/antbench/antbench/internal/analysis/readings"
	"github.com/antbench/antbench/internal/output/atomicfile"
)

// Findings are all that is known of one experiment.
type Findings struct {
	*analysis.Analysis // of the lead reading
	Readings           *readings.Comparison
}

// A page is an experiment's findings on their way into files.
type page struct {
	Findings
	figures []figures.Figure
	notes   []string // about figures that were left out
}

// Write replaces an experiment's report below out, on up to so many goroutines.
func Write(out string, f Findings, workers int) error {
	dir := filepath.Join(out, filepath.FromSlash(f.Study.Name))
	previous, _ := readOverview(dir) // without one there is nothing to tidy
	p := &page{Findings: f}
	var err error
	if p.figures, p.notes, err = figures.Plan(f.Analysis); err != nil {
		return err
	}
	p.addReadings()
	if err := p.drawFigures(dir, workers); err != nil {
		return err
	}
	for _, file := range []struct {
		name  string
		write func(io.Writer) error
	}{
		{"runs.csv", p.writeRuns},
		{"cells.csv", p.writeCells},
		{"claims.csv", p.writeClaims},
		{"readings.csv", p.writeReadings},
		{"reading-fits.csv", p.writeReadingFits},
		{"reading-claims.csv", p.writeReadingClaims},
		{"summary.csv", p.writeSummary},
		{"explanations.csv", p.writeExplanations},
		{"audit.csv", p.writeAudit},
		{"anytime.csv", p.writeAnytime},
		{"table.md", p.writeMarkdown},
		{"provenance.md", p.writeProvenance},
		{"table.tex", p.writeLaTeX},
		{"index.html", p.writeHTML},
		{overviewFile, p.writeOverview},
	} {
		if err := atomicfile.Render(filepath.Join(dir, file.name), file.write); err != nil {
			return err
		}
	}
	p.removeStale(dir, previous.Figures)
	return nil
}

// drawFigures drops a figure that cannot be drawn and says so, since the
// tables are worth having without it.
func (p *page) drawFigures(dir string, workers int) error {
	var group errgroup.Group
	group.SetLimit(workers)
	undrawn := make([]error, len(p.figures))
	for i, f := range p.figures {
		group.Go(func() error {
			var png bytes.Buffer
			if undrawn[i] = f.Plot.WritePNG(&png); undrawn[i] == nil {
				return atomicfile.Write(filepath.Join(dir, f.File), png.Bytes())
			}
			return nil
		})
	}
	err := group.Wait()
	for i, cause := range slices.Backward(undrawn) {
		if cause != nil {
			p.notes = append(p.notes, fmt.Sprintf("%s could not be drawn: %v.", p.figures[i].File, cause))
			p.figures = slices.Delete(p.figures, i, i+1)
		}
	}
	return err
}

// removeStale deletes the figures of the previous report that this one lacks,
// and no file of the user's.
func (p *page) removeStale(dir string, previous []string) {
	for _, name := range previous {
		if filepath.Ext(name) == ".png" && !slices.ContainsFunc(p.figures, func(f figures.Figure) bool { return f.File == name }) {
			_ = os.Remove(filepath.Join(dir, filepath.Base(name))) // it may be gone already
		}
	}
}
