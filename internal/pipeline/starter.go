package pipeline

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"github.com/antbench/antbench/internal/experiment/spec"
	"github.com/antbench/antbench/internal/plugin/external/python"
)

// WriteStarter writes a commented spec that runs as it stands.
func (p Pipeline) WriteStarter(path string) error {
	if err := createFile(path, spec.Starter); err != nil {
		return err
	}
	fmt.Fprintf(p.Stdout, "Wrote %s. Next: antbench run %[1]s\n", path)
	return nil
}

// WritePythonStarter writes a spec, an algorithm in Python that it runs, and
// antbench.py. The studies of one folder share their antbench.py.
func (p Pipeline) WritePythonStarter(path string) error {
	dir, name := filepath.Split(path)
	exampleName := python.ExampleName(strings.TrimSuffix(name, filepath.Ext(name)))
	example, library := filepath.Join(dir, exampleName), filepath.Join(dir, python.LibraryName)
	if name == python.LibraryName {
		return fmt.Errorf("%s is the library's name; give the spec's, such as study.yaml", name)
	}
	if _, err := os.Lstat(example); err == nil {
		return fmt.Errorf("%s %w", example, errExists)
	}
	if err := createFile(path, python.Spec(exampleName)); err != nil {
		return err
	}
	if err := createFile(example, python.Example); err != nil {
		return err
	}
	written := fmt.Sprintf("%s, %s and %s", path, example, library)
	if err := createFile(library, python.Library); errors.Is(err, errExists) {
		written = path + " and " + example
		if old, _ := os.ReadFile(library); string(old) != python.Library { // one that cannot be read differs too
			p.Warn([]error{fmt.Errorf("%w, though it differs from this release's", err)})
		}
	} else if err != nil {
		return err
	}
	fmt.Fprintf(p.Stdout, "Wrote %s. Next: antbench run %s --allow-exec\n", written, path)
	return nil
}

var errExists = errors.New("exists, and is left as it is")

// createFile writes a file that must not exist yet.
func createFile(path, content string) error {
	if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
		return err
	}
	file, err := os.OpenFile(path, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if errors.Is(err, fs.ErrExist) {
		return fmt.Errorf("%s %w", path, errExists)
	} else if err != nil {
		return err
	}
	_, err = file.WriteString(content)
	return Failed(errors.Join(err, file.Close()))
}
