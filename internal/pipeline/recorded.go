package pipeline

import (
	"bytes"
	"cmp"
	"encoding/csv"
	"io/fs"
	"path"
	"slices"
	"strings"

	"github.com/antbench/antbench/internal/experiment/plan"
	"github.com/antbench/antbench/internal/experiment/spec"
	"github.com/antbench/antbench/internal/experiment/study"
	"github.com/antbench/antbench/internal/output/format"
	"github.com/antbench/antbench/results"
)

// addRecorded gives a study the verdicts of the full-size record, if the record is
// of the same experiment: the bundled spec itself, with its own seed and the same reading.
func addRecorded(planned *study.Study, s *spec.Spec, selection plan.Selection) {
	otherSeed := selection.Seed != nil && *selection.Seed != *cmp.Or(s.Seed, new(int64(plan.DefaultSeed)))
	if s.Origin.FS == nil || otherSeed || !isRecordedReading(planned) {
		return
	}
	verdicts := map[string]string{}
	for _, row := range recordedRows(planned.Name, "claims.csv") {
		verdicts[row[0]] = row[1]
	}
	for _, claim := range planned.Claims {
		planned.Recorded = append(planned.Recorded, verdicts[format.Guarded(claim.Text)])
	}
}

// isRecordedReading reports whether a study's lead is that of the record. The record
// names its own first in readings.csv, and otherwise has the first options.
func isRecordedReading(planned *study.Study) bool {
	var options []string
	if rows := recordedRows(planned.Name, "readings.csv"); len(rows) > 0 {
		options = strings.Fields(rows[0][0])
	}
	recorded, err := planned.Choices.Take(make(study.Reading, len(planned.Choices)), options)
	return err == nil && slices.Equal(recorded, planned.Reading)
}

// recordedRows returns a file of an experiment's record without its header, or nil if there is none.
func recordedRows(experiment, file string) [][]string {
	data, err := fs.ReadFile(results.FS(), path.Join("reproduction", experiment, file))
	if err != nil {
		return nil
	}
	rows, _ := csv.NewReader(bytes.NewReader(data)).ReadAll() // antbench wrote it
	return rows[min(1, len(rows)):]
}
