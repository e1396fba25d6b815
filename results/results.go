// Package results holds the project's own regression baseline.
package results

import (
	"embed"
	"io/fs"
)

//go:embed baselines
var files embed.FS

// FS returns the folder baselines: specs that cover every algorithm, and their results.
func FS() fs.FS { return files }
