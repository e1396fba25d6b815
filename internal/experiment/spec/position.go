package spec

import (
	"fmt"

	"github.com/antbench/antbench/internal/input/textfile"
)

// A Position is a place in a spec, at which errors can be reported.
type Position struct{ node *node }

// Key returns the position of a key's value, or this one if there is no such key.
func (p Position) Key(name string) Position {
	if value := p.node.lookup(name); value != nil {
		return Position{value}
	}
	return p
}

// Has reports whether a mapping has a key.
func (p Position) Has(name string) bool { return p.node.lookup(name) != nil }

// Item returns the position of a list's item, or this one if it stands alone.
func (p Position) Item(i int) Position {
	if p.node.kind == list {
		return Position{p.node.children[i]}
	}
	return p
}

// Place returns the file and the line, for an error that names a second place.
func (p Position) Place() string { return fmt.Sprintf("%s:%d", p.node.file, p.node.line) }

// Errorf returns an error that names the file and the line.
func (p Position) Errorf(format string, args ...any) error { return p.node.errorf(format, args...) }

// Wrap gives an error the file and the line. It returns nil for nil.
func (p Position) Wrap(err error) error {
	if err == nil {
		return nil
	}
	return p.Errorf("%v", err)
}

func (n *node) errorf(format string, args ...any) error {
	return &textfile.Error{File: n.file, Line: n.line, Cause: fmt.Sprintf(format, args...)}
}

// A Map is a mapping whose keys the spec chooses, in the order written.
type Map[T any] []Entry[T]

// An Entry is one key of a [Map].
type Entry[T any] struct {
	Position
	Name  string
	Value T
}
