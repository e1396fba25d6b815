package figures

import (
	"slices"
	"strings"

	"github.com/antbench/antbench/algorithms"
	"github.com/antbench/antbench/internal/run/store"
)

// Some figures show what an algorithm logged in the first run of a cell.

// seriesOf returns the named series of each run that has one, if the first has.
func seriesOf(runs []*store.Run, name string) ([]algorithms.Series, error) {
	if len(runs) > 1 {
		if first, err := seriesOf(runs[:1], name); len(first) == 0 {
			return nil, err
		}
	}
	curves, err := store.CurvesOf(runs)
	var found []algorithms.Series
	for _, c := range curves {
		if i := slices.IndexFunc(c.Series, func(s algorithms.Series) bool { return s.Name == name }); i >= 0 && len(c.Series[i].Values) > 0 {
			found = append(found, c.Series[i])
		}
	}
	return found, err
}

// plainName returns a series' name if it is safe as a file's, and otherwise the fallback.
func plainName(series, fallback string) string {
	if len(series) < 4 || len(series) > 30 || strings.Trim(series, "abcdefghijklmnopqrstuvwxyz-") != "" || series[0] == '-' || series == Readings {
		return fallback
	}
	return series
}

// A loggedSeries is a series by columns.
type loggedSeries struct {
	row, column int
	names       []string
	values      [][]float64
}

func columnsOf(s algorithms.Series) [][]float64 {
	columns := make([][]float64, len(s.Columns))
	for i, value := range s.Values {
		columns[i%len(columns)] = append(columns[i%len(columns)], value)
	}
	return columns
}

// logsIn returns the request's logs that have at least so many columns, by row.
func (p *planner) logsIn(g request, width int) ([]loggedSeries, error) {
	var logs []loggedSeries
	for _, r := range g.Rows {
		for _, c := range g.Columns {
			runs := p.Runs[r][c].Records
			series, err := seriesOf(runs[:min(1, len(runs))], g.Series)
			if err != nil {
				return nil, err
			}
			if len(series) > 0 && len(series[0].Columns) >= width && (logs == nil || slices.Equal(series[0].Columns, logs[0].names)) {
				logs = append(logs, loggedSeries{r, c, series[0].Columns, columnsOf(series[0])})
			}
		}
	}
	return logs, nil
}
