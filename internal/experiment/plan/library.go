package plan

import (
	"github.com/antbench/antbench/internal/plugin/external"
	"github.com/antbench/antbench/problems"
)

// A Library loads each dataset once, for all the specs of a command.
type Library struct {
	// Programs admits those that specs name; by default, none.
	Programs external.Host

	dir    string
	loaded map[shelf]loan
}

type shelf struct {
	problem string
	source  problems.Source
}

type loan struct {
	data problems.Data
	err  error
}

// NewLibrary returns a library over a data folder.
func NewLibrary(dir string) *Library { return &Library{dir: dir, loaded: map[shelf]loan{}} }

func (l *Library) load(definition problems.Definition, source problems.Source) (problems.Data, error) {
	source.Dir = l.dir
	place := shelf{definition.Name, source}
	found, ok := l.loaded[place]
	if !ok {
		found.data, found.err = definition.Load(source)
		l.loaded[place] = found
	}
	return found.data, found.err
}
