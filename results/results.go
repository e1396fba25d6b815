// Package results holds the project's own regression baseline, and the verdicts
// that the bundled experiments reached at full size.
package results

import (
	"embed"
	"io/fs"
)

//go:embed baselines reproduction/*/*/claims.csv reproduction/*/*/readings.csv
var files embed.FS

// FS returns the folder baselines, with specs that cover every algorithm and their
// results, and each bundled experiment's reproduction/PAPER/NAME/claims.csv and readings.csv.
func FS() fs.FS { return files }
