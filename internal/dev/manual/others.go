package main

import (
	"io/fs"
	"maps"
	"path"
	"slices"
	"strconv"
	"strings"

	"github.com/antbench/antbench/internal/analysis/claims"

	"github.com/antbench/antbench/internal/analysis/verdict"
	"github.com/antbench/antbench/internal/output/format"
	"github.com/antbench/antbench/internal/output/table"
)

// otherFolders takes a paper, and patterns of the names of its other readings or none for all.
func (r *record) otherFolders(args []string) (folders []string, err error) {
	patterns := []string{"*"}
	if len(args) > 1 {
		patterns = args[1:]
	}
	for _, pattern := range patterns {
		recorded, err := fs.Glob(r.clone, path.Join(recordDir, "other-readings", args[0], pattern, "provenance.md"))
		if err != nil {
			return nil, err
		}
		for _, file := range recorded {
			folders = append(folders, path.Dir(file))
		}
	}
	return folders, nil
}

// otherClaims counts the verdicts where a reading was run at several seeds.
func (r *record) otherClaims(args []string) (*table.Table, error) {
	g := &table.Table{Header: []string{"reading", "claim", "verdict"}, Labels: 3}
	dirs, err := r.otherFolders(args)
	if err != nil {
		return nil, err
	}
	for _, dir := range dirs {
		files, _ := fs.Glob(r.clone, dir+"/claims*.csv") // the pattern is well formed
		outcomes := map[string]map[claims.Verdict]int{}
		for _, file := range files {
			texts, err := readLines(r.clone, file)
			if err != nil {
				return nil, err
			}
			for _, l := range texts {
				if outcomes[l["claim"]] == nil {
					outcomes[l["claim"]] = map[claims.Verdict]int{}
				}
				outcomes[l["claim"]][claims.Verdict(l["verdict"])]++
			}
		}
		for _, claim := range slices.Sorted(maps.Keys(outcomes)) {
			verdicts := format.Tally(claims.Verdicts, outcomes[claim])
			if len(files) == 1 {
				verdicts = strings.TrimPrefix(verdicts, "1 ")
			}
			g.Add(path.Base(dir), claim, verdicts)
		}
	}
	return g, nil
}

// otherFits counts the verdicts on the printed cells under each reading.
func (r *record) otherFits(args []string) (*table.Table, error) {
	g := &table.Table{Header: []string{"reading", "cells reproduced", "ours better", "worse"}, Labels: 1}
	dirs, err := r.otherFolders(args)
	if err != nil {
		return nil, err
	}
	for _, dir := range dirs {
		cells, err := readLines(r.clone, dir+"/cells.csv")
		if err != nil {
			return nil, err
		}
		c := countCells(&experiment{cells: cells})
		g.Add(path.Base(dir), c.reproduced(), strconv.Itoa(c.verdicts[verdict.Better]), strconv.Itoa(c.verdicts[verdict.Worse]))
	}
	return g, nil
}
