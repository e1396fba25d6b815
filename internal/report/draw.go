package report

import (
	"bytes"
	"encoding/base64"
	"fmt"
	"html/template"

	"golang.org/x/sync/errgroup"

	"github.com/antbench/antbench/internal/output/atomicfile"
	"github.com/antbench/antbench/internal/report/figures"
	"github.com/antbench/antbench/plots"
)

// A drawnFigure is a figure as the page refers to it.
type drawnFigure struct {
	Name    string       `json:"name"`
	Caption string       `json:"caption"`
	Files   []figureFile `json:"files"`
	// A browser shows no PDF as an image. If there is no other file, the page holds an SVG itself.
	Shown  string       `json:"shown,omitempty"`
	Inline template.URL `json:"-"`
}

type figureFile struct {
	Name   string       `json:"name"`
	Format plots.Format `json:"format"`
}

// drawFigures drops a figure that cannot be drawn and says so, since the
// tables are worth having without it. The files' names start with the prefix.
func (p *page) drawFigures(folder *atomicfile.Folder, prefix string, formats []plots.Format, workers int) {
	var group errgroup.Group
	group.SetLimit(workers)
	drawn, errs := make([]drawnFigure, len(p.figures)), make([]error, len(p.figures))
	for i, f := range p.figures {
		group.Go(func() error {
			drawn[i], errs[i] = drawFigure(folder, prefix, f, formats)
			return nil
		})
	}
	_ = group.Wait() // the folder keeps the errors of writing
	for i, err := range errs {
		if err != nil {
			p.notes = append(p.notes, fmt.Sprintf("%s could not be drawn: %v.", p.figures[i].Name, err))
		} else {
			p.drawn = append(p.drawn, drawn[i])
		}
	}
}

func drawFigure(folder *atomicfile.Folder, prefix string, f figures.Figure, formats []plots.Format) (drawnFigure, error) {
	drawn := drawnFigure{Name: f.Name, Caption: f.Caption}
	for _, format := range formats {
		var content bytes.Buffer
		if err := plots.Write(&content, f.Plot, format); err != nil {
			return drawn, err
		}
		name := prefix + f.Name + "." + string(format)
		folder.Write(name, content.Bytes())
		drawn.Files = append(drawn.Files, figureFile{name, format})
		if drawn.Shown == "" && format != plots.PDF {
			drawn.Shown = name
		}
	}
	if drawn.Shown != "" {
		return drawn, nil
	}
	var svg bytes.Buffer
	err := plots.Write(&svg, f.Plot, plots.SVG)
	drawn.Inline = template.URL("data:image/svg+xml;base64," + base64.StdEncoding.EncodeToString(svg.Bytes()))
	return drawn, err
}
