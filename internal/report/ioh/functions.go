package ioh

import (
	"maps"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/antbench/antbench/internal/experiment/study"
)

// A function is what IOHanalyzer compares algorithms on. It pools all the runs
// that have one ID, so two different problems must never share one.
type function struct {
	id   int
	name string
}

// A functionKey is equal for the rows that are one function in different
// dimensions, instances or studies.
type functionKey struct {
	label    string
	problem  string // its name, and the digest of its data
	maximize bool
}

var (
	dataSetting     = regexp.MustCompile(` data=\S{1,8}`)
	instanceSetting = regexp.MustCompile(` instance=(\d+)(?: |$)`)
)

func keyOf(row study.Row) functionKey {
	name, _, _ := strings.Cut(row.Settings, "@")
	return functionKey{row.Problem, name + dataSetting.FindString(row.Settings), row.Maximize}
}

// instanceOf reads the instance from a run's problem settings. As in
// IOHexperimenter, a problem without instances has instance 1.
func instanceOf(settings string) int {
	if match := instanceSetting.FindStringSubmatch(settings); match != nil {
		instance, _ := strconv.Atoi(match[1]) // the planner wrote it from an int
		return instance
	}
	return 1
}

// functionNames names each function by its label. Where a label stands for
// different problems, it adds the problem.
func functionNames(rows []study.Row) map[functionKey]string {
	names := map[functionKey]string{}
	keysByLabel := map[string][]functionKey{}
	for _, row := range rows {
		if key := keyOf(row); names[key] == "" {
			names[key] = key.label
			keysByLabel[key.label] = append(keysByLabel[key.label], key)
		}
	}
	for _, keys := range keysByLabel {
		if len(keys) == 1 {
			continue
		}
		for _, key := range keys {
			names[key] += " (" + key.problem + ")"
		}
	}
	return names
}

// numberFunctions keeps the ID that a function already has in the folder, and
// gives the others the next IDs in the order of their names.
func numberFunctions(rows []study.Row, existing []existingIndex) map[functionKey]function {
	ids, taken, highest := map[string]int{}, map[int]bool{}, 0
	for _, i := range existing {
		// Version 0.1.0 could leave two IDs for a name, and two names for an ID.
		if ids[i.FunctionName] == 0 && !taken[i.FunctionID] && i.FunctionID > 0 {
			ids[i.FunctionName] = i.FunctionID
			taken[i.FunctionID] = true
		}
		highest = max(highest, i.FunctionID)
	}
	names := functionNames(rows)
	for _, name := range slices.Sorted(maps.Values(names)) {
		if ids[name] == 0 {
			highest++
			ids[name] = highest
		}
	}
	functions := map[functionKey]function{}
	for key, name := range names {
		functions[key] = function{ids[name], name}
	}
	return functions
}
