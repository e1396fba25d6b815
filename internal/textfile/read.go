// Package textfile reads text as editors and spreadsheets save it, and reports faults by file and line.
package textfile

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
)

// Read returns the named file as UTF-8 with LF line ends. A nil fsys means the operating system's files.
//
// The file may be in UTF-8, UTF-16 or, given a byte-order mark, UTF-32; any other text is taken for
// Windows-1252. Folders, binary files and files of more than limit bytes are refused.
// Every error is an [*Error], and that of an absent file matches [fs.ErrNotExist].
func Read(fsys fs.FS, name string, limit int64) (string, error) {
	data, err := load(fsys, name, limit)
	if err != nil {
		if pathErr, ok := errors.AsType[*fs.PathError](err); ok {
			err = pathErr.Err // or the name would be printed twice
		}
		return "", Errorf(name, 0, "%w", err)
	}
	return decode(name, data)
}

func load(fsys fs.FS, name string, limit int64) ([]byte, error) {
	f, err := open(fsys, name)
	if err != nil {
		return nil, err
	}
	defer f.Close() //nolint:errcheck // nothing was written

	info, err := f.Stat()
	switch {
	case err != nil:
		return nil, err
	case info.IsDir():
		return nil, errors.New("is a folder; name a file in it")
	case info.Size() > limit:
		return nil, tooLarge(limit)
	}

	// A pipe reports no size, so the reading is bounded too.
	data, err := io.ReadAll(io.LimitReader(f, limit))
	if err != nil {
		return nil, err
	}
	if n, _ := f.Read(make([]byte, 1)); n > 0 {
		return nil, tooLarge(limit)
	}
	return data, nil
}

func open(fsys fs.FS, name string) (fs.File, error) {
	if fsys == nil {
		return os.Open(name)
	}
	return fsys.Open(name)
}

func tooLarge(limit int64) error {
	const mib = 1 << 20
	if limit >= mib && limit%mib == 0 {
		return fmt.Errorf("is larger than the limit of %d MiB", limit/mib)
	}
	return fmt.Errorf("is larger than the limit of %d bytes", limit)
}
