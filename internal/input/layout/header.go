package layout

import (
	"regexp"
	"slices"

	"github.com/antbench/antbench/internal/input/delimited"
	"github.com/antbench/antbench/internal/input/sheet"
)

// maxHeaderRows bounds the rows that together name a column.
const maxHeaderRows = 4

// findHeader finds the rows that name the columns. It starts from a row that is
// surely one of them, and adds its neighbours until each column has a name of its own.
func (f *finder) findHeader() error {
	rows := f.table.Rows
	start := findHeaderRow(rows)
	if start == absent {
		return f.headerless()
	}
	rows = withoutMadeUpNames(rows, start)
	h := headerSearch{scored: scoredColumns(rows[start+1:])}
	bottom := start
	for bottom+1 < len(rows) && bottom-start < maxHeaderRows && h.continues(rows[bottom], rows[bottom+1]) {
		bottom++
	}
	top := bottom
	for top > 0 && bottom-top < maxHeaderRows && h.needs(rows[top-1], rows[top:bottom+1]) {
		top--
	}
	f.header, f.rows = rows[top:bottom+1], rows[bottom+1:]
	f.nameColumns()
	return nil
}

// madeUpName matches what pandas and readr call a column whose header was empty or merged.
var madeUpName = regexp.MustCompile(`^(Unnamed: \d+(_level_\d+)?|\.\.\.\d+)$`)

// withoutMadeUpNames empties such names again, if they stand above a second row of names.
func withoutMadeUpNames(rows []sheet.Row, header int) []sheet.Row {
	if header+1 == len(rows) || sheet.HasScore(rows[header+1]) || !slices.ContainsFunc(rows[header].Cells, madeUpName.MatchString) {
		return rows
	}
	rows = slices.Clone(rows)
	rows[header].Cells = slices.Clone(rows[header].Cells)
	for i, cell := range rows[header].Cells {
		rows[header].Cells[i] = madeUpName.ReplaceAllString(cell, "")
	}
	return rows
}

// findHeaderRow returns the first row as wide as the table that names a role, or else the first that is so wide.
func findHeaderRow(rows []sheet.Row) int {
	rows = sheet.Top(rows)
	width := sheet.UsualWidth(rows)
	first, rowsOfScores := absent, 0
	for i, row := range rows {
		if sheet.Width(row) < width || sheet.Filled(row) < min(2, width) && !isOnlyMeasure(row.Cells[width-1]) {
			continue
		}
		if first == absent {
			first = i
		}
		if sheet.HasScore(row) {
			rowsOfScores++
		} else if namesRole(row) {
			return i
		}
		if rowsOfScores == 2 { // one may be a title, such as "Runs,30"
			break
		}
	}
	if first == absent || !sheet.HasScore(rows[first]) {
		return first
	}
	return headerAtScores(rows, first, width)
}

// headerAtScores finds the header where the first wide row has scores. The algorithms'
// names may be numbers, or the header may be narrower than the rows below it.
func headerAtScores(rows []sheet.Row, first, width int) int {
	row := rows[first]
	if namesRole(row) || isIndexName(row.Cells[0]) && !slices.ContainsFunc(row.Cells[1:], isWord) {
		return first
	}
	if first > 0 {
		if above := rows[first-1]; sheet.Filled(above) >= min(2, width-1) && 2*sheet.Width(above) >= width && !sheet.HasScore(above) {
			return first - 1
		}
	}
	if 2*count(row.Cells, isWord) > sheet.Filled(row) {
		return first
	}
	return absent
}

func isWord(cell string) bool { return !sheet.IsMissing(cell) && !sheet.IsScore(cell) }

func namesRole(row sheet.Row) bool {
	return slices.ContainsFunc(row.Cells, func(cell string) bool {
		role := roleNamed(cell)
		return role == Problem || role == Algorithm
	})
}

// headerless accepts a table with no header only if nothing in it needs a name:
// it is one algorithm's, and has one score in a row.
func (f *finder) headerless() error {
	rows := f.table.Rows
	width := sheet.UsualWidth(rows)
	if f.Name == "" || width < 1 || width > 2 {
		return f.table.Errorf(0, "has no header above its scores; "+
			"begin with a row such as problem,A,B (a column for each algorithm) or problem,algorithm,value")
	}
	f.header, f.rows = []sheet.Row{{Cells: []string{"problem", "value"}[2-width:]}}, rows
	f.nameColumns()
	return nil
}

type headerSearch struct {
	scored []int // the columns that have a score, other than the first
}

func scoredColumns(rows []sheet.Row) []int {
	var columns []int
	rows = sheet.Top(rows)
	for column := 1; column < sheet.UsualWidth(rows); column++ {
		if slices.ContainsFunc(rows, func(row sheet.Row) bool { return sheet.IsScore(sheet.Cell(row, column)) }) {
			columns = append(columns, column)
		}
	}
	return columns
}

// names returns the cells of a row that stand above scores.
func (h headerSearch) names(row sheet.Row) []string {
	names := make([]string, len(h.scored))
	for i, column := range h.scored {
		names[i] = sheet.Cell(row, column)
	}
	return names
}

func allDiffer(names []string) bool { return len(distinct(names)) == len(names) }

