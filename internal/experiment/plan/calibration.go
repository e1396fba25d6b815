package plan

import (
	"cmp"
	"slices"

	"github.com/antbench/antbench/internal/experiment/metric"
	"github.com/antbench/antbench/internal/experiment/spec"
	"github.com/antbench/antbench/internal/experiment/study"
)

// printedDim is the dimension under which a printed table lists a row: the one
// that the spec gives it before any option changes it.
func (r *row) printedDim() int {
	if i := max(0, slices.Index(r.entry.Dim, r.Dim)); i < len(r.entry.PrintedDim) {
		return r.entry.PrintedDim[i]
	}
	return r.Dim
}

// markCalibration marks the printed cells that rank readings. It comes before
// relabelling, so that every reading is ranked on the same printed values.
func (p *planner) markCalibration() error {
	if p.spec.Published == nil {
		return nil
	}
	for _, c := range p.spec.Published.Calibrate {
		_, rowsErr := p.findRows(c.Key("problems"), c.Problems)
		_, columnsErr := p.findColumns(c.Key("algorithms"), c.Algorithms)
		metricsErr := findAll(c.Key("metrics"), "metric", c.Metrics, append(slices.Clone(p.Study.Metrics), metric.MeanOverFunctions))
		if err := cmp.Or(rowsErr, columnsErr, metricsErr); err != nil {
			return err
		}
		marked := indicesWhere(p.Study.Published.Cells, func(cell study.PrintedCell) bool { return p.calibrates(c, cell) })
		if len(marked) == 0 {
			return c.Errorf("calibrate names no legible printed value")
		}
		for _, i := range marked {
			p.Study.Published.Cells[i].Calibrates = true
		}
	}
	return nil
}

func (p *planner) calibrates(c spec.Calibration, cell study.PrintedCell) bool {
	r := p.rows[cell.Row]
	isMean := r.MeanOf != nil && cell.Metric == metric.MeanBest
	hasMetric := len(c.Metrics) == 0 || slices.Contains(c.Metrics, cell.Metric) || isMean && slices.Contains(c.Metrics, metric.MeanOverFunctions)
	hasRow := r.among(c.Problems) && (c.MaxDim == 0 || r.printedDim() <= c.MaxDim)
	return cell.Legible && hasMetric && hasRow && columnAmong(c.Algorithms, p.Study, p.Study.Columns[cell.Column])
}

// relabelPrinted moves printed values to the rows whose results a reading says they are.
func (p *planner) relabelPrinted() error {
	if p.spec.Published == nil || len(p.spec.Published.Relabel) == 0 {
		return nil
	}
	pairs, moves := p.spec.Published.Relabel, map[int]int{}
	for _, pair := range pairs {
		if err := p.addMoves(moves, pair); err != nil {
			return err
		}
	}
	taken := map[study.PrintedCell]bool{}
	for i := range p.Study.Published.Cells {
		cell := &p.Study.Published.Cells[i]
		if to, moved := moves[cell.Row]; moved {
			cell.Row = to
		}
		place := study.PrintedCell{Row: cell.Row, Column: cell.Column, Metric: cell.Metric}
		if taken[place] {
			return pairs[0].Errorf("relabel gives %s two printed rows; also say where its own printed row belongs", p.rows[cell.Row].Row)
		}
		taken[place] = true
	}
	return nil
}

// addMoves pairs the rows of two labels by dimension, unless each label has only one row.
func (p *planner) addMoves(moves map[int]int, pair spec.Entry[string]) error {
	if err := findAll(pair.Position, "problem", []string{pair.Name, pair.Value}, p.problemLabels); err != nil {
		return err
	}
	sources := indicesWhere(p.rows, func(r *row) bool { return r.Problem == pair.Name })
	targets := indicesWhere(p.rows, func(r *row) bool { return r.Problem == pair.Value })
	for _, from := range sources {
		i := slices.IndexFunc(targets, func(to int) bool {
			return len(sources) == 1 && len(targets) == 1 || p.rows[to].printedDim() == p.rows[from].printedDim()
		})
		if i < 0 {
			return pair.Errorf("%s has no row at the dimension of %s", pair.Value, p.rows[from].Row)
		}
		moves[from] = targets[i]
	}
	return nil
}
