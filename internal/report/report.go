// Package report is the stage that takes an analysis, and gives its pages,
// tables and figures as files, and a summary for a terminal. It judges nothing.
//
// Below it, figures chooses what each figure shows, and ioh exports runs for IOHanalyzer.
package report

import (
	"bytes"
	"fmt"
	"io"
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

// A document is a file that every report has.
type document struct {
	name  string
	write func(io.Writer) error
}

func (p *page) documents() []document {
	return []document{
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
	}
}

// Write replaces an experiment's report below out, on up to so many goroutines.
// A file that cannot be written stops no other.
func Write(out string, f Findings, workers int) error {
	p := &page{Findings: f}
	var err error
	if p.figures, p.notes, err = figures.Plan(f.Analysis); err != nil {
		return err
	}
	p.addReadings()
	folder := openFolder(out, f.Study.Name)
	p.drawFigures(folder, workers)
	for _, d := range p.documents() {
		folder.Render(d.name, d.write)
	}
	return folder.Close()
}

// drawFigures drops a figure that cannot be drawn and says so, since the
// tables are worth having without it.
func (p *page) drawFigures(folder *atomicfile.Folder, workers int) {
	var group errgroup.Group
	group.SetLimit(workers)
	undrawn := make([]error, len(p.figures))
	for i, f := range p.figures {
		group.Go(func() error {
			var png bytes.Buffer
			if undrawn[i] = f.Plot.WritePNG(&png); undrawn[i] == nil {
				folder.Write(f.File, png.Bytes())
			}
			return nil
		})
	}
	_ = group.Wait() // the folder keeps the errors
	for i, cause := range slices.Backward(undrawn) {
		if cause != nil {
			p.notes = append(p.notes, fmt.Sprintf("%s could not be drawn: %v.", p.figures[i].File, cause))
			p.figures = slices.Delete(p.figures, i, i+1)
		}
	}
}
