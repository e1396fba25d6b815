package report

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/antbench/antbench/internal/experiment/study"
	"github.com/antbench/antbench/plots"
)

// Beyond these a figure cannot be read, and a page not be loaded.
const (
	mostPanels  = 12
	mostSeries  = 24
	mostFigures = 12 // for one entry of the spec
)

type figure struct {
	File, Caption string
	plot          plots.Figure
}

// A group is the cells that share one figure: a panel for each row, and a series
// for each column.
type group struct {
	study.Figure  // with the rows and columns that have runs
	suffix, scope string
}

// title is the spec's, or else the given one, with the dimension if the rows share one.
func (g group) title(fallback string) string { return cmp.Or(g.Title, fallback) + g.scope }

func (p *page) planFigures() error {
	whole := map[study.FigureKind]func(group){
		study.VerdictMap:         p.addVerdictMaps,
		study.AgainstPrinted:     p.addAgainstPrinted,
		study.CriticalDifference: p.addCriticalDifference,
		study.ECDF:               p.addECDF,
	}
	byPanels := map[study.FigureKind]func(group) error{
		study.Convergence: p.addConvergence,
		study.FinalValues: p.addFinalValues,
		study.Shares:      p.addShares,
		study.Sweep:       p.addSweeps,
		study.Bars:        p.addBars,
		study.Log:         p.addLog,
		study.Surface:     p.addSurface,
		study.Landscape:   p.addLandscapes,
	}
	for _, request := range p.Study.Figures {
		request.Rows, request.Columns = p.rowsFor(request), p.columnsFor(request)
		switch {
		case len(request.Rows) == 0 || len(request.Columns) == 0:
		case whole[request.Kind] != nil:
			whole[request.Kind](group{Figure: request})
		case byPanels[request.Kind] != nil:
			for _, g := range p.groups(request) {
				if err := byPanels[request.Kind](g); err != nil {
					return err
				}
			}
		}
	}
	return nil
}

// add gives a figure a file name, made distinct.
func (p *page) add(name, caption string, plot plots.Figure) {
	file := name + ".png"
	for n := 2; slices.ContainsFunc(p.figures, func(f figure) bool { return f.File == file }); n++ {
		file = fmt.Sprintf("%s-%d.png", name, n)
	}
	p.figures = append(p.figures, figure{file, caption, plot})
}

func within(requested, all []int) []int {
	return slices.DeleteFunc(all, func(i int) bool { return len(requested) > 0 && !slices.Contains(requested, i) })
}

// columnsFor returns the requested columns that have runs.
func (p *page) columnsFor(request study.Figure) []int {
	columns := within(request.Columns, p.columnsRun())
	switch request.Kind {
	case study.VerdictMap, study.AgainstPrinted:
		columns = p.printedColumns(columns)
	case study.Sweep, study.CriticalDifference:
		return columns
	}
	return atMost(p, mostSeries, columns, request.Kind, "algorithms")
}

// rowsFor returns the requested rows that have runs. A mean of rows has values, but no curves.
func (p *page) rowsFor(request study.Figure) []int {
	rows := within(request.Rows, p.rowsRun(true))
	if slices.Contains([]study.FigureKind{study.Convergence, study.ECDF, study.Shares, study.Log, study.Surface}, request.Kind) {
		return slices.DeleteFunc(rows, func(r int) bool { return r >= p.Study.Problems() })
	}
	return rows
}

func atMost[T any](p *page, most int, items []T, kind study.FigureKind, what string) []T {
	if len(items) > most {
		p.notes = append(p.notes, fmt.Sprintf("Only the first %d of %d %s are drawn for %s; the spec's figures key chooses others.", most, len(items), what, kind))
	}
	return items[:min(most, len(items))]
}

// split gathers rows by a key, in order of first appearance.
func split[K comparable](rows []int, key func(row int) K) [][]int {
	var parts [][]int
	index := map[K]int{}
	for _, r := range rows {
		if _, seen := index[key(r)]; !seen {
			index[key(r)], parts = len(parts), append(parts, nil)
		}
		parts[index[key(r)]] = append(parts[index[key(r)]], r)
	}
	return parts
}

// groups gives a figure to each dimension, or one to all rows if they fit.
func (p *page) groups(request study.Figure) []group {
	parts := split(request.Rows, func(r int) int { return p.Study.Rows[r].Dim })
	if len(request.Rows) <= mostPanels && len(parts) > 1 {
		return []group{{Figure: request}}
	}
	var groups []group
	for _, part := range parts {
		for request.Rows = range slices.Chunk(part, mostPanels) {
			g := group{Figure: request}
			if dim := p.Study.Rows[part[0]].Dim; dim > 0 && len(part) > 1 {
				g.suffix, g.scope = fmt.Sprint("-d", dim), fmt.Sprint(", d = ", dim)
			}
			groups = append(groups, g)
		}
	}
	return atMost(p, mostFigures, groups, request.Kind, "figures")
}

func (p *page) panelTitle(g group, r int) string {
	if g.scope != "" {
		return p.Study.Rows[r].Problem
	}
	return p.Study.Rows[r].String()
}
