package report

import (
	"embed"
	"fmt"
	"html/template"
	"io"
	"maps"
	"slices"
	"strings"

	"github.com/antbench/antbench/internal/analysis/scoreboard"
	"github.com/antbench/antbench/internal/analysis/verdict"
	"github.com/antbench/antbench/internal/output/format"
	"github.com/antbench/antbench/internal/output/table"
)

//go:embed templates
var templateFiles embed.FS

func execute(w io.Writer, name string, data any) error {
	templates, err := template.New(name).Funcs(template.FuncMap{
		"link":     func(experiment string) string { return link(experiment, "index.html") },
		"isOurs":   scoreboard.IsOurs,
		"verdicts": func() []verdict.Verdict { return verdict.All },
		"mark":     verdict.Verdict.Mark,
		"meaning":  func(v verdict.Verdict) string { return meanings[v] },
	}).ParseFS(templateFiles, "templates/*")
	if err != nil {
		return err
	}
	var page strings.Builder
	if err := templates.Execute(&page, data); err != nil {
		return err
	}
	_, err = io.WriteString(w, format.Visible(page.String()))
	return err
}

// experimentView is what experiment.html shows.
type experimentView struct {
	*page
	Overview         overview
	Home             string
	Judging          bool
	Results, NotRun  *table.Table
	Ranges           *table.Table
	Verdicts         *table.Table
	Audit            *table.Table
	ReadingsTables   []*table.Table
	Tests            []*table.Table
	ERT              *table.Table
	Fits             *table.Table
	Figures          []drawnFigure
	Notes            []string
	Settings         *table.Table
	Machines         *table.Table
	Failures, Absent []string
	Record           *recordView
}

func (p *page) writeHTML(w io.Writer) error {
	view := experimentView{
		page:           p,
		Overview:       p.overview(),
		Home:           strings.Repeat("../", strings.Count(p.Study.Name, "/")+1) + "index.html",
		Judging:        p.hasPrinted(),
		Verdicts:       p.verdictsTable(),
		Audit:          auditTable(p.Study),
		Tests:          p.testTables(),
		Fits:           p.explanationsTable(),
		ReadingsTables: p.readingsTables(),
		Figures:        p.drawn,
		Notes:          p.notes,
		Settings:       p.settingsTable(),
		Machines:       p.machinesTable(),
		ERT:            p.ertTable(),
		Failures:       p.failures(),
		Results:        p.resultsTable(),
		NotRun:         p.notRunTable(),
		Ranges:         p.rangesTable(),
		Absent:         p.absences(),
		Record:         p.recordView(),
	}
	return execute(w, "experiment.html", view)
}

// absences counts the cells that were not run, by reason.
func (p *page) absences() []string {
	cells := map[string]int{}
	for _, row := range p.Study.Cells {
		for _, cell := range row {
			if cell.Skipped != "" {
				cells[cell.Skipped]++
			}
		}
	}
	var lines []string
	for _, reason := range slices.Sorted(maps.Keys(cells)) {
		lines = append(lines, format.Count(cells[reason], "cell")+": "+reason)
	}
	return lines
}

func (p *page) failures() []string {
	var lines []string
	p.eachCell(func(r, c int, _ []string) {
		if runs := p.Runs[r][c]; len(runs.Failed) > 0 && p.Study.Rows[r].MeanOf == nil {
			lines = append(lines, fmt.Sprintf("%s on %s: %d of %d failed, run %d with: %s",
				p.Label(c), p.Study.Rows[r], len(runs.Failed), runs.Runs, runs.Failed[0].Number, runs.Failed[0].Cause))
		}
	})
	return lines
}
