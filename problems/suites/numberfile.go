package suites

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/antbench/antbench/internal/input/textfile"
)

// A numberFile is decimal numbers with blanks between them.
type numberFile struct {
	name    string
	numbers []float64
	rows    []numberRow // the lines that are not blank
}

// A numberRow is a line of the file, and its span of the numbers.
type numberRow struct{ line, from, to int }

func parseNumbers(name, text string) (*numberFile, error) {
	file, line := &numberFile{name: name}, 0
	for fields := range strings.Lines(text) {
		line++
		from := len(file.numbers)
		for field := range strings.FieldsSeq(fields) {
			v, err := strconv.ParseFloat(field, 64)
			if err != nil || math.IsNaN(v) || math.IsInf(v, 0) {
				return nil, textfile.Errorf(name, line, "%.40q is not a finite number", field)
			}
			file.numbers = append(file.numbers, v)
		}
		if to := len(file.numbers); to > from {
			file.rows = append(file.rows, numberRow{line, from, to})
		}
	}
	return file, nil
}

// startOfRow returns the first n numbers of row j, which counts from 0.
func (f *numberFile) startOfRow(j, n int) ([]float64, error) {
	if j >= len(f.rows) {
		return nil, textfile.Errorf(f.name, 0, "has no row %d", j+1)
	}
	row := f.rows[j]
	if row.to-row.from < n {
		return nil, textfile.Errorf(f.name, row.line, "the row ends after %d of %d numbers", row.to-row.from, n)
	}
	return slices.Clone(f.numbers[row.from:][:n]), nil
}

// run returns the j-th run of n numbers.
func (f *numberFile) run(j, n int) ([]float64, error) {
	if len(f.numbers) < (j+1)*n {
		return nil, textfile.Errorf(f.name, 0, "ends after %d numbers, and needs at least %d", len(f.numbers), (j+1)*n)
	}
	return slices.Clone(f.numbers[j*n:][:n]), nil
}

// matrix returns the j-th matrix of n × n. A line holds whole rows, which
// tells a file of another dimension, or one that has lost a number.
func (f *numberFile) matrix(j, n int) (matrix, error) {
	for _, row := range f.rows {
		if count := row.to - row.from; count%n != 0 && row.from < (j+1)*n*n {
			return nil, textfile.Errorf(f.name, row.line, "has %d numbers, where a row of the matrix has %d", count, n)
		}
	}
	numbers, err := f.run(j, n*n)
	return slices.Collect(slices.Chunk(numbers, n)), err
}

// permutation returns the j-th permutation of n, counted from 0.
func (f *numberFile) permutation(j, n int) ([]int, error) {
	numbers, err := f.run(j, n)
	if err != nil {
		return nil, err
	}
	order := make([]int, 0, n)
	for i, v := range numbers {
		if v != math.Trunc(v) || v < 1 || v > float64(n) || slices.Contains(order, int(v)-1) {
			return nil, textfile.Errorf(f.name, f.lineOf(j*n+i), "%v does not fit in a permutation of 1 to %d", v, n)
		}
		order = append(order, int(v)-1)
	}
	return order, nil
}

func (f *numberFile) lineOf(number int) int {
	return f.rows[slices.IndexFunc(f.rows, func(r numberRow) bool { return number < r.to })].line
}
