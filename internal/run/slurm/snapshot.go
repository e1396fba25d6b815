package slurm

import (
	"crypto/sha256"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"

	"github.com/antbench/antbench/internal/experiment/spec"
	"github.com/antbench/antbench/internal/output/atomicfile"
)

// A Snapshot holds copies of what queued jobs will read, so that the originals
// may change or vanish. Copies lie in folders named by their content: a later
// submission shares them and never alters them.
type Snapshot struct {
	Dir   string
	files []file
}

type file struct {
	path    string
	data    []byte
	program bool
}

// add takes files with relative paths, and returns the place of the first.
func (s *Snapshot) add(files ...file) string {
	hash := sha256.New()
	for _, f := range files {
		fmt.Fprintf(hash, "%q %x\n", f.path, sha256.Sum256(f.data))
	}
	dir := filepath.Join(s.Dir, fmt.Sprintf("%.8x", hash.Sum(nil)))
	for _, f := range files {
		s.files = append(s.files, file{filepath.Join(dir, f.path), f.data, f.program})
	}
	return filepath.Join(dir, files[0].path)
}

// AddProgram takes the running executable, and returns the path of its copy.
func (s *Snapshot) AddProgram() (string, error) {
	path, err := os.Executable()
	if err != nil {
		return "", err
	}
	data, err := os.ReadFile(path)
	return s.add(file{filepath.Base(path), data, true}), err
}

// AddPin takes a file that jobs must read where it is.
func (s *Snapshot) AddPin(path string) (Pin, error) {
	data, err := os.ReadFile(path)
	return Pin{path, s.add(file{path: filepath.Base(path), data: data})}, err
}

// AddSpec takes a spec and the files that it names relative to itself, and
// returns the path of the spec's copy.
func (s *Snapshot) AddSpec(original *spec.Spec) (string, error) {
	names := relativeFiles(original)
	copied := spec.Origin{File: filepath.Base(original.Origin.File)}
	for _, name := range names {
		for strings.HasPrefix(filepath.ToSlash(copied.Resolve(name)), "../") {
			copied.File = filepath.Join("_", copied.File) // deep enough that no ../ leads out
		}
	}
	files := []file{{path: copied.File, data: []byte(original.Origin.Text)}}
	for _, name := range names {
		data, err := os.ReadFile(original.Origin.Resolve(name))
		if errors.Is(err, fs.ErrNotExist) {
			continue // planning has found that the spec can do without it
		} else if err != nil {
			return "", err
		}
		files = append(files, file{path: copied.Resolve(name), data: data})
	}
	return s.add(files...), nil
}

func relativeFiles(s *spec.Spec) []string {
	names := s.DataFiles()
	if s.Published != nil {
		names = append(names, s.Published.File...)
	}
	slices.Sort(names)
	return slices.DeleteFunc(slices.Compact(names), filepath.IsAbs)
}

// Write makes the copies that are not there yet. It replaces none, since on NFS
// that would take a program from under the tasks that are running it.
func (s *Snapshot) Write() error {
	for _, f := range s.files {
		_, err := os.Stat(f.path)
		if errors.Is(err, fs.ErrNotExist) {
			err = atomicfile.Write(f.path, f.data)
		}
		if err == nil && f.program {
			err = makeExecutable(f.path)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

func makeExecutable(path string) error {
	if _, err := exec.LookPath(path); err == nil {
		return nil // it may be another user's
	}
	if err := os.Chmod(path, 0o755); err != nil {
		return err
	}
	if _, err := exec.LookPath(path); err != nil {
		return fmt.Errorf("tasks could not start %s; choose an output folder on a file system that allows programs", path)
	}
	return nil
}
