package main

import (
	"encoding/csv"
	"errors"
	"fmt"
	"io/fs"
	"math"
	"path"
	"slices"
	"strconv"
	"strings"

	"github.com/antbench/antbench/internal/pipeline"

	"github.com/antbench/antbench/experiments"
	"github.com/antbench/antbench/internal/experiment/metric"
	"github.com/antbench/antbench/internal/experiment/plan"
	"github.com/antbench/antbench/internal/experiment/spec"
	"github.com/antbench/antbench/internal/experiment/study"
)

const recordDir = "results/reproduction"

// A record is the committed results of all bundled experiments.
type record struct {
	experiments []*experiment
}

type experiment struct {
	*study.Study
	cells, claims, summary, audit []line
	readingClaims                 []line // nil in a record without choices
}

// A line is a row of a CSV file, by column name.
type line map[string]string

func (l line) value() float64 {
	if x, err := strconv.ParseFloat(l["value"], 64); err == nil {
		return x
	}
	return math.NaN()
}

func readRecord(clone fs.FS) (*record, error) {
	r, noData := new(record), pipeline.NewLibrary(recordDir) // a folder that holds no data
	for _, name := range experiments.Names() {
		s, err := spec.Load(experiments.FS(), name+".yaml")
		if err != nil {
			return nil, err
		}
		if s.OnlyWhenNamed { // the findings are those of the five papers
			continue
		}
		p, err := plan.New(s, plan.Selection{Scale: plan.Quick}, noData)
		if err != nil {
			return nil, err
		}
		e := &experiment{Study: p.Study}
		for file, lines := range map[string]*[]line{"cells.csv": &e.cells, "claims.csv": &e.claims, "summary.csv": &e.summary, "audit.csv": &e.audit} {
			if *lines, err = readLines(clone, path.Join(recordDir, name, file)); err != nil {
				return nil, err
			}
		}
		e.readingClaims, err = readLines(clone, path.Join(recordDir, name, "reading-claims.csv"))
		if err != nil && !errors.Is(err, fs.ErrNotExist) {
			return nil, err
		}
		if len(e.claims) != len(e.Claims) || slices.ContainsFunc(e.Claims, func(c study.Claim) bool { return e.verdict(c) == "" }) {
			return nil, fmt.Errorf("the record of %s has other claims than its spec", name)
		}
		r.experiments = append(r.experiments, e)
	}
	return r, nil
}

func readLines(files fs.FS, name string) ([]line, error) {
	text, err := fs.ReadFile(files, name)
	if err != nil {
		return nil, err
	}
	rows, err := csv.NewReader(strings.NewReader(string(text))).ReadAll()
	if err != nil || len(rows) == 0 {
		return nil, fmt.Errorf("%s is no table: %w", name, err)
	}
	lines := make([]line, len(rows)-1)
	for i := range lines {
		lines[i] = line{}
		for j, column := range rows[0] {
			lines[i][column] = rows[i+1][j]
		}
	}
	return lines, nil
}

// named returns the experiment that the first argument names, or a paper's experiments.
func (r *record) named(args []string) []*experiment {
	return slices.DeleteFunc(slices.Clone(r.experiments), func(e *experiment) bool {
		return len(args) == 0 || e.Name != args[0] && path.Dir(e.Name) != args[0]
	})
}

// find returns the first line that has the given columns and values, in turn.
func find(lines []line, pairs ...string) line {
	for _, l := range lines {
		fits := true
		for i := 0; fits && i < len(pairs); i += 2 {
			fits = l[pairs[i]] == pairs[i+1]
		}
		if fits {
			return l
		}
	}
	return nil
}

func (e *experiment) verdict(c study.Claim) string { return find(e.claims, "claim", c.Text)["verdict"] }

// isOurs reports whether a claim is this project's test, and not the paper's sentence.
func isOurs(c study.Claim) bool { return strings.HasPrefix(c.Source, "our ") }

func (e *experiment) cell(row study.Row, column int, metric string) line {
	return find(e.cells, "algorithm", e.Columns[column].Label, "problem", row.Problem, "dim", strings.TrimPrefix(strconv.Itoa(row.Dim), "0"), "metric", metric)
}

// score is a cell's first metric, turned so that lower is better. It is NaN if the cell was not run.
func (e *experiment) score(row study.Row, column int) float64 {
	m, _ := metric.Named(e.Metrics[0], e.Study)
	return m.Sign(row) * e.cell(row, column, m.Name).value()
}
