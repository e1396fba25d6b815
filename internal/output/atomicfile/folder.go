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

// listFile names, one to a line, the files of its folder that antbench wrote.
const listFile = ".antbench-files"

// A Folder receives one set of output files, such as a report, in place of the
// previous set. It replaces and removes only files that antbench wrote.
//
// A file that cannot be written does not stop the others: [Folder.Close] returns
// all the errors. Names are relative and use slashes. A Folder is safe for
// concurrent use.
type Folder struct {
	dir string

	mu      sync.Mutex
	own     map[string]string // by the name in lower case, because some file systems ignore case
	written map[string]bool
	errs    []error
}

// OpenFolder reads which files of a folder antbench wrote. It changes nothing,
// and the folder need not exist.
//
// Version 0.1.0 kept no list. The caller recognises that version's files by
// their content, and passes their names as unlisted.
func OpenFolder(dir string, unlisted ...string) *Folder {
	f := &Folder{dir: dir, own: map[string]string{}, written: map[string]bool{}}
	list, _ := os.ReadFile(f.path(listFile)) // without a list, no file is replaced
	listed := strings.FieldsFunc(string(list), func(r rune) bool { return r == '\n' || r == '\r' })
	for _, name := range slices.Concat(unlisted, listed) {
		if filepath.IsLocal(name) {
			f.own[strings.ToLower(name)] = name
		}
	}
	return f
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
		return true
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
	if err := os.MkdirAll(f.dir, 0o777); err != nil {
		return err
	}
	list, err := os.OpenFile(f.path(listFile), os.O_WRONLY|os.O_APPEND|os.O_CREATE, 0o666)
	if err != nil {
		return err
	}
	_, err = list.WriteString(name + "\n")
	return errors.Join(err, list.Close())
}

// Close removes the files of the previous set that were not written again, and
// returns the errors of all the files.
func (f *Folder) Close() error {
	f.mu.Lock()
	defer f.mu.Unlock()
	var list strings.Builder
	for _, name := range slices.Sorted(maps.Values(f.own)) {
		if !f.written[name] {
			err := f.remove(name)
			if err == nil {
				continue
			}
			f.errs = append(f.errs, err)
		}
		list.WriteString(name + "\n")
	}
	if len(f.own) > 0 {
		f.errs = append(f.errs, Write(f.path(listFile), []byte(list.String())))
	}
	return summary(f.errs)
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