// continues reports whether the next row belongs to the header too, or is the
// header in place of a title.
func (h headerSearch) continues(row, next sheet.Row) bool {
	names, nextNames := h.names(row), h.names(next)
	named := count(nextNames, func(name string) bool { return name != "" })
	switch {
	case len(h.scored) == 0:
		return false
	case named == 0: // pandas puts the names of its index in a row of their own
		return namesRole(next)
	case sheet.HasScore(next) || count(nextNames, isWord) < named:
		// Numbers such as 10, 30, 10, 30 are names if they complete those above them.
		completes := !allDiffer(names) && !allDiffer(nextNames) && allDiffer(joinLevels(spread(names, nextNames), nextNames))
		return completes && next.Cells[0] == ""
	case !allDiffer(names):
		return true
	}
	return !namesRole(row) && (allDiffer(nextNames) || share(nextNames, isMeasure) > 0.5)
}

// needs reports whether a row is a further level of the header below it.
func (h headerSearch) needs(above sheet.Row, header []sheet.Row) bool {
	names := make([]string, len(h.scored))
	for _, row := range slices.Backward(header) {
		names = joinLevels(spread(h.names(row), names), names)
	}
	upper := distinct(h.names(above))
	if !allDiffer(names) && len(upper) > 1 {
		return true
	}
	// A title begins in the first column, and the name above Mean and Std does not.
	isTitle := above.Cells[0] != "" && roleNamed(above.Cells[0]) == noRole || sheet.HasScore(above)
	return !isTitle && len(upper) > 0 && len(header) == 1 && share(names, isMeasure) == 1
}

func joinLevels(upper, lower []string) []string {
	joined := make([]string, len(upper))
	for i := range joined {
		joined[i] = join(upper[i], lower[i])
	}
	return joined
}

// nameColumns names each column by the lowest cell that the header has for it.
func (f *finder) nameColumns() {
	t := f.table
	f.addRowNamesCell()
	for _, row := range f.header {
		for column, cell := range row.Cells[:sheet.Width(row)] {
			if column == len(t.Names) {
				t.Names = append(t.Names, "")
			}
			if cell != "" {
				t.Names[column] = Label(cell)
			}
		}
	}
	// Where names are merged over several columns, the last one is too.
	if len(f.header) == 1 && len(t.Names) > 2 && slices.Contains(t.Names[2:], "") {
		t.Names = append(t.Names, make([]string, max(0, sheet.UsualWidth(f.rows)-len(t.Names)))...)
	}
	t.HeaderLine = f.header[0].Line
}

// addRowNamesCell mends the header of R's write.table, which has no cell above the rows' names.
// Between commas, a cell too many is more likely half of a number with a decimal comma.
func (f *finder) addRowNamesCell() {
	header := f.header[0]
	longer := func(row sheet.Row) bool { return len(row.Cells) == len(header.Cells)+1 }
	if len(f.header) == 1 && f.table.Separator != ',' && count(f.rows, longer) == len(f.rows) && sheet.UsualWidth(f.rows) > len(header.Cells) {
		header.Cells = append([]string{""}, header.Cells...)
		f.header = []sheet.Row{header}
	}
}

// findBody checks the rows below the header. It sets aside repeated headers, and rows that hold only a remark.
func (f *finder) findBody() error {
	t := f.table
	bounds, headerWidth := delimited.NewTable(t.Place(), t.Separator, t.Names, nil), 0
	for _, row := range f.header {
		if headerWidth = max(headerWidth, len(row.Cells)); row.Fault != nil {
			return row.Fault
		}
	}
	rows, headings, heading := make([]sheet.Row, 0, len(f.rows)), []string(nil), ""
	for _, row := range f.rows {
		switch {
		case row.Fault != nil:
			return row.Fault
		case f.repeatsHeader(row):
			continue
		case Same(row.Cells[0], t.Names[0]) && roleNamed(t.Names[0]) != noRole && !sheet.HasScore(row):
			return t.Errorf(row.Line, "this row is the header of another table; put each table in a file of its own")
		case sheet.Filled(row) == 1 && len(t.Names) > 1 && !sheet.HasScore(row):
			heading = Label(row.Cells[sheet.Width(row)-1])
			f.remarks = append(f.remarks, remark{row.Line, heading})
			continue
		}
		if err := bounds.CheckWidth(row, headerWidth); err != nil {
			return err
		}
		rows, headings = append(rows, row), append(headings, heading)
	}
	if f.rows = rows; len(rows) == 0 {
		return t.Errorf(t.HeaderLine, "the header has no scores below it")
	}
	if headings[len(headings)-1] != "" {
		f.headings = headings
	}
	return nil
}

// A remark is a row with one cell, such as a heading or a footnote.
type remark struct {
	line int
	text string
}

func (f *finder) repeatsHeader(row sheet.Row) bool {
	return slices.ContainsFunc(f.header, func(header sheet.Row) bool {
		// A header of numbers, such as 0,1, may well be a row too.
		return slices.EqualFunc(row.Cells[:sheet.Width(row)], header.Cells[:sheet.Width(header)], Same) && slices.ContainsFunc(row.Cells, isWord)
	})
}
