package ioh

import (
	"bytes"
	"encoding/json"
	"io/fs"
	"os"
	"path"
	"strings"
)

// version is the oldest version of the layout that IOHanalyzer accepts.
const version = "0.3.3"

// An index is the JSON file that describes one algorithm on one function.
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

func (i *index) encode() ([]byte, error) {
	data, err := json.MarshalIndent(i, "", "\t")
	return append(data, '\n'), err
}

// An existingIndex was in the folder before the export. Another program may have written it.
type existingIndex struct {
	index
	file string // relative to the folder
	ours bool   // antbench would write it in just these bytes
}

// readIndexes returns the indexes below a folder. It skips what IOHanalyzer could not read either.
func readIndexes(dir string) []existingIndex {
	var found []existingIndex
	folder := os.DirFS(dir)
	_ = fs.WalkDir(folder, ".", func(file string, _ fs.DirEntry, _ error) error {
		if isIndex, _ := path.Match("IOHprofiler_*.json", path.Base(file)); !isIndex {
			return nil
		}
		existing := existingIndex{file: file}
		data, _ := fs.ReadFile(folder, file)
		if json.Unmarshal(data, &existing.index) == nil {
			encoded, _ := existing.encode()
			existing.ours = existing.Version == version && bytes.Equal(encoded, data)
			found = append(found, existing)
		}
		return nil
	})
	return found
}

// unlistedFiles returns the files that version 0.1.0 exported into a folder.
func unlistedFiles(dir string, indexes []existingIndex) []string {
	var files []string
	for _, i := range indexes {
		// A deeper index belongs to an export into a subfolder.
		algorithmFolder, name, _ := strings.Cut(i.file, "/")
		isTopLevel := name != "" && !strings.Contains(name, "/")
		if !i.ours || !isTopLevel {
			continue
		}
		stem := strings.TrimSuffix(strings.TrimPrefix(name, "IOHprofiler_"), ".json")
		dataFiles, _ := fs.Glob(os.DirFS(dir), path.Join(algorithmFolder, "data_"+stem, "IOHprofiler_f*_DIM*.dat"))
		files = append(files, i.file)
		files = append(files, dataFiles...)
	}
	return files
}
