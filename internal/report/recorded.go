package report

import (
	"fmt"
	"io"
	"slices"

	"github.com/antbench/antbench/internal/output/format"
	"github.com/antbench/antbench/internal/output/table"
	"github.com/antbench/antbench/internal/report/figures"
	"github.com/antbench/antbench/internal/run/record"
	"github.com/antbench/antbench/internal/run/store"
	"github.com/antbench/antbench/plots"
)

// Recorded is what the record shows of one experiment.
type Recorded struct {
	Findings
	Machines []store.Provenance
	Check    *record.Check // of the runs that were made here
}

const (
	// recordedPrefix starts the names of a report's files that show the record.
	recordedPrefix = "recorded-"

	identicalMark = "✓"
	differentMark = "✗"
)

func (p *page) planRecordedFigures() (err error) {
	p.figures, err = figures.PlanRecorded(p.Analysis)
	p.addReadings(tested(p.Findings), figures.RecordedScope)
	return err
}

// withCheck marks a cell of the record if some of its runs were made here too.
func (g grid) withCheck(cell table.Cell, r, c int) table.Cell {
	if g.check == nil {
		return cell
	}
	switch counts := g.check.CountIn(g.Study.Cells[r][c]); {
	case counts[record.Different] > 0:
		cell.Mark += differentMark
		cell.Hint += "; different here: " + format.Count(counts[record.Different], "run")
	case counts[record.Identical] > 0:
		cell.Mark += identicalMark
		cell.Class += " checked"
		cell.Hint += "; identical here: " + format.Count(counts[record.Identical], "run")
	}
	return cell
}

// recordView is what an experiment's page shows of the record.
type recordView struct {
	Checked           string
	Differences       []string
	Cautions          []string
	Verdicts, Results *table.Table
	IsLong            bool // the table is folded away
	Tables            []*table.Table
	Figures           []drawnFigure
	Machines          *table.Table
}

func (p *page) recordView() *recordView {
	const mostRows = 100
	r := p.record
	if r == nil {
		return nil
	}
	checked := Checked{Check: r.check}
	view := &recordView{
		Checked:     checked.Sentence(),
		Differences: checked.firstDifferences(),
		Cautions:    cautions(r.Results),
		Verdicts:    verdictsTable(r.Results),
		Results:     grid{r.Results, r.check}.resultsTable(),
		Tables:      slices.Concat(readingsTables(r.Findings), testTables(r.Analysis), []*table.Table{claimTestsTable(r.Findings), explanationsTable(r.Analysis)}),
		Figures:     r.drawn,
		Machines:    &table.Table{Title: "What made the record", Header: []string{"antbench", "built with", "processor", "kernels"}, Labels: 4},
	}
	view.IsLong = len(view.Results.Rows) > mostRows
	view.Results.Title += figures.RecordedScope
	view.Results.Caption = format.Sentences(view.Results.Caption,
		identicalMark+" marks a cell of which some runs were made here too, with identical results, and "+differentMark+" one with a different result.")
	for _, m := range p.Recorded.Machines {
		view.Machines.Add(m.Version, m.Go+" "+m.Platform, m.Processor, m.Kernels)
	}
	return view
}

// WriteRecorded writes one file about the findings of a record: cells.csv, claims.csv, or a figure as PNG.
func WriteRecorded(w io.Writer, f Findings, name string) error {
	f.Recorded = &Recorded{Findings: f}
	p := &page{Findings: f}
	switch name {
	case "cells.csv":
		return writeCells(p.Results, w)
	case "claims.csv":
		return writeClaims(p.Findings, w)
	}
	if err := p.planRecordedFigures(); err != nil {
		return err
	}
	for _, figure := range p.figures {
		if name == figure.Name+"."+string(plots.PNG) {
			return plots.Write(w, figure.Plot, plots.PNG)
		}
	}
	return fmt.Errorf("the record of %s has no %s", f.Study.Name, name)
}
