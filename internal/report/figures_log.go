package report

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/antbench/antbench/algorithms"
	"github.com/antbench/antbench/internal/experiment/study"
	"github.com/antbench/antbench/plots"
)

// These figures show what an algorithm logged in the first run of a cell.

// plainName returns a series' name if it is safe as a file's, and otherwise the fallback.
func plainName(series, fallback string) string {
	if len(series) < 4 || len(series) > 30 || strings.Trim(series, "abcdefghijklmnopqrstuvwxyz-") != "" || series[0] == '-' {
		return fallback
	}
	return series
}

// A log is a series by columns.
type log struct {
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

// logsIn returns the group's logs that have at least so many columns, by row.
func (p *page) logsIn(g group, width int) ([]log, error) {
	var logs []log
	for _, r := range g.Rows {
		for _, c := range g.Columns {
			runs := p.Runs[r][c].Done
			series, err := seriesOf(runs[:min(1, len(runs))], g.Series)
			if err != nil {
				return nil, err
			}
			if len(series) > 0 && len(series[0].Columns) >= width && (logs == nil || slices.Equal(series[0].Columns, logs[0].names)) {
				logs = append(logs, log{r, c, series[0].Columns, columnsOf(series[0])})
			}
		}
	}
	return logs, nil
}

// addLog draws each further column of a series against its first.
func (p *page) addLog(g group) error {
	logs, err := p.logsIn(g, 2)
	if len(logs) == 0 {
		return err
	}
	figure := plots.Lines{Title: g.title(capitalised(g.Series)), XLabel: logs[0].names[0]}
	var panels []plots.LinePanel
	if g.Points {
		panels = p.dotPanels(logs)
	} else {
		g.Columns = slices.DeleteFunc(slices.Clone(g.Columns), func(c int) bool {
			return !slices.ContainsFunc(logs, func(l log) bool { return l.column == c })
		})
		panels, figure.Series = p.linePanels(g, logs), p.labels(g.Columns)
	}
	for figure.Panels = range slices.Chunk(panels, mostPanels) {
		p.add(plainName(g.Series, "log")+g.suffix, figure.Title+", in the first run.", figure)
	}
	return nil
}

func (p *page) dotPanels(logs []log) []plots.LinePanel {
	var panels []plots.LinePanel
	for _, l := range logs {
		for k, name := range l.names[1:] {
			dots := plots.Line{X: l.values[0], Y: l.values[k+1], Points: true}
			panels = append(panels, plots.LinePanel{Title: p.label(l.column), YLabel: name, Lines: []plots.Line{dots}})
		}
	}
	return panels
}

func (p *page) linePanels(g group, logs []log) []plots.LinePanel {
	var panels []plots.LinePanel
	for k, name := range logs[0].names[1:] {
		for _, ofRow := range split(indices(len(logs)), func(i int) int { return logs[i].row }) {
			panel := plots.LinePanel{Title: p.panelTitle(g, logs[ofRow[0]].row), YLabel: name, Lines: make([]plots.Line, len(g.Columns))}
			for _, i := range ofRow {
				panel.Lines[slices.Index(g.Columns, logs[i].column)] = plots.Line{X: logs[i].values[0], Y: logs[i].values[k+1]}
			}
			panels = append(panels, panel)
		}
	}
	return panels
}

// addSurface draws a series' third column over its first two.
func (p *page) addSurface(g group) error {
	logs, err := p.logsIn(g, 3)
	if len(logs) == 0 {
		return err
	}
	l := logs[0]
	values := map[[2]float64][]float64{}
	for i, z := range l.values[2] {
		at := [2]float64{l.values[0][i], l.values[1][i]}
		values[at] = append(values[at], z)
	}
	panel := plots.FieldPanel{Title: p.label(l.column), X: distinct(l.values[0]), Y: distinct(l.values[1])}
	panel.Z = tabulate(panel.X, panel.Y, values)
	figure := plots.Field{Title: g.title(capitalised(g.Series)), XLabel: l.names[0], YLabel: l.names[1], ZLabel: l.names[2], Panels: []plots.FieldPanel{panel}}
	p.add(plainName(g.Series, "surface"), figure.Title+".", figure)
	return nil
}

func (p *page) addLandscapes(g group) error {
	for _, terrain := range g.Terrains {
		if !slices.Contains(g.Rows, terrain.Row) {
			continue
		}
		title := cmp.Or(g.Title, "The objective of "+p.Study.Rows[terrain.Row].Problem)
		if len(terrain.Y) == 0 {
			curve := plots.LinePanel{YLabel: "objective", Lines: []plots.Line{{X: terrain.X, Y: terrain.Z[0]}}}
			p.add("landscape", title+".", plots.Lines{Title: title, XLabel: "x", Panels: []plots.LinePanel{curve}})
			continue
		}
		figure, err := p.terrainMap(g, terrain)
		if err != nil {
			return err
		}
		figure.Title = title
		p.add(plainName(g.Series, "landscape"), title+".", figure)
	}
	return nil
}

// terrainMap marks on the terrain the points that a series holds at the chosen
// values of its first column.
func (p *page) terrainMap(g group, terrain study.Terrain) (plots.Field, error) {
	figure := plots.Field{XLabel: "x1", YLabel: "x2", ZLabel: "objective"}
	panel := plots.FieldPanel{X: terrain.X, Y: terrain.Y, Z: terrain.Z}
	g.Rows = []int{terrain.Row}
	logs, err := p.logsIn(g, 3)
	for _, l := range logs[:min(1, len(logs))] {
		for _, time := range g.At {
			figure.Series = append(figure.Series, fmt.Sprint(l.names[0], " ", time))
		}
		for i, time := range l.values[0] {
			if series := slices.Index(g.At, time); series >= 0 {
				panel.Points = append(panel.Points, plots.Point{X: l.values[1][i], Y: l.values[2][i], Series: series})
			}
		}
	}
	figure.Panels = []plots.FieldPanel{panel}
	return figure, err
}
