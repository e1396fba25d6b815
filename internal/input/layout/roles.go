package layout

import (
	"cmp"
	"slices"
	"strconv"
)

// assignRoles gives roles to the fields whose names gave none: first by their
// labels, and then by what the table still lacks.
func (f *finder) assignRoles() {
	f.assignHeader()
	for _, d := range slices.Clone(f.fields) {
		f.assignByLabels(d)
	}
	if f.first(Problem) == nil && f.first(Algorithm) == nil {
		f.assign(Problem, f.firstLabels())
	}
	if f.first(Algorithm) == nil {
		f.assign(Algorithm, f.findAlgorithms())
	}
	if f.first(Problem) == nil {
		f.assign(Problem, f.findProblems())
	}
	f.orient()
	f.assignOtherLevels()
	f.numberRuns()

	if f.first(Measure) == nil {
		for _, d := range slices.Concat(f.where(inRows, Problem), f.where(inRows, Algorithm)) {
			f.separateMeasures(d)
		}
	}
}

func (f *finder) assign(role Role, d *field) {
	if d != nil {
		d.role = role
	}
}

// assignHeader gives the header's last row the role that the user gave it.
func (f *finder) assignHeader() {
	levels := f.where(inHeader, noRole)
	for _, a := range f.Assignments {
		if a.Column == headerField && a.Role != Values && len(levels) > 0 {
			last := levels[len(levels)-1]
			last.role, last.given = a.Role, true
		}
	}
}

// assignByLabels finds the fields whose labels are plainly runs, dimensions or measures.
func (f *finder) assignByLabels(d *field) {
	if d.role == Problem && !d.given && f.headings != nil && share(d.labels, isMeasure) == 1 {
		d.role = Measure // the problems are the headings
	}
	if d.role != noRole || d.place == inFileName {
		return
	}
	switch {
	case f.first(Dim) == nil && areDims(d.labels):
		d.role = Dim
	case d.place == inRows && f.first(Run) == nil && share(d.labels, runSuffix.MatchString) == 1:
		d.role = Run
	case d.place == inRows && areMeasures(d.labels):
		d.role = Measure
	case d.place == inHeader:
		f.separateRuns(d)
		if d.role == noRole && (f.first(Problem) == nil || f.first(Algorithm) == nil) {
			f.separateMeasures(d)
		}
	}
}

// areMeasures allows more unknown labels where the same few come again and again, with Mean among them.
func areMeasures(labels []string) bool {
	all, known := distinct(labels), share(labels, isOnlyMeasure)
	repeat := 2*len(all) <= len(labels) && slices.ContainsFunc(all, isMean) && !slices.ContainsFunc(all, looksLikeAlgorithm)
	return len(all) > 1 && (known >= 0.75 || known > 0.5 && repeat)
}

// spare returns the columns of labels that have no role yet.
func (f *finder) spare() []*field {
	return slices.DeleteFunc(f.where(inRows, noRole), func(d *field) bool { return d.isIndex || len(distinct(d.labels)) == 0 })
}

// firstLabels returns the column that most likely names the rows.
func (f *finder) firstLabels() *field {
	// After the scores, a column is more likely a note, unless it has a label for each row.
	columns := slices.DeleteFunc(f.spare(), func(d *field) bool { return d.isHeading || d.trails && f.isNote(d) })
	return cmp.Or(
		firstWhere(columns, func(d *field) bool { return f.lean(d.labels) > 0.5 }),
		firstWhere(columns, func(d *field) bool { return !has([]string{"n", "m"}, d.name) }),
		firstWhere(f.spare(), func(d *field) bool { return d.isHeading && f.first(Measure) != nil }),
		firstWhere(f.fields, func(d *field) bool { return d.isIndex && f.first(Run) == nil }),
	)
}

func (f *finder) isNote(d *field) bool {
	return len(f.columns) > 1 && !allDiffer(d.labels) || slices.Contains(d.labels, "")
}

// namingLevel returns a free row of the header whose names are not those of measures:
// the one that is most like algorithms, and of equals the last.
func (f *finder) namingLevel() *field {
	var best *field
	for _, d := range f.where(inHeader, noRole) {
		if share(d.labels, isMeasure) < 0.5 && (best == nil || f.lean(d.labels) <= f.lean(best.labels)) {
			best = d
		}
	}
	return best
}

// crossing returns a spare column that tells apart rows which are otherwise alike, as
// the algorithms of a long table do.
func (f *finder) crossing() *field {
	keys := f.keys()
	groups := f.groups(keys...)
	if groups == len(f.rows) {
		return nil
	}
	return firstWhere(f.spare(), func(d *field) bool {
		return slices.ContainsFunc(d.labels, isWord) && f.groups(append(keys, d)...) > groups
	})
}

