package pipeline

import (
	"context"
	"slices"

	"github.com/antbench/antbench/internal/experiment/study"
	"github.com/antbench/antbench/internal/report"
	"github.com/antbench/antbench/internal/run/record"
	"github.com/antbench/antbench/internal/run/store"
	"github.com/antbench/antbench/results"
)

// records are those of the experiments in a store that have one.
type records struct {
	pipeline    Pipeline
	papers      []record.Paper
	experiments map[string]*record.Experiment
}

func (p Pipeline) readRecords(studies []*study.Study) (records, error) {
	files := results.FS()
	papers, err := record.Papers(files)
	if err != nil {
		return records{}, err
	}
	r := records{p, papers, map[string]*record.Experiment{}}
	for _, s := range studies {
		if slices.ContainsFunc(papers, func(paper record.Paper) bool { return paper.Has(s.Name) }) {
			if r.experiments[s.Name], err = record.Read(files, s.Name); err != nil {
				return records{}, err
			}
		}
	}
	return r, nil
}

// findingsFor analyses the record of a study. It returns nil if there is none of this very study.
func (r records) findingsFor(ctx context.Context, s *study.Study, stored *store.Contents) (*report.Recorded, error) {
	recorded := r.experiments[s.Name]
	if recorded == nil {
		return nil, nil
	}
	full := recorded.StudyFor(s)
	if full == nil {
		return nil, nil
	}
	findings, err := r.pipeline.AnalyseRecord(ctx, full, recorded)
	return &report.Recorded{Findings: findings, Machines: recorded.Machines, Twins: r.check([]*study.Study{s}, stored).Twins}, err
}

// check compares the stored runs of some studies with their recorded twins.
func (r records) check(studies []*study.Study, stored *store.Contents) report.Checked {
	checked := report.Checked{Papers: r.papers, Twins: new(record.Twins)}
	for _, s := range studies {
		if recorded := r.experiments[s.Name]; recorded != nil {
			checked.Twins.Add(s, stored, recorded)
			if recorded.StudyFor(s) == nil {
				checked.Unlike = append(checked.Unlike, s.Name)
			}
		}
	}
	return checked
}
