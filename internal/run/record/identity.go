package record

import (
	"slices"

	"github.com/antbench/antbench/internal/experiment/study"
)

// StudyFor returns the recorded study whose verdicts may stand beside those of another:
// one of the same spec, seed, reading, revisions and data. It returns nil if there is none.
func (e *Experiment) StudyFor(s *study.Study) *study.Study {
	if e.Study.SpecText != s.SpecText || e.Study.Seed != s.Seed || len(e.Study.Choices) != len(s.Choices) {
		return nil
	}
	var options []string
	for i, choice := range s.Choices {
		options = append(options, choice.Format(s.Reading[i]))
	}
	recorded, err := e.Study.LedBy(options)
	if err != nil || !sameTable(recorded, s) {
		return nil
	}
	return recorded
}

// sameTable reports whether two studies of one spec agree on all that both know. Each
// may lack some cells and data, and have stand-ins for the data.
func sameTable(a, b *study.Study) bool {
	sameColumn := func(x, y study.Column) bool { return x.Settings == y.Settings }
	sameCell := func(x, y study.Cell) bool { return agree(x.Key, y.Key) }
	for i, row := range a.Rows {
		j := slices.IndexFunc(b.Rows, func(other study.Row) bool { return other.String() == row.String() })
		if j >= 0 && (!agree(row.Settings, b.Rows[j].Settings) || !slices.EqualFunc(a.Cells[i], b.Cells[j], sameCell)) {
			return false
		}
	}
	return slices.EqualFunc(a.Columns, b.Columns, sameColumn) && samePrint(a, b)
}

// samePrint compares the printed tables, which a spec's text does not hold.
func samePrint(a, b *study.Study) bool {
	sameValue := func(x, y study.PrintedCell) bool {
		sameRow := a.Rows[x.Row].Problem == b.Rows[y.Row].Problem
		x.Row = y.Row
		return sameRow && x == y
	}
	return slices.EqualFunc(a.Published.Cells, b.Published.Cells, sameValue) && slices.Equal(a.Published.Summaries, b.Published.Summaries)
}

// agree reports whether two identities are equal, or one is not known.
func agree(a, b string) bool { return a == b || a == "" || b == "" }
