package report

import (
	"fmt"
	"io"
	"net/url"
	"path"
	"path/filepath"
	"slices"

	"github.com/antbench/antbench/internal/analysis/margin"
	"github.com/antbench/antbench/internal/analysis/scoreboard"
	"github.com/antbench/antbench/internal/experiment/study"
	"github.com/antbench/antbench/internal/output/atomicfile"
	"github.com/antbench/antbench/internal/output/table"
	"github.com/antbench/antbench/internal/run/record"
)

const frontSet atomicfile.Set = ".antbench-front"

// frontView is what index.html shows.
type frontView struct {
	Checked     Checked
	Differences []string
	// Papers have recorded verdicts. Others are the experiments that do not.
	Papers []paperView
	Others []overview

	Scores  []scoreRow
	Numbers *table.Table
	Sound   string
}

func (v frontView) Shortfall() string { return shortfallSentences(v.Papers) }

// A paperView is those of a paper's recorded experiments that a report has.
type paperView struct {
	record.Paper
	Shown []overview
	Score scoreboard.Score
}

// A scoreRow is a line of the scoreboard.
type scoreRow struct {
	Label, Link string
	Claims      map[margin.Outcome]int
}

// WriteIndex writes the front page over those of the studies that have a report
// below out, and returns its path. It says where an edited one is kept.
func WriteIndex(out string, studies []*study.Study, checked Checked) (file string, kept []string, err error) {
	var overviews []overview
	for _, s := range studies {
		if o, err := readOverview(filepath.Join(out, filepath.FromSlash(s.Name))); err == nil {
			overviews = append(overviews, o)
		}
	}
	view := frontView{Checked: checked, Differences: checked.firstDifferences(), Numbers: NumbersTable(), Sound: soundSentence(checked.Papers)}
	view.Papers, view.Others = byPaper(checked.Papers, overviews)
	for _, paper := range view.Papers {
		view.add(paper.Label(paper.Authors), "#"+paper.Name, paper.Score)
	}
	for _, o := range view.Others {
		view.add(o.Name+" (made here)", link(o.Name, "index.html"), o.Score)
	}
	file = frontPage(out)
	if err := checkFrontPage(out); err != nil {
		return file, nil, err
	}
	folder := atomicfile.OpenFolder(out, frontSet, "index.html")
	folder.Render("index.html", func(w io.Writer) error { return execute(w, "index.html", view) })
	err = folder.Close()
	return file, folder.Kept(), err
}

// link returns the address of an experiment's file, from the front page.
func link(experiment, file string) string { return (&url.URL{Path: experiment + "/" + file}).String() }

// byPaper sorts the experiments with recorded verdicts into their papers, and returns the others apart.
func byPaper(all []record.Paper, overviews []overview) (papers []paperView, others []overview) {
	others = slices.Clone(overviews)
	for _, paper := range all {
		view := paperView{Paper: paper}
		for _, name := range paper.Experiments {
			i := slices.IndexFunc(others, func(o overview) bool { return o.Recorded != nil && o.Name == path.Join(paper.Name, name) })
			if i >= 0 {
				view.Shown = append(view.Shown, others[i])
				view.Score.Add(others[i].Recorded.Score)
				others = slices.Delete(others, i, i+1)
			}
		}
		if len(view.Shown) > 0 {
			papers = append(papers, view)
		}
	}
	return papers, others
}

func (v *frontView) add(label, address string, s scoreboard.Score) {
	if AddNumbers(v.Numbers, label, s); len(s.Claims) > 0 {
		v.Scores = append(v.Scores, scoreRow{label, address, s.Claims})
	}
}

// Label adds to a name of the paper that the report has only some of its experiments, if so.
func (p paperView) Label(name string) string {
	if len(p.Shown) == len(p.Experiments) {
		return name
	}
	return fmt.Sprintf("%s (%d of %d experiments)", name, len(p.Shown), len(p.Experiments))
}

// Sentences returns the paper's summary, if the report shows the record that it was written for.
func (p paperView) Sentences() string {
	if len(p.Shown) < len(p.Experiments) || ScoreLine(p.Score) != p.Paper.Score {
		return ""
	}
	return p.Summary
}

// A frontFigure is a figure as the front page refers to it.
type frontFigure struct{ Address, Experiment, Caption string }

// MainFigure returns the paper's own figure or, failing that, the first that a browser can show.
func (p paperView) MainFigure() *frontFigure {
	var found *frontFigure
	for _, o := range p.Shown {
		for _, f := range o.Recorded.Drawn {
			if f.Shown != "" && (found == nil || path.Join(path.Base(o.Name), f.Name) == p.Figure) {
				found = &frontFigure{link(o.Name, f.Shown), o.Title, f.Caption}
			}
		}
	}
	return found
}
