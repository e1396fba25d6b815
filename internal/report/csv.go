package report

import (
	"cmp"
	"encoding/csv"
	"io"
	"slices"
	"strconv"
	"strings"

	"github.com/antbench/antbench/internal/analysis/cells"

	"github.com/antbench/antbench/internal/analysis/verdict"
	"github.com/antbench/antbench/internal/experiment/metric"
	"github.com/antbench/antbench/internal/output/format"
)

// eachCell visits the cells by problem, dimension and label, whatever their
// order in the spec.
func (p *page) eachCell(visit func(r, c int, key []string)) {
	rows, columns := p.Study.Rows, p.Study.Columns
	byLabel := order(len(columns), func(a, b int) int { return strings.Compare(columns[a].Label, columns[b].Label) })
	for _, r := range order(len(rows), func(a, b int) int {
		return cmp.Or(strings.Compare(rows[a].Problem, rows[b].Problem), cmp.Compare(rows[a].Dim, rows[b].Dim))
	}) {
		for _, c := range byLabel {
			visit(r, c, []string{format.Guarded(rows[r].Problem), dimText(rows[r].Dim), format.Guarded(columns[c].Label)})
		}
	}
}

func indices(n int) []int {
	all := make([]int, n)
	for i := range all {
		all[i] = i
	}
	return all
}

// order returns the indices below n, sorted.
func order(n int, compare func(a, b int) int) []int {
	return slices.SortedStableFunc(slices.Values(indices(n)), compare)
}

// A sheet writes CSV rows, each given in parts. It reports any error on close.
type sheet struct{ *csv.Writer }

func newSheet(w io.Writer, header string, further ...string) sheet {
	s := sheet{csv.NewWriter(w)}
	s.add(strings.Split(header, ","), further)
	return s
}

func (s sheet) add(parts ...[]string) {
	row := slices.Concat(parts...)
	for i, cell := range row {
		row[i] = format.Visible(cell)
	}
	_ = s.Write(row)
}

func (s sheet) close() error {
	s.Flush()
	return s.Error()
}

// judged returns the columns count, value, low, high, published and verdict.
func judged(j cells.Judgement, count int) []string {
	var value, low, high, published string
	if j.Measured {
		value = format.Exact(j.Value)
	}
	if j.Forecast != nil && j.Forecast.Runs > 1 {
		low, high = format.Exact(j.Forecast.Low), format.Exact(j.Forecast.High)
	}
	if j.Printed.Legible {
		published = j.Printed.Text
	}
	return []string{strconv.Itoa(count), value, low, high, published, string(j.Verdict)}
}

func (p *page) writeCells(w io.Writer) error {
	s := newSheet(w, "problem,dim,algorithm,metric,runs,value,low,high,published,verdict,explained_by,note")
	byName := order(len(p.Tables), func(a, b int) int { return strings.Compare(p.Study.Metrics[a], p.Study.Metrics[b]) })
	p.eachCell(func(r, c int, key []string) {
		for _, t := range byName {
			cell, name := p.Tables[t].Cells[r][c], p.Study.Metrics[t]
			if name == metric.MeanBest && p.Study.Rows[r].MeanOf != nil {
				name = metric.MeanOverFunctions
			}
			s.add(key, []string{format.Guarded(name)}, judged(cell.Judgement, cell.Runs), []string{format.Guarded(strings.Join(cell.ExplainedBy, "; ")), format.Guarded(cell.Note)})
		}
	})
	return s.close()
}

func writeSorted(w io.Writer, header string, rows [][]string) error {
	s := newSheet(w, header)
	for _, row := range slices.SortedFunc(slices.Values(rows), slices.Compare) {
		s.add(row)
	}
	return s.close()
}

func (p *page) writeClaims(w io.Writer) error {
	var rows [][]string
	for i, claim := range p.Claims {
		rows = append(rows, []string{format.Guarded(claim.Text), string(claim.Verdict), format.Guarded(claim.Evidence), p.dependsOn(i), p.recorded(i)})
	}
	return writeSorted(w, "claim,verdict,evidence,depends_on,recorded", rows)
}

// portableDigits are those of an approximate p-value that no processor changes.
const portableDigits = 8

func (p *page) writeSummary(w io.Writer) error {
	var rows [][]string
	for _, s := range p.Summaries {
		key := []string{format.Guarded(p.Label(s.Column)), "", s.Metric}
		if s.Pairwise {
			key[1] = format.Guarded(p.Label(p.Study.Control))
		}
		if s.Metric == metric.P && s.Forecast != nil {
			s.Forecast = &verdict.Forecast{Runs: s.Forecast.Runs, Low: format.Rounded(s.Forecast.Low, portableDigits), High: format.Rounded(s.Forecast.High, portableDigits)}
		}
		s.Value = format.Rounded(s.Value, portableDigits)
		rows = append(rows, slices.Concat(key, judged(s.Judgement, s.Rows), []string{format.Guarded(s.Note)}))
	}
	return writeSorted(w, "algorithm,control,metric,rows,value,low,high,published,verdict,note", rows)
}

func (p *page) writeExplanations(w io.Writer) error {
	lines := map[[2]int][][]string{}
	for _, e := range p.Explanations {
		for _, a := range e.Cells {
			cell := [2]int{a.Row, a.Column}
			lines[cell] = append(lines[cell], slices.Concat(
				[]string{p.Study.Metrics[a.Table], format.Guarded(e.Name), format.Guarded(a.Variant)}, judged(a.Judgement, a.Done)))
		}
	}
	s := newSheet(w, "problem,dim,algorithm,metric,explanation,variant,runs,value,low,high,published,verdict")
	p.eachCell(func(r, c int, key []string) {
		for _, line := range slices.SortedFunc(slices.Values(lines[[2]int{r, c}]), slices.Compare) {
			s.add(key, line)
		}
	})
	return s.close()
}
