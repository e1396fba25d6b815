// Command manual writes all that is worked out from the record: the generated tables
// of the README and the manual, each experiment's cells.csv, claims.csv and intervals,
// and the figures that the manual shows. Run it from the top of the clone.
//
// A table stands between two comments, of which the first names it:
//
//	<!-- generated: claims li2003 -->
//	<!-- end -->
package main

import (
	"bytes"
	"context"
	"fmt"
	"io/fs"
	"os"
	"path"
	"regexp"
	"strings"

	"github.com/antbench/antbench/internal/output/atomicfile"
	"github.com/antbench/antbench/internal/output/table"
	"github.com/antbench/antbench/internal/report"
)

const recordDir = "results/reproduction"

func main() {
	if err := update(); err != nil {
		fmt.Fprintln(os.Stderr, "manual:", err)
		os.Exit(1)
	}
}

func update() error {
	clone := os.DirFS(".")
	r, err := readRecord(context.Background(), clone)
	if err != nil {
		return err
	}
	files, err := r.files(clone)
	if err != nil {
		return err
	}
	for name, content := range files {
		if err := atomicfile.Write(name, content); err != nil {
			return err
		}
	}
	return r.checkSummaries()
}

var (
	block  = regexp.MustCompile(`(?s)<!-- generated: ([^\n]*) -->\n(.*?)<!-- end -->`)
	figure = regexp.MustCompile(recordDir + `/([\w/-]+\.png)\)`)
	tables = map[string]func(r *wholeRecord, args []string) (*table.Table, error){
		"scoreboard":   (*wholeRecord).scoreboard,
		"claims":       (*wholeRecord).claims,
		"numbers":      (*wholeRecord).numbers,
		"wider":        (*wholeRecord).widerScreen,
		"explained":    (*wholeRecord).explained,
		"tally":        (*wholeRecord).tally,
		"values":       (*wholeRecord).values,
		"pairs":        (*wholeRecord).pairs,
		"combinations": (*wholeRecord).combinations,
		"ranks":        (*wholeRecord).ranksByDim,
	}
)

// files returns the pages with their tables filled in, and the files of the record's folder.
func (r *wholeRecord) files(clone fs.FS) (map[string][]byte, error) {
	files := map[string][]byte{}
	for name, content := range r.intervals {
		files[path.Join("results", name)] = content
	}
	var recorded []string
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
			files[name] = []byte(text)
			for _, shown := range figure.FindAllStringSubmatch(text, -1) {
				recorded = append(recorded, shown[1])
			}
		}
	}
	for _, e := range r.experiments {
		recorded = append(recorded, e.Study.Name+"/cells.csv", e.Study.Name+"/claims.csv")
	}
	for _, name := range recorded {
		named := r.named(path.Dir(name))
		if len(named) != 1 {
			return nil, fmt.Errorf("%s is of no recorded experiment", name)
		}
		var content bytes.Buffer
		if err := report.WriteRecorded(&content, named[0], path.Base(name)); err != nil {
			return nil, err
		}
		files[path.Join(recordDir, name)] = content.Bytes()
	}
	return files, nil
}

func (r *wholeRecord) fill(page string) (string, error) {
	var out strings.Builder
	done := 0
	for _, at := range block.FindAllStringSubmatchIndex(page, -1) {
		name, args, _ := strings.Cut(page[at[2]:at[3]], " ")
		if tables[name] == nil || args == "" {
			return "", fmt.Errorf("no table is called %q, or it names no paper", name)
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
