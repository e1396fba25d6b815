// Package ioh writes stored runs in the layout that IOHanalyzer reads.
package ioh

import (
	"encoding/json"
	"fmt"
	"path"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"github.com/antbench/antbench/internal/experiment/study"
	"github.com/antbench/antbench/internal/output/atomicfile"
	"github.com/antbench/antbench/internal/run/store"
)

// version is the oldest of the layout that IOHanalyzer accepts.
const version = "0.3.3"

// An index describes one algorithm on one function.
type index struct {
	Version      string     `json:"version"`
	Suite        string     `json:"suite"`
	FunctionID   int        `json:"function_id"`
	FunctionName string     `json:"function_name"`
	Maximization bool       `json:"maximization"`
	Algorithm    algorithm  `json:"algorithm"`
	Attributes   []string   `json:"attributes"`
	Scenarios    []scenario `json:"scenarios"`
}

type algorithm struct {
	Name string `json:"name"`
	Info string `json:"info"`
}

type scenario struct {
	Dimension int    `json:"dimension"`
	Path      string `json:"path"`
	Runs      []run  `json:"runs"`
}

type run struct {
	Instance int  `json:"instance"`
	Evals    int  `json:"evals"`
	Best     best `json:"best"`
}

type best struct {
	Evals int       `json:"evals"`
	Y     float64   `json:"y"`
	X     []float64 `json:"x"`
}

// An exporter writes the studies of one store.
type exporter struct {
	stored    *store.Contents
	dir       string
	functions []string // sorted; an ID is a position from 1
	folders   map[string]bool
	runs      int
}

// Export writes a folder for each algorithm below dir, and returns the number of runs.
func Export(stored *store.Contents, dir string) (runs int, err error) {
	e := &exporter{stored: stored, dir: dir, folders: map[string]bool{}}
	studies := stored.Studies()
	for _, s := range studies {
		for _, row := range s.Rows[:s.Problems()] {
			e.functions = append(e.functions, row.Problem)
		}
	}
	e.functions = slices.Compact(slices.Sorted(slices.Values(e.functions)))
	for _, s := range studies {
		for c, column := range s.Columns {
			name := column.Label
			if len(studies) > 1 { // one label may mean other settings elsewhere
				name = s.Name + " " + name
			}
			if err := e.exportColumn(s, c, name); err != nil {
				return e.runs, err
			}
		}
	}
	return e.runs, nil
}

var (
	unsafe = regexp.MustCompile(`[^A-Za-z0-9=-]+`)
	device = regexp.MustCompile(`(?i)^(con|prn|aux|nul|com\d|lpt\d|-.*|)$`)
)

// fileName keeps of a label what is safe in a name on any system.
func fileName(label string) string {
	name := unsafe.ReplaceAllString(label, "_")
	if device.MatchString(name) {
		name = "_" + name
	}
	return name[:min(len(name), 100)]
}

func (e *exporter) newFolder(label string) string {
	name := fileName(label)
	for n := 2; e.folders[strings.ToLower(name)]; n++ {
		name = fmt.Sprintf("%s-%d", fileName(label), n)
	}
	e.folders[strings.ToLower(name)] = true
	return filepath.Join(e.dir, name)
}

func (e *exporter) exportColumn(s *study.Study, c int, name string) error {
	folder, indexes := e.newFolder(name), map[string]*index{}
	for r, row := range s.Rows {
		id, _ := slices.BinarySearch(e.functions, row.Problem)
		stem := fmt.Sprintf("f%d_%s", id+1, fileName(row.Problem))
		dim := max(1, row.Dim)
		sc := scenario{Dimension: dim, Path: path.Join("data_"+stem, fmt.Sprintf("IOHprofiler_f%d_DIM%d.dat", id+1, dim))}
		data, err := e.dataOf(s.Cells[r][c], &sc)
		if err == nil && len(sc.Runs) > 0 {
			if indexes[stem] == nil {
				indexes[stem] = &index{
					Version: version, Suite: s.Name, FunctionID: id + 1, FunctionName: row.Problem, Maximization: row.Maximize,
					Algorithm: algorithm{name, s.Columns[c].Settings}, Attributes: []string{"evaluations", "raw_y"},
				}
			}
			indexes[stem].Scenarios = append(indexes[stem].Scenarios, sc)
			err = atomicfile.Write(filepath.Join(folder, filepath.FromSlash(sc.Path)), data)
		}
		if err != nil {
			return err
		}
	}
	for stem, i := range indexes {
		data, err := json.MarshalIndent(i, "", "\t")
		if err == nil {
			err = atomicfile.Write(filepath.Join(folder, "IOHprofiler_"+stem+".json"), append(data, '\n'))
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// dataOf returns a cell's data file, and lists its runs in the scenario.
func (e *exporter) dataOf(cell study.Cell, sc *scenario) (data []byte, err error) {
	for number := 1; number <= cell.Runs; number++ {
		stored := e.stored.Run(store.ID{Cell: cell.Key, Number: number})
		if stored == nil {
			continue
		}
		curves, err := stored.Curves()
		if err != nil {
			return nil, err
		}
		data = append(data, "evaluations raw_y\n"...)
		last := 0
		for i, value := range curves.Trace.Best {
			last = curves.Trace.Evaluations[i]
			data = fmt.Appendf(data, "%d %.16e\n", last, value)
		}
		if last < stored.Evaluations { // a run that misses a target must show what it spent
			data = fmt.Appendf(data, "%d %.16e\n", stored.Evaluations, stored.Best)
		}
		sc.Runs = append(sc.Runs, run{Instance: 1, Evals: stored.Evaluations, Best: best{last, stored.Best, append([]float64{}, curves.X...)}})
		e.runs++
	}
	return data, nil
}
