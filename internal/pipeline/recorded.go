package pipeline

import (
	"bytes"
	"cmp"
	"encoding/csv"
	"io/fs"
	"path"
	"slices"

	"github.com/antbench/antbench/internal/experiment/plan"
	"github.com/antbench/antbench/internal/experiment/spec"
	"github.com/antbench/antbench/internal/experiment/study"
	"github.com/antbench/antbench/internal/output/format"
	"github.com/antbench/antbench/results"
)

// addRecorded gives a study the verdicts of the full-size record, if the record is
// of the same experiment: the bundled spec itself, with its own seed and lead.
func addRecorded(planned *study.Study, s *spec.Spec, selection plan.Selection) {
	otherSeed := selection.Seed != nil && *selection.Seed != *cmp.Or(s.Seed, new(int64(plan.DefaultSeed)))
	otherLead := slices.ContainsFunc(planned.Reading, func(option int) bool { return option != 0 })
	if s.Origin.FS == nil || otherSeed || otherLead {
		return
	}
	verdicts := recordedVerdicts(planned.Name)
	for _, claim := range planned.Claims {
		planned.Recorded = append(planned.Recorded, verdicts[format.Guarded(claim.Text)])
	}
}

// recordedVerdicts returns an experiment's verdicts by claim. It is empty if there is no record.
func recordedVerdicts(experiment string) map[string]string {
	data, err := fs.ReadFile(results.FS(), path.Join("reproduction", experiment, "claims.csv"))
	if err != nil {
		return nil
	}
	rows, _ := csv.NewReader(bytes.NewReader(data)).ReadAll() // antbench wrote it
	verdicts := map[string]string{}
	for _, row := range rows {
		verdicts[row[0]] = row[1]
	}
	return verdicts
}
