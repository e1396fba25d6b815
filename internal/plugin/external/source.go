package external

import (
	"cmp"
	"crypto/sha256"
	"encoding/hex"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
)

// A source is a file as it was when the runs were planned.
type source struct {
	path string
	info fs.FileInfo
	sum  [sha256.Size]byte
}

// ReadSources notes the content of an admitted program's sources.
func (h *Host) ReadSources(p *Program) (err error) {
	p.sources = make([]source, len(p.Source))
	for i, name := range p.Source {
		if p.sources[i], err = h.source(p.resolve(name)); err != nil {
			return fmt.Errorf("source %.200q: %w", name, cmp.Or(errors.Unwrap(err), err))
		}
	}
	return nil
}

func (h *Host) source(path string) (source, error) {
	if s, ok := h.sources[path]; ok {
		return s, nil
	}
	s, err := readSource(path)
	if err != nil {
		return s, err
	}
	if h.sources == nil {
		h.sources = map[string]source{}
	}
	h.sources[path] = s
	return s, nil
}

func readSource(path string) (source, error) {
	info, err := os.Stat(path)
	if err != nil {
		return source{}, err
	}
	if !info.Mode().IsRegular() {
		return source{}, errors.New("not a plain file; name each file")
	}
	file, err := os.Open(path)
	if err != nil {
		return source{}, err
	}
	defer file.Close() //nolint:errcheck // nothing was written
	hash := sha256.New()
	_, err = io.Copy(hash, file)
	return source{path, info, [sha256.Size]byte(hash.Sum(nil))}, err
}

func (s source) changed() bool {
	if info, err := os.Stat(s.path); err == nil && info.Size() == s.info.Size() && info.ModTime().Equal(s.info.ModTime()) {
		return false
	}
	now, err := readSource(s.path)
	return err != nil || now.sum != s.sum
}

// checkSources keeps the results of an edited program from being stored as the old one's.
func (p *Program) checkSources() error {
	for i, s := range p.sources {
		if s.changed() {
			return fmt.Errorf("%s has changed since the runs were planned", p.Source[i])
		}
	}
	return nil
}

// SourceDigest identifies the content of the sources. It is empty if there are none.
func (p *Program) SourceDigest() string {
	if len(p.sources) == 0 {
		return ""
	}
	var sums []byte
	for _, s := range p.sources {
		sums = append(sums, s.sum[:]...)
	}
	sum := sha256.Sum256(sums)
	return hex.EncodeToString(sum[:12])
}
