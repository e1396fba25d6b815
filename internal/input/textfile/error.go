package textfile

import (
	"errors"
	"fmt"
)

// An Error is a fault in a user's file.
type Error struct {
	File  string
	Line  int // from 1; 0 when the fault is in no one line
	Cause string

	wrapped error
}

// Errorf returns an [*Error] whose cause is formatted as by [fmt.Errorf].
func Errorf(file string, line int, format string, args ...any) error {
	cause := fmt.Errorf(format, args...)
	return &Error{File: file, Line: line, Cause: cause.Error(), wrapped: errors.Unwrap(cause)}
}

// Error returns "file:line: cause", or "file: cause" when there is no line.
func (e *Error) Error() string {
	if e.Line == 0 {
		return fmt.Sprintf("%s: %s", e.File, e.Cause)
	}
	return fmt.Sprintf("%s:%d: %s", e.File, e.Line, e.Cause)
}

// Unwrap returns the error that [Errorf] formatted with %w, if any.
func (e *Error) Unwrap() error { return e.wrapped }
