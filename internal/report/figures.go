package report

import (
	"fmt"
	"slices"

	"github.com/antbench/antbench/internal/analysis"
	"github.com/antbench/antbench/internal/study"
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

// A group is the rows that share one figure, a panel each.
type group struct {
	rows          []int
	suffix, title string
}

func (p *page) planFigures() error {
	for _, request := range p.Study.Figures {
		columns := p.columnsFor(request)
		if len(columns) == 0 {
			continue
		}
		var err error
		switch request.Kind {
		case study.VerdictMap:
			p.addVerdictMaps(request, columns)
		case study.AgainstPrinted:
			p.addAgainstPrinted(request, columns)
		case study.CriticalDifference:
			p.addCriticalDifference()
		case study.Convergence:
			err = p.eachGroup(request, columns, p.addConvergence)
		case study.FinalValues:
			err = p.eachGroup(request, columns, p.addFinalValues)
		case study.Shares:
			err = p.eachGroup(request, columns, p.addShares)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// add gives a figure a file name, which holds none of the user's text.
func (p *page) add(name, caption string, plot plots.Figure) {
	file := name + ".png"
	for n := 2; slices.ContainsFunc(p.figures, func(f figure) bool { return f.File == file }); n++ {
		file = fmt.Sprintf("%s-%d.png", name, n)
	}
	p.figures = append(p.figures, figure{file, caption, plot})
}

// columnsFor returns the requested columns that have runs.
func (p *page) columnsFor(request study.Figure) []int {
	columns := slices.DeleteFunc(p.allColumns(), func(c int) bool {
		requested := len(request.Columns) == 0 || slices.Contains(request.Columns, c)
		return !requested || !slices.ContainsFunc(p.Runs, func(row []analysis.Runs) bool { return len(row[c].Done) > 0 })
	})
	return atMost(p, mostSeries, columns, request.Kind, "algorithms")
}

// rowsFor returns the requested rows that have runs.
func (p *page) rowsFor(request study.Figure) []int {
	return slices.DeleteFunc(p.rowsRun(true), func(r int) bool {
		return len(request.Dims) > 0 && !slices.Contains(request.Dims, p.Study.Rows[r].Dim)
	})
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

// eachGroup draws a figure for each dimension, or one for all if they fit.
func (p *page) eachGroup(request study.Figure, columns []int, add func(group, []int) error) error {
	rows := p.rowsFor(request)
	parts := split(rows, func(r int) int { return p.Study.Rows[r].Dim })
	var groups []group
	for _, part := range parts {
		for panels := range slices.Chunk(part, mostPanels) {
			g := group{rows: panels}
			if dim := p.Study.Rows[part[0]].Dim; dim > 0 {
				g.suffix, g.title = fmt.Sprint("-d", dim), fmt.Sprint(", d = ", dim)
			}
			groups = append(groups, g)
		}
	}
	if len(parts) > 1 && len(rows) <= mostPanels {
		groups = []group{{rows: rows}}
	}
	for _, g := range atMost(p, mostFigures, groups, request.Kind, "figures") {
		if err := add(g, columns); err != nil {
			return err
		}
	}
	return nil
}

func (p *page) panelTitle(g group, r int) string {
	if g.title != "" {
		return p.Study.Rows[r].Problem
	}
	return p.Study.Rows[r].String()
}