// findAlgorithms returns the field that most likely names the algorithms, or nil.
func (f *finder) findAlgorithms() *field {
	level, column := f.namingLevel(), f.crossing()
	if column != nil && (level == nil || len(f.columns) == 1 || f.lean(column.labels) < min(0, f.lean(level.labels))) {
		return column
	}
	if f.Name != "" && (level == nil || areNumbered(level.labels) || f.first(Problem) == nil && f.lean(level.labels) > 0) {
		return f.addFileName(noRole)
	}
	if level != nil {
		return level
	}
	if len(f.columns) == 1 {
		return firstWhere(f.spare(), func(d *field) bool { return !d.isHeading })
	}
	// With no other choice, names such as "best" and "rand" are those of algorithms.
	return firstWhere(f.where(inHeader, noRole), func(d *field) bool { return len(distinct(d.labels)) > 1 })
}

// findProblems returns the field that most likely names the problems, or nil.
func (f *finder) findProblems() *field {
	algorithmsIn := inHeader
	if algorithms := f.first(Algorithm); algorithms != nil {
		algorithmsIn = algorithms.place
	}
	if column := f.crossing(); column != nil && algorithmsIn != inHeader {
		return column
	}
	if level := f.namingLevel(); level != nil && len(distinct(level.labels)) > 1 {
		if f.lean(level.labels) > 0 || len(f.spare()) == 0 || f.groups(f.keys()...) == len(f.rows) {
			return level
		}
	}
	if column := f.firstLabels(); column != nil && (!column.isIndex || algorithmsIn == inHeader) {
		return column
	}
	switch {
	case f.Name != "" && (algorithmsIn == inRows || algorithmsIn == inHeader && f.first(Run) != nil):
		return f.addFileName(noRole)
	case algorithmsIn == inRows:
		return f.first(Dim)
	}
	// Whatever else labels the rows will do, as the folds of one data set do.
	return cmp.Or(firstWhere(f.keys(), func(d *field) bool { return !d.given && (f.Name == "" || d.role != Run) }), f.numberRows())
}

// numberRows makes each row a problem of its own, unless its rows are runs.
func (f *finder) numberRows() *field {
	if len(f.keys()) > 0 {
		return nil
	}
	f.doubt(f.table.HeaderLine, "no column names the problems, so each row is taken as one; if a column does, add --column problem=NAME")
	return f.add(inRows, noRole, "the order of the rows", f.rowNumbers())
}

// numberRuns takes the rows as runs, where the file's name and the header already give all else.
func (f *finder) numberRuns() {
	hasBoth := len(f.where(inFileName, Algorithm)) > 0 && len(f.where(inHeader, Problem)) > 0
	if !hasBoth || len(f.rows) < 2 || len(f.keys()) > 0 || len(f.spare()) > 0 {
		return
	}
	f.doubt(f.table.HeaderLine, "no column names the rows, so each is taken as a run")
	f.add(inRows, Run, "the order of the rows", f.rowNumbers())
}

func (f *finder) rowNumbers() []string {
	labels := make([]string, len(f.rows))
	for i := range labels {
		labels[i] = "row " + strconv.Itoa(i+1)
	}
	return labels
}

// assignOtherLevels settles the rows of the header that are neither algorithms nor problems.
func (f *finder) assignOtherLevels() {
	levels := f.where(inHeader, noRole)
	wide := f.isWide()
	for _, d := range levels {
		switch {
		case areNumbered(d.labels):
			d.role = Run
		case wide && len(distinct(d.labels)) > 1 && (share(d.labels, hasDigit) == 1 || f.lean(d.labels) > 0):
			d.role = Problem
			f.doubt(f.table.HeaderLine, "%.64q and the other names in its row are taken as part of the problems' names", distinct(d.labels)[0])
		default:
			d.role = Measure
		}
	}
}

// tellRowsApart uses spare columns where rows would otherwise be repeats: the
// number of objectives may tell two problems apart, and a variant two algorithms.
func (f *finder) tellRowsApart() {
	spare := slices.DeleteFunc(f.where(inRows, noRole), func(d *field) bool { return !f.mayTellApart(d) })
	if len(spare) == 0 {
		return
	}
	groups := f.groups(f.keys()...)
	for _, d := range spare {
		if groups == len(f.rows) {
			return
		}
		with := f.groups(append(f.keys(), d)...)
		if with == groups {
			continue
		}
		groups = with
		switch named := roleNamed(d.name); {
		case named == Algorithm:
			d.role = Algorithm
		case named == Problem && !slices.ContainsFunc(d.labels, isWord): // the numbered instances of a function
			d.role = Run
		default:
			d.role = Problem
		}
		f.doubt(f.table.HeaderLine, "%s tells rows apart that are otherwise alike, and is taken as part of the %s; if not, give it a role, as with --column metric=NAME", d.source, d.role)
	}
}

func (f *finder) mayTellApart(d *field) bool {
	problems := f.first(Problem)
	switch {
	case problems == nil, slices.Contains(d.labels, ""):
		return false
	case d.isIndex:
		return f.isWide() && roleNamed(problems.name) != Problem
	}
	// In a long table with no run column, repeated rows are runs.
	return f.isWide() || f.first(Run) != nil || roleNamed(d.name) != noRole || d.isHeading
}
