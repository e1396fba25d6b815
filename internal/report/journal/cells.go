package journal

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/antbench/antbench/internal/output/format"
	"github.com/antbench/antbench/internal/output/table"
)

const (
	noValue       = "n/a" // a dash would look like a sign
	maximizedMark = "▲"
	yardstickMark = "†"
)

// rowLabels returns the cells of a row's problem and dimension.
func (j *judged) rowLabels(row Row) []table.Cell {
	labels := table.Texts(row.Problem, "")
	if row.Maximize && slices.ContainsFunc(j.Rows, func(other Row) bool { return !other.Maximize }) {
		labels[0].Mark = maximizedMark
	}
	if row.Dim > 0 {
		labels[1].Text = strconv.Itoa(row.Dim)
	}
	return labels
}

func (e entry) cell(row Row, numbers numberFormat) table.Cell {
	cell := table.Cell{Text: numbers.text(e.mean), Strong: e.best}
	if !math.IsNaN(e.stdDev) {
		cell.Text += " ± " + numbers.text(e.stdDev)
	}
	var marks []string
	switch mostRuns := slices.MaxFunc(row.Cells, func(a, b Cell) int { return a.runs() - b.runs() }).runs(); {
	case e.runs() == 0:
	case row.OverSuccesses:
		marks = append(marks, fmt.Sprintf("(%d/%d)", len(e.Values), e.runs()))
	case e.runs() < mostRuns:
		marks = append(marks, "("+format.Count(e.runs(), "run")+")")
	}
	if e.Failed > 0 {
		marks = append(marks, fmt.Sprintf("(%d failed)", e.Failed))
	}
	if e.Missing > 0 {
		marks = append(marks, fmt.Sprintf("(%d missing)", e.Missing))
	}
	cell.Mark = strings.TrimSpace(strings.Join(append(marks, string(e.sign)), " "))
	return cell
}

// footer returns a row that has a text for each contender.
func (j *judged) footer(label string, keys int, text func(algorithm int) string) []table.Cell {
	row := make([]table.Cell, keys+len(j.Algorithms))
	row[0].Text = label
	for _, a := range j.contenders {
		row[keys+a].Text = text(a)
	}
	return row
}

func (j *judged) signCounts(algorithm int) string {
	if algorithm == j.Control {
		return "control"
	}
	counts := map[sign]int{}
	for _, entries := range j.entries {
		counts[entries[algorithm].sign]++
	}
	return fmt.Sprintf("%d/%d/%d", counts[better], counts[similar], counts[worse])
}

func (j *judged) meanRank(algorithm int) string {
	return fmt.Sprintf("%.2f", j.rankSums[algorithm]/float64(j.rowsRanked))
}
