package report

import (
	"fmt"
	"io"
	"math"
	"slices"
	"strconv"

	"golang.org/x/sync/errgroup"

	"github.com/antbench/antbench/internal/analysis/anytime"
	"github.com/antbench/antbench/internal/output/format"
	"github.com/antbench/antbench/internal/output/table"
	"github.com/antbench/antbench/internal/run/store"
	"github.com/antbench/antbench/plots"
)

// A climb is what the traces of one row show.
type climb struct {
	anytime.Ladder
	profiles []anytime.Profile // by column
	bands    []plots.Band      // likewise
}

// traceRows reads every run's trace once, a row at a time.
func (p *page) traceRows(workers int) error {
	longest := 0
	p.eachRun(func(run *store.Run, _ []string) { longest = max(longest, run.Evaluations) })
	p.budgets, p.climbs = anytime.Budgets(longest), make([]climb, p.Study.Problems())
	var group errgroup.Group
	group.SetLimit(workers)
	for r := range p.climbs {
		group.Go(func() (err error) {
			p.climbs[r], err = p.climbOf(r)
			return err
		})
	}
	return group.Wait()
}

func (p *page) climbOf(r int) (climb, error) {
	columns := make([][]anytime.Run, len(p.Runs[r]))
	var result climb
	for c, cell := range p.Runs[r] {
		curves, err := store.CurvesOf(cell.Done)
		if err != nil {
			return result, err
		}
		for i, run := range cell.Done {
			columns[c] = append(columns[c], anytime.Run{Trace: curves[i].Trace, Evaluations: run.Evaluations})
		}
		result.bands = append(result.bands, quartileBand(cell, curves))
	}
	row := p.Study.Rows[r]
	result.Ladder = anytime.NewLadder(row.Optimum, row.Maximize, slices.Concat(columns...))
	for _, runs := range columns {
		result.profiles = append(result.profiles, result.Profile(runs, len(p.budgets)))
	}
	return result, nil
}

func (p *page) writeAnytime(w io.Writer) error {
	s := newSheet(w, "problem,dim,algorithm,reference,gap,runs,successes,ert")
	p.eachCell(func(r, c int, key []string) {
		if r >= len(p.climbs) || p.climbs[r].profiles[c].Runs == 0 {
			return
		}
		row, profile := p.climbs[r], p.climbs[r].profiles[c]
		for _, target := range row.Decades() {
			ert := ""
			if profile.Successes[target] > 0 {
				ert = format.Exact(profile.ERT(target))
			}
			s.add(key, []string{format.Exact(row.Reference), format.Exact(row.Gaps[target]), strconv.Itoa(profile.Runs), strconv.Itoa(profile.Successes[target]), ert})
		}
	})
	return s.close()
}

// ertGrid shows each row at the hardest power of ten that any algorithm reaches in half its runs.
func (p *page) ertGrid() *table.Table {
	const widest = 14
	columns := p.columnsRun()
	g := &table.Table{
		Title: "Expected running time",
		Caption: "Evaluations until a run is within the gap of the optimum (or of the best value found), restarts included, " +
			"and the runs that got there. The gap is the smallest that some algorithm reaches in half its runs; anytime.csv has the others.",
		Header: append([]string{"problem", "gap"}, p.labels(columns)...),
		Labels: 1,
	}
	if len(columns) > widest {
		return g
	}
	for r, row := range p.climbs {
		for _, target := range slices.Backward(row.Decades()) {
			if slices.ContainsFunc(row.profiles, func(q anytime.Profile) bool { return q.Runs > 0 && 2*q.Successes[target] >= q.Runs }) {
				line := table.Texts(p.Study.Rows[r].String(), fmt.Sprintf("%.0e", row.Gaps[target]))
				for _, c := range columns {
					line = append(line, ertCell(row.profiles[c], target))
				}
				g.Rows = append(g.Rows, line)
				break
			}
		}
	}
	return g
}

func ertCell(profile anytime.Profile, target int) table.Cell {
	cell := table.Cell{Text: "–", Below: fmt.Sprintf("%d of %d", profile.Successes[target], profile.Runs)}
	if profile.Successes[target] > 0 {
		cell.Text = short(math.Round(profile.ERT(target)))
	}
	return cell
}

// addECDF pools the problems of each dimension, as far as all drawn algorithms ran on them.
func (p *page) addECDF(g group) {
	figure := plots.Lines{Title: g.title("Targets reached over time"), XLabel: "evaluations, as a power of ten", Series: p.labels(g.Columns)}
	rows := slices.DeleteFunc(slices.Clone(g.Rows), func(r int) bool {
		return slices.ContainsFunc(g.Columns, func(c int) bool { return len(p.Runs[r][c].Done) == 0 })
	})
	for _, part := range atMost(p, mostPanels, split(rows, func(r int) int { return p.Study.Rows[r].Dim }), g.Kind, "dimensions") {
		panel := plots.LinePanel{Title: format.Count(len(part), "problem"), YLabel: "share of targets"}
		if dim := p.Study.Rows[part[0]].Dim; dim > 0 {
			panel.Title += fmt.Sprint(", d = ", dim)
		}
		for _, c := range g.Columns {
			shares := make([]float64, len(p.budgets))
			for _, r := range part {
				for step, share := range p.climbs[r].profiles[c].Reached {
					shares[step] += share / float64(len(part))
				}
			}
			panel.Lines = append(panel.Lines, plots.Line{X: p.budgets, Y: shares})
		}
		figure.Panels = append(figure.Panels, panel)
	}
	if len(figure.Panels) > 0 {
		p.add("ecdf", "The empirical distribution of running times over all runs and targets. The targets lie five to a decade, "+
			"from where runs start down to 1e-8 from the optimum.", figure)
	}
}
