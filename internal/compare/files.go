package compare

import (
	"bytes"
	"encoding/csv"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strconv"

	"github.com/antbench/antbench/internal/analysis/ranking"
	"github.com/antbench/antbench/internal/output/atomicfile"
	"github.com/antbench/antbench/internal/output/format"
	"github.com/antbench/antbench/internal/report/journal"
	"github.com/antbench/antbench/plots"
)

const (
	diagramStem = "critical-difference"
	mostDrawn   = 60 // algorithms
)

type file struct {
	name  string
	write Format
}

// usualFiles are those that every comparison has.
var usualFiles = []file{
	{"comparison.json", (*Result).writeJSON},
	{"comparison.md", (*Result).writeMarkdown},
	{"comparison.tex", (*Result).writeLaTeX},
	{"methods.txt", (*Result).writeMethods},
	{"pairs.csv", (*Result).writePairs},
	{"ranks.csv", (*Result).writeRanks},
	{"means.csv", (*Result).writeMeans},
}

// CheckFolder refuses a folder that is a file, or in which [Result.WriteFiles] would replace the input.
func CheckFolder(dir, input string) error {
	if info, err := os.Stat(dir); err == nil && !info.IsDir() {
		return fmt.Errorf("%s is a file; name a folder", dir)
	}
	source, _ := os.Stat(input) // reading it will report any fault
	for _, file := range usualFiles {
		if target, err := os.Stat(filepath.Join(dir, file.name)); err == nil && os.SameFile(source, target) {
			return fmt.Errorf("the results would replace %s; name another folder", input)
		}
	}
	return nil
}

// WriteFiles writes the documents, tables and diagram into a folder, in place
// of those of an earlier comparison.
func (r *Result) WriteFiles(dir string, formats []plots.Format) error {
	files := slices.Clone(usualFiles)
	if r.hasJournal() {
		files = append(files, file{journal.File, (*Result).writeJournal})
	}
	if r.drawable() {
		for _, format := range formats {
			draw := func(r *Result, w io.Writer) error { return plots.Write(w, r.diagram(), format) }
			files = append(files, file{diagramStem + "." + string(format), draw})
		}
	}
	folder := atomicfile.OpenFolder(dir, atomicfile.Comparison, unlistedFiles(dir)...)
	for _, file := range files {
		folder.Render(file.name, func(w io.Writer) error { return file.write(r, w) })
	}
	return folder.Close()
}

// unlistedFiles names the files of a comparison by version 0.1.0, if the folder holds one.
func unlistedFiles(dir string) []string {
	text, _ := os.ReadFile(filepath.Join(dir, "comparison.json")) // if it is not there, neither are the others
	if !bytes.Contains(text, []byte(`"iman_davenport":`)) {
		return nil
	}
	names := []string{diagramStem + ".png"}
	for _, file := range usualFiles {
		names = append(names, file.name)
	}
	return names
}

func (r *Result) drawable() bool { return r.omnibus != nil && len(r.order) <= mostDrawn }

func (r *Result) diagram() plots.Figure {
	return plots.CriticalDifference{
		Title:     fmt.Sprintf("Mean ranks over %d problems, tested at %v", r.ranking.Rows(), ranking.Alpha),
		Differing: r.differingPairs(),
		Names:     r.table.Algorithms, Ranks: r.ranking.MeanRanks, CD: r.omnibus.CriticalDifference,
	}
}

// DiagramCaveats says if the diagram is left out for its size, and where it
// separates a pair that the signed-rank test does not.
func (r *Result) DiagramCaveats() []error {
	if r.omnibus == nil {
		return nil
	}
	if !r.drawable() {
		return []error{fmt.Errorf("there is no diagram: it holds at most %d algorithms", mostDrawn)}
	}
	var caveats []error
	for _, p := range r.pairs {
		if r.nemenyiSeparates(p) && !p.differs() {
			caveats = append(caveats, fmt.Errorf("Nemenyi's test, in the diagram, separates %.64q and %.64q; the signed-rank test does not", //nolint:staticcheck // a name
				r.name(p.Column), r.name(p.Control)))
		}
	}
	return caveats
}

func (r *Result) writePairs(w io.Writer) error {
	rows := [][]string{{"algorithm", "control", "wins", "losses", "ties", "method", "p", "p_holm", "verdict", "rank_biserial", "win_share"}}
	for _, p := range r.pairRecords() {
		rows = append(rows, []string{
			format.Guarded(p.Algorithm), format.Guarded(p.Control), strconv.Itoa(p.Wins), strconv.Itoa(p.Losses), strconv.Itoa(p.Ties),
			p.Method, format.Exact(p.P), format.Exact(p.PHolm), p.Verdict, format.Exact(p.RankBiserial), format.Exact(p.WinShare),
		})
	}
	return csv.NewWriter(w).WriteAll(rows)
}

func (r *Result) writeRanks(w io.Writer) error {
	rows := [][]string{{"algorithm", "mean_rank", "first_on"}}
	for _, column := range r.order {
		rows = append(rows, []string{format.Guarded(r.name(column)), format.Exact(r.rank(column)), strconv.Itoa(r.ranking.Wins[column])})
	}
	return csv.NewWriter(w).WriteAll(rows)
}

// writeMeans writes the scores that were compared, as a wide table.
func (r *Result) writeMeans(w io.Writer) error {
	rows := [][]string{{"problem"}}
	for _, name := range r.table.Algorithms {
		rows[0] = append(rows[0], format.Guarded(name))
	}
	for i, problem := range r.table.Problems {
		row := []string{format.Guarded(problem)}
		for _, score := range r.table.Values[i] {
			row = append(row, format.Exact(score))
		}
		rows = append(rows, row)
	}
	return csv.NewWriter(w).WriteAll(rows)
}
