package plan

import (
	"cmp"
	"crypto/sha256"
	"encoding/hex"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"github.com/antbench/antbench/internal/experiment/spec"
	"github.com/antbench/antbench/internal/experiment/study"
	"github.com/antbench/antbench/internal/plugin/external"
)

// admit prepares a program, and reports a fault where the spec gives the key.
func (p *planner) admit(program *external.Program, at func(key string) spec.Position) error {
	host := &p.library.Programs
	if err := host.Admit(program, filepath.Dir(p.spec.Origin.File)); err != nil {
		return at("command").Wrap(err)
	}
	if len(program.Source) == 0 {
		p.warnOnce(at("command").Errorf("no source is named, so stored runs will be kept even if the program changes"))
	}
	if host.Idle {
		p.warnOnce(at("command").Errorf("a dry run starts no program, so the estimate leaves out this one's runs"))
	}
	return at("source").Wrap(host.ReadSources(program))
}

func (p *planner) warnOnce(warning error) {
	if !slices.ContainsFunc(p.Warnings, func(w error) bool { return w.Error() == warning.Error() }) {
		p.Warnings = append(p.Warnings, warning)
	}
}

// admitObjective gives the row of an external problem its program.
func (p *planner) admitObjective(r *row) error {
	if slices.ContainsFunc(p.spec.Figures, func(f spec.Figure) bool {
		return f.Name == string(study.Landscape) && r.shownIn(f)
	}) {
		return r.entry.Errorf("the landscape of an external problem cannot be drawn; give that figure other problems")
	}
	e := r.entry
	objective := &external.Objective{Maximize: e.Maximize, Optimum: e.Optimum}
	objective.Program = external.Program{Command: e.Command, Source: e.Source, Timeout: e.Timeout}
	for _, option := range e.Options {
		objective.Options.Set(option.Name, option.Value)
	}
	err := p.admit(&objective.Program, e.Key)
	r.settings.Data, r.sources = objective, objective.SourceDigest()
	return err
}

// setOption reports whether a setting is an external algorithm's own, and if so sets it.
func (c column) setOption(s setting) (bool, error) {
	algorithm, ok := c.algorithm.(*external.Algorithm)
	if ok && s.Name == "options" {
		return true, s.Errorf("options takes keys with values, such as {step: 0.1}; sweep one as options.step")
	}
	name, isOption := strings.CutPrefix(s.Name, spec.OptionPrefix)
	if ok && isOption {
		algorithm.Options.Set(name, s.Value)
	}
	return ok && isOption, nil
}

// at returns where the setting in force gives a parameter, or else the column's entry.
func (c column) at(name string) spec.Position {
	for _, s := range slices.Backward(c.given) {
		if s.Name == name {
			return s.Position
		}
	}
	return c.entry
}

// withSources spells an identity with the digest of its program's sources, if any.
func withSources(i identity, digest string) string {
	if digest == "" {
		return i.String()
	}
	return i.String() + " source=" + digest
}

// keyWithSources treats sources like a revision: they change a batch's key but
// not its seeds, so an edit that changes no behaviour changes no result.
func keyWithSources(key, algorithm, problem string) string {
	if cmp.Or(algorithm, problem) == "" {
		return key
	}
	sum := sha256.Sum256(fmt.Appendf(nil, "%s\nsources %q %q\n", key, algorithm, problem))
	return hex.EncodeToString(sum[:len(key)/2])
}
