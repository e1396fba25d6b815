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
	case d.place == inRows && share(d.labels, isOnlyMeasure) >= 0.75 && len(distinct(d.labels)) > 1:
		d.role = Measure
	case d.place == inHeader:
		f.separateRuns(d)
		if d.role == noRole && (f.first(Problem) == nil || f.first(Algorithm) == nil) {
			f.separateMeasures(d)
		}
	}
}

// spare returns the columns of labels that have no role yet.
func (f *finder) spare() []*field {
	return slices.DeleteFunc(f.where(inRows, noRole), func(d *field) bool { return d.isIndex || len(distinct(d.labels)) == 0 })
}

// firstLabels returns the column that most likely names the rows.
func (f *finder) firstLabels() *field {
	return cmp.Or(
		firstWhere(f.spare(), func(d *field) bool { return !d.isHeading && f.lean(d.labels) > 0.5 }),
		firstWhere(f.spare(), func(d *field) bool { return !d.isHeading && !has([]string{"n", "m"}, d.name) }),
		firstWhere(f.spare(), func(d *field) bool { return d.isHeading && f.first(Measure) != nil }),
		firstWhere(f.fields, func(d *field) bool { return d.isIndex && f.first(Run) == nil }),
	)
}

// namingLevel returns the last free row of the header whose names are not those of measures.
func (f *finder) namingLevel() *field {
	levels := f.where(inHeader, noRole)
	slices.Reverse(levels)
	return firstWhere(levels, func(d *field) bool { return share(d.labels, isMeasure) < 0.5 })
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

func (f *finder) findAlgorithms() *field {
	level, column := f.namingLevel(), f.crossing()
	switch {
	case column != nil && (level == nil || len(f.columns) == 1 || f.lean(column.labels) < min(0, f.lean(level.labels))):
		return column
	case level != nil && !(f.Name != "" && (areNumbered(level.labels) || f.lean(level.labels) > 0 && f.first(Problem) == nil)):
		return level
	case f.Name != "":
		return f.addFileName(noRole)
	case len(f.columns) == 1:
		return firstWhere(f.spare(), func(d *field) bool { return !d.isHeading })
	}
	return firstWhere(f.fields, func(d *field) bool {
		return d.place == inHeader && !d.given && len(distinct(d.labels)) > 1 && d.role != Run && (d.role != Measure || !f.columns[0].Compound)
	})
}

func (f *finder) findProblems() *field {
	level := f.namingLevel()
	algorithms := f.first(Algorithm)
	byColumn := algorithms != nil && algorithms.place == inHeader
	if column := f.crossing(); column != nil && !byColumn {
		return column
	}
	if level != nil && len(distinct(level.labels)) > 1 && (f.lean(level.labels) > 0 || f.groups(f.keys()...) == len(f.rows) || len(f.spare()) == 0) {
		return level
	}
	if column := f.firstLabels(); column != nil && !(column.isIndex && !byColumn) {
		return column
	}
	if f.Name != "" && algorithms != nil && algorithms.place != inFileName && (f.first(Run) != nil || !byColumn) {
		return f.addFileName(noRole)
	}
	if algorithms != nil && algorithms.place == inRows {
		return f.first(Dim)
	}
	return cmp.Or(firstWhere(f.keys(), func(d *field) bool { return !d.given && (f.Name == "" || d.role != Run) }), f.numberRows())
}

// numberRows makes each row a problem of its own, unless its rows are runs.
func (f *finder) numberRows() *field {
	if len(f.keys()) > 0 {
		return nil
	}
	labels := make([]string, len(f.rows))
	for i := range labels {
		labels[i] = "row " + strconv.Itoa(i+1)
	}
	f.doubt(f.table.HeaderLine, "no column names the problems, so each row is taken as one; if a column does, add --column problem=NAME")
	return f.add(inRows, noRole, "the order of the rows", labels)
}

// assignOtherLevels settles the rows of the header that are neither algorithms nor problems.
func (f *finder) assignOtherLevels() {
	levels := f.where(inHeader, noRole)
	wide := len(f.where(inHeader, Algorithm))+len(f.where(inHeader, Problem)) > 0
	for _, d := range levels {
		switch {
		case areNumbered(d.labels):
			d.role = Run
		case wide && share(d.labels, isMeasure) < 0.5 && len(distinct(d.labels)) > 1:
			d.role = Problem
			f.doubt(f.table.HeaderLine, "%.64q and the other names in its row are taken as part of the problems' names", distinct(d.labels)[0])
		default:
			d.role = Measure
		}
	}
}

// lean says what some labels look like, from 1 for problems to -1 for algorithms.
func (f *finder) lean(labels []string) float64 {
	isProblem := func(label string) bool {
		return has(f.Problems, label) || !has(f.Algorithms, label) && looksLikeProblem(label)
	}
	isAlgorithm := func(label string) bool {
		return has(f.Algorithms, label) || !isProblem(label) && looksLikeAlgorithm(label)
	}
	return share(labels, isProblem) - share(labels, isAlgorithm)
}

// orient swaps the problems and the algorithms, if the user or their labels say so.
func (f *finder) orient() {
	problems, algorithms := f.first(Problem), f.first(Algorithm)
	if problems == nil || algorithms == nil || algorithms.place == inFileName || problems.place == inFileName {
		return
	}
	var swap bool
	switch {
	case f.Transpose != nil && problems.place != algorithms.place:
		swap = *f.Transpose != (algorithms.place == inRows)
	case f.Transpose != nil:
		swap = *f.Transpose
	case !problems.given && !algorithms.given:
		swap = f.looksSwapped(problems, algorithms)
	}
	if swap {
		problems.role, algorithms.role = Algorithm, Problem
	}
}

func (f *finder) looksSwapped(problems, algorithms *field) bool {
	// A column's name counts for more than the labels on one side, and for less than those on both.
	const nameWeight, enough = 1.25, 0.3
	evidence := f.lean(problems.labels) - f.lean(algorithms.labels)
	if roleNamed(problems.name) == Problem {
		evidence += nameWeight
	}
	if roleNamed(algorithms.name) == Algorithm {
		evidence += nameWeight
	}
	more := len(distinct(algorithms.labels)) > len(distinct(problems.labels))
	switch {
	case evidence <= -enough && problems.place != algorithms.place:
		f.doubt(f.table.HeaderLine, "by their names, %.64q and its like are taken as the algorithms; if they are problems, add --transpose=%t",
			distinct(problems.labels)[0], problems.place != inRows)
		return true
	case evidence <= -enough:
		return true
	case evidence >= enough:
	case problems.place == algorithms.place:
		f.doubt(f.table.HeaderLine, "it is not clear which are the algorithms, in %s and %s; name them with --column algorithm=NAME", problems.source, algorithms.source)
		return more
	case more && len(distinct(problems.labels)) > 1:
		f.doubt(f.table.HeaderLine, "there are more algorithms than problems; if each row is an algorithm, add --transpose")
	}
	return false
}

// tellRowsApart uses spare columns where rows would otherwise be repeats: the
// number of objectives may tell two problems apart, and a variant two algorithms.
func (f *finder) tellRowsApart() {
	spare := f.where(inRows, noRole)
	if len(spare) == 0 || f.first(Problem) == nil {
		return
	}
	// In a long table with no run column, repeated rows are runs.
	pooled := len(f.where(inHeader, Algorithm))+len(f.where(inHeader, Problem)) == 0 && f.first(Run) == nil
	groups := f.groups(f.keys()...)
	for _, d := range spare {
		role := roleNamed(d.name)
		if groups == len(f.rows) || slices.Contains(d.labels, "") || pooled && role == noRole && !d.isHeading || d.isIndex && roleNamed(f.first(Problem).name) == Problem {
			continue
		}
		with := f.groups(append(f.keys(), d)...)
		if with == groups {
			continue
		}
		switch groups = with; {
		case role == Algorithm:
			d.role = Algorithm
		case role == Problem && !slices.ContainsFunc(d.labels, isWord): // the numbered instances of a function
			d.role = Run
		default:
			d.role = Problem
		}
		f.doubt(f.table.HeaderLine, "%s tells rows apart that are otherwise alike, and is taken as part of the %s; if not, give it a role with --column", d.source, d.role)
	}
}
