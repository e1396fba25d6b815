package pipeline

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/antbench/antbench/internal/analysis/baseline"
	"github.com/antbench/antbench/internal/experiment/spec"
	"github.com/antbench/antbench/results"
)

const (
	ownBaselineDir  = "results/baselines"
	ownBaselineFile = ownBaselineDir + "/baseline.json"
)

// A baselineFile is where a baseline is kept.
type baselineFile struct {
	fsys fs.FS // nil for the operating system's files
	file string
}

// locateBaseline falls back, with nothing named, on the project's own baseline:
// the clone's if there is one here, and otherwise the copy in the program.
func locateBaseline(file string, args []string) (baselineFile, error) {
	switch {
	case file != "":
		return baselineFile{file: file}, nil
	case len(args) > 1:
		return baselineFile{}, errors.New("a baseline of several specs needs a --file")
	case len(args) == 1 && isBundled(args[0]):
		return baselineFile{file: strings.ReplaceAll(strings.TrimSuffix(args[0], "/"), "/", "-") + ".baseline.json"}, nil
	case len(args) == 1:
		return baselineFile{file: strings.TrimSuffix(args[0], filepath.Ext(args[0])) + ".baseline.json"}, nil
	}
	if _, err := os.Stat(ownBaselineDir); err == nil {
		return baselineFile{file: ownBaselineFile}, nil
	}
	return baselineFile{results.FS(), strings.TrimPrefix(ownBaselineFile, "results/")}, nil
}

func ownBaselineSpecs() ([]*spec.Spec, error) {
	files, _ := filepath.Glob(ownBaselineDir + "/*.yaml") // the pattern is well formed
	if len(files) == 0 {
		return nil, errors.New("baseline save needs a spec, unless it runs in a clone of antbench")
	}
	return LoadNamed(files)
}

// reference says where a spec is, as seen from the baseline.
func (b baselineFile) reference(origin spec.Origin) string {
	if origin.FS != nil {
		return strings.TrimSuffix(origin.File, ".yaml")
	}
	dir, dirErr := filepath.Abs(filepath.Dir(b.file))
	file, fileErr := filepath.Abs(origin.File)
	if relative, err := filepath.Rel(dir, file); errors.Join(dirErr, fileErr, err) == nil {
		file = relative
	}
	return filepath.ToSlash(file)
}

// specsOf loads the specs that a baseline refers to.
func (b baselineFile) specsOf(saved []baseline.Experiment) ([]*spec.Spec, error) {
	var specs []*spec.Spec
	for _, e := range saved {
		if slices.Contains(BundledNames(), e.Spec) {
			bundled, err := LoadBundled([]string{e.Spec})
			if err != nil {
				return nil, err
			}
			specs = append(specs, bundled...)
			continue
		}
		s, err := spec.Load(b.fsys, spec.Origin{FS: b.fsys, File: b.file}.Resolve(e.Spec))
		if err != nil {
			return nil, err
		}
		specs = append(specs, s)
	}
	return specs, nil
}
