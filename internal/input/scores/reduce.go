package scores

import (
	"cmp"
	"math"
	"slices"
	"strings"
)

// reduce fills the table with the mean of each cell's entries.
func (r *reader) reduce() error {
	if err := r.checkSize(); err != nil {
		return err
	}
	r.sortEntries()
	columns := r.scoredAlgorithms()
	if len(r.table.Algorithms) < 2 {
		return r.errorf(0, "a comparison needs scores from two algorithms, and the table has them from %d", len(r.table.Algorithms))
	}
	for rest := r.entries; len(rest) > 0; {
		var entries []entry
		entries, rest = cut(rest, func(e entry) int32 { return e.problem })
		if err := r.reduceProblem(entries, columns); err != nil {
			return err
		}
	}
	if r.table.MostRuns == 1 {
		r.table.Runs = nil
	}
	if len(r.runs) == 0 && r.table.MostRuns > 1 {
		r.warnOfPooling()
	}
	r.doubtLabels()
	return nil
}

func (r *reader) checkSize() error {
	problems, algorithms := len(r.problems.labels), len(r.algorithms.labels)
	switch {
	case algorithms > maxAlgorithms:
		return r.errorf(0, "names %d algorithms; the limit is %d", algorithms, maxAlgorithms)
	case problems*algorithms > maxScores:
		return r.errorf(0, "%d problems by %d algorithms are more than the limit of %d scores", problems, algorithms, maxScores)
	}
	return nil
}

func (r *reader) sortEntries() {
	problems, algorithms := r.problems.sort(), r.algorithms.sort()
	for i, e := range r.entries {
		r.entries[i].problem, r.entries[i].algorithm = problems[e.problem], algorithms[e.algorithm]
	}
	slices.SortFunc(r.entries, func(a, b entry) int {
		return int(cmp.Or(a.problem-b.problem, a.algorithm-b.algorithm, a.run-b.run, a.line-b.line))
	})
}

// scoredAlgorithms lists in the table those that have any score, and returns
// the column of each algorithm there.
func (r *reader) scoredAlgorithms() []int {
	columns := slices.Repeat([]int{absent}, len(r.algorithms.labels))
	for _, e := range r.entries {
		if e.scored() {
			columns[e.algorithm] = 0
		}
	}
	for i, name := range r.algorithms.labels {
		if columns[i] == absent {
			r.warn(Warning{Kind: LeftOut, Algorithm: name}, "algorithm %.64q has no score, and is left out", name)
			continue
		}
		columns[i] = len(r.table.Algorithms)
		r.table.Algorithms = append(r.table.Algorithms, name)
	}
	return columns
}

func (e entry) scored() bool { return !math.IsNaN(e.value) }

// cut splits off the leading entries that have one key.
func cut(entries []entry, key func(entry) int32) (same, rest []entry) {
	n := 1
	for n < len(entries) && key(entries[n]) == key(entries[0]) {
		n++
	}
	return entries[:n], entries[n:]
}

func (r *reader) reduceProblem(entries []entry, columns []int) error {
	problem := r.problems.labels[entries[0].problem]
	if !slices.ContainsFunc(entries, entry.scored) {
		r.warn(Warning{Kind: LeftOut, Line: int(entries[0].line), Problem: problem}, "problem %.64q has no score, and is left out", problem)
		return nil
	}
	row, lines := slices.Repeat([]float64{math.NaN()}, len(r.table.Algorithms)), make([]int, len(r.table.Algorithms))
	runs, listed := make([][]float64, len(row)), make([]int, len(row))
	for len(entries) > 0 {
		var cell []entry
		cell, entries = cut(entries, func(e entry) int32 { return e.algorithm })
		if column := columns[cell[0].algorithm]; column != absent {
			score, values, err := r.reduceCell(cell)
			if err != nil {
				return err
			}
			row[column], lines[column] = score, int(cell[0].line)
			runs[column], listed[column] = values, len(cell)
		}
	}
	for column, algorithm := range r.table.Algorithms {
		if !math.IsNaN(row[column]) {
			if most := slices.Max(listed); listed[column] < most {
				r.warn(Warning{Kind: MissingRun, Line: lines[column], Problem: problem, Algorithm: algorithm},
					"%.64q on %.64q is missing %d of %d runs", algorithm, problem, most-len(runs[column]), most)
			}
			continue
		}
		if r.missing++; r.missing > maxMissing {
			return r.errorf(lines[column], "more than the limit of %d scores are missing, such as that of %.64q on %.64q", maxMissing, algorithm, problem)
		}
		r.warn(Warning{Kind: MissingScore, Line: lines[column], Problem: problem, Algorithm: algorithm},
			"%.64q has no score on %.64q, which is left out of the ranks and of that algorithm's tests", algorithm, problem)
	}
	r.table.Problems, r.table.Values = append(r.table.Problems, problem), append(r.table.Values, row)
	r.table.Runs = append(r.table.Runs, runs)
	return nil
}

// reduceCell returns the mean of one algorithm's runs on one problem, or NaN if none has a value.
func (r *reader) reduceCell(cell []entry) (float64, []float64, error) {
	if err := r.checkRepeats(cell); err != nil || !slices.ContainsFunc(cell, entry.scored) {
		return math.NaN(), nil, err
	}
	values := make([]float64, 0, len(cell))
	for _, e := range cell {
		if e.scored() {
			values = append(values, e.value)
			continue
		}
		r.warn(Warning{Kind: MissingRun, Line: int(e.line), Problem: r.problems.labels[e.problem], Algorithm: r.algorithms.labels[e.algorithm]},
			"the value of %s is missing", r.cellName(e))
	}
	t := &r.table
	t.FewestRuns, t.MostRuns = min(cmp.Or(t.FewestRuns, len(values)), len(values)), max(t.MostRuns, len(values))
	score := Mean(values)
	if math.IsNaN(score) {
		e := cell[0]
		e.run = unnumbered
		return 0, nil, r.errorf(int(e.line), "the runs of %s hold both Inf and -Inf, and have no mean", r.cellName(e))
	}
	return score, values, nil
}

// checkRepeats refuses a run that comes twice. Only the unnumbered rows of a long table may repeat.
func (r *reader) checkRepeats(cell []entry) error {
	for i, e := range cell[1:] {
		if previous := cell[i]; e.run == previous.run && (e.run != unnumbered || r.algorithm == absent) {
			return r.errorf(int(e.line), "the score of %s is on line %d too; remove one, or tell them apart by problem, dim or run", r.cellName(e), previous.line)
		}
	}
	return nil
}

// warnOfPooling doubts that rows with no run column are runs, if anything suggests otherwise.
func (r *reader) warnOfPooling() {
	const pooled = "with no run column, the rows of one problem and algorithm are averaged"
	if len(r.unused) > 0 {
		r.warn(Warning{Kind: PooledRows}, pooled+", whatever they hold under %.120q", strings.Join(slices.Sorted(slices.Values(r.namesOf(r.unused))), ", "))
	}
}
