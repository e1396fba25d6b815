package layout

import (
	"regexp"
	"slices"
	"strconv"

	"github.com/antbench/antbench/internal/input/sheet"
)

// makeFields sorts the columns into labels and values, and makes a field of each
// column of labels and each row of the header.
func (f *finder) makeFields() {
	onlyGiven := slices.ContainsFunc(f.Assignments, func(a Assignment) bool { return a.Role == Values })
	for column, name := range f.table.Names {
		role, given := f.givenRole(column)
		switch {
		case given && role == Values:
			f.columns = append(f.columns, Column{Index: column})
		case given:
			f.addColumn(column, role).given = true
		case f.ignores(column), name == "" && !f.holds(column, func(cell string) bool { return cell != "" }):
		case f.addIfLabels(column):
			f.dropIfNamed(name)
		case !onlyGiven:
			f.columns = append(f.columns, Column{Index: column})
		}
	}
	f.addRowNumbers()
	f.addLevels()
	if f.headings != nil {
		f.add(inRows, noRole, "the headings between the rows", f.headings).isHeading = true
	}
	for _, a := range f.Assignments {
		if a.Column == FileField && a.Role != Values {
			f.addFileName(a.Role).given = true
		}
	}
}

func (a Assignment) names(column int, name string) bool {
	return Same(a.Column, name) || a.Column == strconv.Itoa(column+1)
}

func (f *finder) givenRole(column int) (role Role, given bool) {
	for _, a := range f.Assignments {
		// A number is a column's place only if no column has it as a name.
		name := f.table.Names[column]
		if Same(a.Column, name) || a.names(column, name) && !has(f.table.Names, a.Column) {
			return a.Role, true
		}
	}
	return noRole, false
}

func (f *finder) ignores(column int) bool {
	return len(f.header) == 1 && has(f.Ignore, f.table.Names[column])
}

// dropIfNamed takes back the last field, if the user drops its column.
func (f *finder) dropIfNamed(name string) {
	if has(f.Drop, name) {
		f.fields = f.fields[:len(f.fields)-1]
		f.table.Unused = append(f.table.Unused, name)
	}
}

func (f *finder) holds(column int, matches func(cell string) bool) bool {
	return slices.ContainsFunc(f.rows, func(row sheet.Row) bool { return matches(sheet.Cell(row, column)) })
}

// addIfLabels makes a field of a column, if its name or its cells show that it holds labels.
func (f *finder) addIfLabels(column int) bool {
	name := f.table.Names[column]
	role, leads := roleNamed(name), len(f.columns) == 0
	if f.keeps(name) && f.holds(column, sheet.IsScore) {
		return false
	}
	switch {
	case f.canHold(column, role):
		if f.yields(name, role) {
			role = noRole
		}
		f.addColumn(column, f.unlessTaken(role))
	case leads && f.isCountColumn(column):
		d := f.addColumn(column, noRole)
		if Same(name, "d") && !has(f.Drop, name) && f.unlessTaken(Dim) == Dim {
			d.role = Dim
			f.doubt(f.table.HeaderLine, "column %q is taken as the dimension; if it is an algorithm, name it with --keep", name)
		}
	case leads && len(f.fields) == 0 && isIndexName(name) && !f.holds(column, isFraction):
		f.addColumn(column, noRole).isIndex = !f.holds(column, isWord)
	case f.holdsWords(column, leads):
		f.addColumn(column, noRole)
	default:
		return false
	}
	return true
}

// canHold reports whether a column's cells suit the role that its name gives. A
// column of numbers that is called "model" is an algorithm, and not a list of them.
func (f *finder) canHold(column int, role Role) bool {
	switch role {
	case noRole:
		return false
	case Algorithm:
		return Same(f.table.Names[column], "algorithm") || f.holds(column, isWord)
	case Measure:
		return !f.holds(column, sheet.IsScore)
	case Run:
		return !f.holds(column, isFraction)
	}
	return true
}

// yields reports whether another column has the role's own name, as "algorithm" has beside "model".
func (f *finder) yields(name string, role Role) bool {
	if role != Problem && role != Algorithm || Same(name, role.String()) || has(f.Drop, role.String()) {
		return false
	}
	other := slices.IndexFunc(f.table.Names, func(n string) bool { return Same(n, role.String()) })
	if other == absent {
		return false
	}
	_, given := f.givenRole(other)
	return !given
}

