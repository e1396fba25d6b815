// Command manual fills in the generated tables of the README and the manual, from
// the bundled specs and results/reproduction. Run it from the top of the clone.
//
// A table stands between two comments, of which the first names it:
//
//	<!-- generated: claims li2003 -->
//	<!-- end -->
package main

import (
	"fmt"
	"io/fs"
	"os"
	"regexp"
	"strings"

	"github.com/antbench/antbench/internal/output/atomicfile"
	"github.com/antbench/antbench/internal/output/table"
	_ "github.com/antbench/antbench/internal/plugin/builtin" // the specs name its algorithms and problems
)

func main() {
	stale, err := stalePages(os.DirFS("."))
	for name, text := range stale {
		if err == nil {
			err = atomicfile.Write(name, []byte(text))
		}
	}
	if err != nil {
		fmt.Fprintln(os.Stderr, "manual:", err)
		os.Exit(1)
	}
}

var (
	block  = regexp.MustCompile(`(?s)<!-- generated: ([^\n]*) -->\n(.*?)<!-- end -->`)
	tables = map[string]func(r *record, args []string) (*table.Table, error){
		"scoreboard": (*record).scoreboard,
		"claims":     (*record).claims,
		"tally":      (*record).tally,
		"values":     (*record).values,
		"pairs":      (*record).pairs,
		"ranks":      (*record).ranksByDim,
		"choices":    (*record).choices,
		"readings":   (*record).readings,
	}
)

// stalePages returns the new text of each page whose tables are out of date.
func stalePages(clone fs.FS) (map[string]string, error) {
	r, err := readRecord(clone)
	if err != nil {
		return nil, err
	}
	stale := map[string]string{}
	for _, pattern := range []string{"README.md", "docs/*.md", "docs/papers/*.md"} {
		names, _ := fs.Glob(clone, pattern) // the pattern is well formed
		for _, name := range names {
			old, err := fs.ReadFile(clone, name)
			if err != nil {
				return nil, err
			}
			text, err := r.fill(string(old))
			if err != nil {
				return nil, fmt.Errorf("%s: %w", name, err)
			}
			if text != string(old) {
				stale[name] = text
			}
		}
	}
	return stale, nil
}

func (r *record) fill(page string) (string, error) {
	var out strings.Builder
	done := 0
	for _, at := range block.FindAllStringSubmatchIndex(page, -1) {
		name, args, _ := strings.Cut(page[at[2]:at[3]], " ")
		if tables[name] == nil {
			return "", fmt.Errorf("no table is called %q", name)
		}
		g, err := tables[name](r, strings.Fields(args))
		if err == nil && len(g.Rows) == 0 {
			err = fs.ErrNotExist
		}
		if err != nil {
			return "", fmt.Errorf("%s %s: %w", name, args, err)
		}
		out.WriteString(page[done:at[4]] + "\n" + g.Markdown() + "\n")
		done = at[5]
	}
	return out.String() + page[done:], nil
}
