// Package atomicfile writes a file so that a reader sees the old one or the new one, whole.
package atomicfile

import (
	"bytes"
	"crypto/rand"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
)

// Write replaces a file, making its folder if need be.
func Write(path string, data []byte) error {
	temporary := filepath.Join(filepath.Dir(path), "."+rand.Text()+".tmp")
	err := os.MkdirAll(filepath.Dir(path), 0o777)
	if err == nil {
		err = os.WriteFile(temporary, data, 0o666)
	}
	if err == nil {
		err = os.Rename(temporary, path)
	}
	if err != nil {
		_ = os.Remove(temporary) // it may never have been made
		return fmt.Errorf("writing %s: %w", path, errors.Unwrap(err))
	}
	return nil
}

// Render replaces a file once write has made its whole content.
func Render(path string, write func(io.Writer) error) error {
	var content bytes.Buffer
	if err := write(&content); err != nil {
		return fmt.Errorf("making %s: %w", path, err)
	}
	return Write(path, content.Bytes())
}
