// Package experiments holds the bundled specs and the papers' printed tables.
package experiments

import (
	"embed"
	"io/fs"
	"strings"
)

//go:embed */*.yaml */*.csv
var files embed.FS

// FS returns the bundled files. The experiment PAPER/NAME is PAPER/NAME.yaml.
func FS() fs.FS { return files }

// Names lists the bundled experiments, sorted.
func Names() []string {
	names, _ := fs.Glob(files, "*/*.yaml") // the pattern is well formed
	for i, name := range names {
		names[i] = strings.TrimSuffix(name, ".yaml")
	}
	return names
}
