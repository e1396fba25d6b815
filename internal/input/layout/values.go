package layout

import (
	"math"
	"slices"

	"github.com/antbench/antbench/internal/input/delimited"
	"github.com/antbench/antbench/internal/input/sheet"
)

// A Value is the number in a cell.
type Value struct {
	delimited.Number
	Spread  *delimited.Number // the number after ± or in brackets, if there is one
	Percent bool
}

// Values reads some columns of some rows. It returns the values by column, and then by row.
// A cell that is no number is a [delimited.Word], and one whose decimal mark is not clear is an error.
func (t *Table) Values(rows []Row, columns []Column) ([][]Value, error) {
	cells := t.splitCells(rows, columns)
	values := make([][]Value, len(columns))
	for c := range columns {
		numbers, err := cells.table.NumbersAt(2 * c)
		if err != nil {
			return nil, err
		}
		values[c] = make([]Value, len(rows))
		for r, number := range numbers {
			if number.Kind == delimited.Word && sheet.IsMissing(number.Text) {
				number.Kind = delimited.Missing
			}
			values[c][r] = Value{Number: number, Percent: cells.percents[[2]int{r, c}]}
		}
		if err := cells.addSpreads(values[c], 2*c+1); err != nil {
			return nil, err
		}
	}
	return values, nil
}

// splitCells is a table with two columns for each column of values: one for its
// numbers and one for their spreads. Any of them may show the decimal mark.
type splitCells struct {
	table    *delimited.Table
	percents map[[2]int]bool // by row and column
	// hasSpreads is false if the cells have none, or only ranks in brackets.
	hasSpreads bool
}

func (t *Table) splitCells(rows []Row, columns []Column) splitCells {
	split := splitCells{percents: map[[2]int]bool{}}
	others := t.otherColumns(columns)
	var names []string
	for _, column := range columns {
		names = append(names, column.Name, column.Name)
	}
	names = append(names, make([]string, len(others))...)

	records, cells := make([]delimited.Record, len(rows)), make([]string, 0, len(rows)*len(names))
	for r := range rows {
		start := len(cells)
		for c := range columns {
			score := sheet.ParseScore(sheet.Cell(rows[r].Row, columns[c].Index))
			if score.Value == "" && score.Spread != "" {
				score = loneSpread(score, &rows[r], &columns[c])
			}
			if score.Percent {
				split.percents[[2]int{r, c}] = true
			}
			if mayBeRank := score.Bracket && isRank(score.Spread, len(t.Columns)); score.Spread != "" && !mayBeRank {
				split.hasSpreads = true
			}
			cells = append(cells, score.Value, score.Spread)
		}
		for _, column := range others {
			cells = append(cells, sheet.Cell(rows[r].Row, column))
		}
		records[r] = delimited.Record{Line: rows[r].Line, Cells: cells[start:]}
	}
	split.table = delimited.NewTable(t.Place(), t.Separator, names, records)
	return split
}

// otherColumns returns a few more columns of values, as evidence of the decimal mark.
func (t *Table) otherColumns(columns []Column) []int {
	const most = 8
	var others []int
	for _, column := range t.Columns {
		if len(others) < most && !slices.ContainsFunc(columns, func(c Column) bool { return c.Index == column.Index }) {
			others = append(others, column.Index)
		}
	}
	return others
}

// loneSpread reads a cell such as "(0.3)". That is a number only where the labels call it a spread.
func loneSpread(score sheet.Score, row *Row, column *Column) sheet.Score {
	if Describe(LabelsOf(row, column)[Measure]).IsSpread() {
		return sheet.Score{Value: score.Spread}
	}
	return sheet.Score{Value: sheet.Cell(row.Row, column.Index)}
}

func isRank(text string, algorithms int) bool {
	n, err := parseRough(text)
	return err == nil && 1 <= n && n <= float64(algorithms) && 2*n == math.Trunc(2*n) && len(text) <= len("12.5")
}

func (s splitCells) addSpreads(values []Value, column int) error {
	if !s.hasSpreads {
		return nil
	}
	spreads, err := s.table.NumbersAt(column)
	for r := range spreads {
		if spreads[r].Kind == delimited.Numeric {
			values[r].Spread = &spreads[r]
		}
	}
	return err
}
