package plan

import (
	"cmp"
	"crypto/sha256"
	"encoding/hex"
	"fmt"
	"path/filepath"
	"slices"

	"github.com/antbench/antbench/internal/experiment/spec"
	"github.com/antbench/antbench/internal/plugin/external"
)

// admit prepares a program, and reports a fault where the spec gives the key.
func (p *planner) admit(program *external.Program, entry spec.Position, given []setting) error {
	at := func(key string) spec.Position {
		if s := lastSetting(given, key); s != nil {
			return s.Position
		}
		return entry
	}
	host := &p.library.Programs
	if err := host.Admit(program, filepath.Dir(p.spec.Origin.File)); err != nil {
		return at("command").Wrap(err)
	}
	if host.Unchecked {
		return nil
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

// withSources writes an identity with the digest of its program's sources, if any.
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