// unlessTaken keeps a second column of a role in reserve. Only runs and measures may have several.
func (f *finder) unlessTaken(role Role) Role {
	isGiven := slices.ContainsFunc(f.Assignments, func(a Assignment) bool { return a.Role == role })
	if isGiven || role != Run && role != Measure && f.first(role) != nil {
		return noRole
	}
	return role
}

// isCountColumn recognises a column such as N, M or D, which holds sizes. Among
// algorithms called a, b, c and d, the last is no dimension.
func (f *finder) isCountColumn(column int) bool {
	name := f.table.Names[column]
	isSize := Same(name, "n") || Same(name, "m") || Same(name, "d") && !has(f.table.Names, "c")
	return isSize && !f.holds(column, func(cell string) bool { return cell != "" && !isCount(cell) })
}

// holdsWords takes a column with any score to hold scores, so that a word among
// them is reported. Only the first labels, such as 1 and f2, may mix the two.
func (f *finder) holdsWords(column int, leads bool) bool {
	if leads && len(f.fields) == 0 {
		top := sheet.Top(f.rows)
		fractions := count(top, func(row sheet.Row) bool { return isFraction(sheet.Cell(row, column)) })
		return 2*fractions < len(top) && f.holds(column, isWord)
	}
	return !f.holds(column, func(cell string) bool { return nearScore.MatchString(cell) || sheet.IsScore(cell) }) && f.holds(column, isWord)
}

// nearScore matches a cell that was meant as a score, even if it is none, such as "<1e-8".
var nearScore = regexp.MustCompile(`^[-+−–(<>≤≥~≈$€£'\s]*[.,]?\d[^\pL]*([eE][^\pL]+)*$`)

// addRowNumbers takes the first column of values for the problems' numbers, if
// nothing else can name the problems and it counts up from about 1.
func (f *finder) addRowNumbers() {
	hasWords := func(d *field) bool {
		return slices.ContainsFunc(d.labels, isWord) && share(d.labels, isOnlyMeasure) < 1
	}
	if len(f.columns) < 2 || f.first(Problem) != nil {
		return
	}
	column := f.columns[0].Index
	isFirst := column == 0 || len(f.fields) == 0 && len(distinct(f.table.Names[:column])) == 0
	if !isFirst && (f.first(Algorithm) == nil || firstWhere(f.spare(), hasWords) != nil) {
		return
	}
	name := f.table.Names[column]
	_, given := f.givenRole(column)
	if given || f.keeps(name) || has(f.Drop, name) || isMeasure(name) || f.lean([]string{name}) != 0 || !f.countsUp(column) {
		return
	}
	f.addColumn(column, noRole)
	f.columns = f.columns[1:]
	f.doubt(f.table.HeaderLine, "the numbers in %s are taken as the problems' names; if they are scores, name it with --keep", f.describe(column))
}

func (f *finder) countsUp(column int) bool {
	last, seen := -1, map[int]bool{}
	for _, row := range f.rows {
		n, err := strconv.Atoi(whole(sheet.Cell(row, column)))
		if err != nil || n < 0 || !seen[n] && (n < last || n > last+3) {
			return false
		}
		last, seen[n] = max(last, n), true
	}
	return len(seen) > 1
}

// addLevels makes a field of each row of the header that names values, and names the columns by them all.
func (f *finder) addLevels() {
	joined := make([]string, len(f.columns))
	var levels [][]string
	for _, row := range slices.Backward(f.header) {
		names := make([]string, len(f.columns))
		for i, column := range f.columns {
			if names[i] = Label(sheet.Cell(row, column.Index)); len(f.header) > 1 && roleNamed(names[i]) == Problem {
				names[i] = ""
			}
		}
		if len(distinct(names)) > 0 {
			names = spread(names, joined)
			joined, levels = joinLevels(names, joined), append(levels, names)
		}
	}
	for _, names := range slices.Backward(levels) {
		f.add(inHeader, noRole, "the header", names)
	}
	unnamed := make([]bool, len(f.columns))
	for i, name := range joined {
		if f.columns[i].Name, unnamed[i] = name, name == ""; unnamed[i] {
			f.leaveOut(f.table.HeaderLine, f.describe(f.columns[i].Index), ", as it has no name")
		}
	}
	f.remove(inHeader, unnamed)
}
