package pipeline

import (
	"context"
	"fmt"
	"slices"

	"github.com/antbench/antbench/internal/analysis"
	"github.com/antbench/antbench/internal/report"
	"github.com/antbench/antbench/internal/run/store"
)

// Report writes the report of an output folder again, from its store alone.
func (p Pipeline) Report(ctx context.Context, out string) error {
	stored, err := p.ReadStore(out)
	if err != nil {
		return err
	}
	return p.writeReport(ctx, out, stored, nil)
}

// writeReport reports on the named studies of a store, or on all if none is named.
func (p Pipeline) writeReport(ctx context.Context, out string, stored *store.Contents, names []string) error {
	var analyses []*analysis.Analysis
	for _, s := range stored.Studies() {
		if names != nil && !slices.Contains(names, s.Name) {
			continue
		}
		if err := ctx.Err(); err != nil {
			return err
		}
		a, err := analysis.New(s, stored, p.Workers)
		if err == nil {
			err = report.Write(out, a, p.Workers)
		}
		if err != nil {
			return Failed(fmt.Errorf("%s: %w", s.Name, err))
		}
		analyses = append(analyses, a)
	}
	index, err := report.WriteIndex(out, stored.Studies())
	if err != nil {
		return Failed(err)
	}
	report.Summarise(p.Stdout, analyses)
	fmt.Fprintln(p.Stdout, "Report:", index)
	return nil
}
