package atomicfile

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"maps"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"
	"sync"
)

// A Set is a kind of output. Each lists its files, one to a line, in a hidden file
// of this name. Sets of different kinds can therefore share a folder.
type Set string

// The kinds of output.
const (
	Report     Set = ".antbench-report"
	Comparison Set = ".antbench-comparison"
	Export     Set = ".antbench-export"
)

// A Folder receives one set of output files, such as a report, in place of the
// previous set. It replaces and removes only files that antbench wrote.
//
// A file that cannot be written does not stop the others: [Folder.Close] returns
// all the errors. Names are relative and use slashes. A Folder is safe for
// concurrent use.
type Folder struct {
	dir  string
	list string // its path

	mu      sync.Mutex
	own     map[string]string // by the name in lower case, because some file systems ignore case
	listed  bool              // the list exists
	written map[string]bool
	errs    []error
}

// OpenFolder reads which files of a folder antbench wrote. It changes nothing,
// and the folder need not exist.
//
// Version 0.1.0 kept no list. The caller recognises that version's files by
// their content, and passes their names as unlisted. They count only if there is no list.
func OpenFolder(dir string, set Set, unlisted ...string) *Folder {
	f := &Folder{dir: dir, list: filepath.Join(dir, string(set)), own: map[string]string{}, written: map[string]bool{}}
	names, listed := f.readList()
	if f.listed = listed; !listed {
		names = unlisted
	}
	for _, name := range names {
		if filepath.IsLocal(name) {
			f.own[strings.ToLower(name)] = name
		}
	}
	return f
}

func (f *Folder) readList() (names []string, exists bool) {
	list, err := os.ReadFile(f.list)
	return strings.FieldsFunc(string(list), func(r rune) bool { return r == '\n' || r == '\r' }), err == nil
}

// Foreign returns the error for a file that is in the way, and that antbench did not write.
func Foreign(path string) error {
	return fmt.Errorf("%s was not written by antbench, so it is not replaced; move it, or choose another folder", path)
}

// Check returns an error if writing one of the named files would be refused.
func (f *Folder) Check(names ...string) error {
	f.mu.Lock()
	defer f.mu.Unlock()
	for _, name := range names {
		if f.isForeign(name) {
			return Foreign(f.path(name))
		}
	}
	return nil
}

func (f *Folder) isForeign(name string) bool {
	existing, err := os.Lstat(f.path(name))
	if err != nil {
		return false
	}
	ownName, listed := f.own[strings.ToLower(name)]
	if !listed {
		latest, _ := f.readList() // another command may be writing the same set
		return !slices.Contains(latest, name)
	}
	own, err := os.Lstat(f.path(ownName))
	return err != nil || ownName != name && !os.SameFile(existing, own)
}

// Write writes one file.
func (f *Folder) Write(name string, data []byte) {
	f.Render(name, func(w io.Writer) error {
		_, err := w.Write(data)
		return err
	})
}

// Render writes one file after write has made its whole content.
func (f *Folder) Render(name string, write func(io.Writer) error) {
	content, err := render(f.path(name), write)

	f.mu.Lock()
	defer f.mu.Unlock()
	if err == nil {
		err = f.addToList(name)
	}
	if err == nil {
		f.written[name] = true
		err = Write(f.path(name), content)
	}
	if err != nil {
		f.errs = append(f.errs, err)
	}
}

// addToList comes before the file is written, so that an interruption leaves no file unlisted.
func (f *Folder) addToList(name string) error {
	if f.isForeign(name) {
		return Foreign(f.path(name))
	}
	previous, listed := f.own[strings.ToLower(name)]
	if previous == name {
		return nil
	}
	if listed && !f.written[previous] { // the two differ only in case
		if err := f.remove(previous); err != nil {
			return err
		}
	}
	f.own[strings.ToLower(name)] = name
	added := []string{name}
	if !f.listed {
		added = slices.Sorted(maps.Values(f.own))
	}
	// Appending keeps what another command has listed meanwhile.
	if err := os.MkdirAll(f.dir, 0o777); err != nil {
		return err
	}
	list, err := os.OpenFile(f.list, os.O_WRONLY|os.O_APPEND|os.O_CREATE, 0o666)
	if err != nil {
		return err
	}
	f.listed = true
	_, err = list.WriteString(strings.Join(added, "\n") + "\n")
	return errors.Join(err, list.Close())
}

// Close removes the files of the previous set that were not written again, and
// returns the errors of all the files.
func (f *Folder) Close() error {
	f.mu.Lock()
	defer f.mu.Unlock()
	for _, key := range slices.Sorted(maps.Keys(f.own)) {
		if f.written[f.own[key]] {
			continue
		}
		if err := f.remove(f.own[key]); err != nil {
			f.errs = append(f.errs, err)
		} else {
			delete(f.own, key)
		}
	}
	if f.listed || len(f.own) > 0 {
		f.errs = append(f.errs, f.writeList())
	}
	return summary(f.errs)
}

func (f *Folder) writeList() error {
	names := slices.Sorted(maps.Values(f.own))
	err := Write(f.list, []byte(strings.Join(names, "\n")+"\n"))
	f.listed = f.listed || err == nil
	return err
}

// remove deletes a file, and the subfolders that this leaves empty.
func (f *Folder) remove(name string) error {
	root, err := os.OpenRoot(f.dir) // a list from elsewhere must not reach outside through a link
	if err == nil {
		defer root.Close() //nolint:errcheck // it is not written to
		err = root.Remove(name)
	}
	if errors.Is(err, fs.ErrNotExist) {
		return nil
	}
	if err != nil {
		return fmt.Errorf("removing the outdated %s: %w", f.path(name), errors.Unwrap(err))
	}
	for dir := path.Dir(name); dir != "."; dir = path.Dir(dir) {
		if info, err := root.Lstat(dir); err != nil || !info.IsDir() || root.Remove(dir) != nil {
			break
		}
	}
	return nil //nolint:nilerr // a subfolder that is still in use stays
}

func (f *Folder) path(name string) string { return filepath.Join(f.dir, filepath.FromSlash(name)) }

// summary joins the first few different errors, because a full disk fails every file.
func summary(errs []error) error {
	const most = 5
	errs = slices.DeleteFunc(errs, func(err error) bool { return err == nil })
	errs = slices.CompactFunc(errs, func(a, b error) bool { return a.Error() == b.Error() })
	if len(errs) > most {
		errs = append(errs[:most], fmt.Errorf("%d more files could not be written", len(errs)-most))
	}
	return errors.Join(errs...)
}
