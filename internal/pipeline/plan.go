package pipeline

import (
	"fmt"
	"strings"

	"github.com/antbench/antbench/internal/experiment/plan"
	"github.com/antbench/antbench/internal/experiment/spec"
	"github.com/antbench/antbench/internal/input/catalog"
	"github.com/antbench/antbench/internal/output/table"
	"github.com/antbench/antbench/internal/plugin/external"
	"github.com/antbench/antbench/internal/report"
)

// A Request names the experiments of a command, and the part of them to run.
type Request struct {
	Specs     []*spec.Spec
	Selection plan.Selection
	Data      string // the data folder; empty for the default
	AllowExec bool   // specs may start the programs that they name
	DryRun    bool   // nothing is written, and no program is started
}

// plan checks all specs, before anything runs. It leaves out the experiments of
// which nothing is selected.
func (p Pipeline) plan(r Request) ([]*plan.Plan, error) {
	library := r.library()
	files := map[string]string{} // by the report's folder
	var all, selected []*plan.Plan
	for _, s := range r.Specs {
		planned, err := plan.New(s, r.Selection, library)
		if err != nil {
			return nil, err
		}
		folder := strings.ToLower(planned.Study.Name) // some file systems ignore case
		if other, taken := files[folder]; taken {
			return nil, s.Key("name").Errorf("the name %q is taken by %s", planned.Study.Name, other)
		}
		files[folder] = s.Origin.File
		all = append(all, planned)
		if planned.Selected() {
			selected = append(selected, planned)
			p.showWhatWasRead(planned)
		}
	}
	return selected, r.Selection.Check(all)
}

func (p Pipeline) showWhatWasRead(planned *plan.Plan) {
	for _, file := range planned.Study.FilesRead() {
		fmt.Fprintln(p.Stderr, "read", table.OneLine(file))
	}
	p.Warn(planned.Warnings)
}

func (r Request) library() *plan.Library {
	library := plan.NewLibrary(catalog.Dir(r.Data))
	library.Programs = external.Host{Allow: r.AllowExec, Idle: r.DryRun}
	return library
}

// Audit lists the printed numbers of some specs that cannot be right.
func (p Pipeline) Audit(specs []*spec.Spec, data string) error {
	library := Request{Data: data, DryRun: true}.library()
	for _, s := range specs {
		planned, err := plan.New(s, plan.Selection{Scale: plan.Quick}, library)
		if err != nil {
			return err
		}
		p.Warn(planned.Warnings)
		report.SummariseAudit(p.Stdout, planned.Study)
	}
	return nil
}
