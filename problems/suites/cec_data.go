package suites

import (
	"crypto/sha256"
	"encoding/hex"
	"errors"
	"fmt"
	"io/fs"
	"math"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"github.com/antbench/antbench/internal/input/catalog"
	"github.com/antbench/antbench/internal/input/textfile"
	"github.com/antbench/antbench/problems"
)

// maxFileBytes bounds a data file. The largest, ten matrices of 100 × 100, has 2.5 MB.
const maxFileBytes = 16 << 20

// cecData is one function at one dimension.
type cecData struct {
	name    string
	dim     int
	digest  string
	formula formula
}

// Digest implements [problems.Data]. It covers the numbers in use, however they were written.
func (d *cecData) Digest() string { return d.digest }

func (s cecSuite) load(k int, source problems.Source) (problems.Data, error) {
	if err := s.checkDim(k, source.Dim); err != nil {
		return nil, err
	}
	f, folder := s.functions[k-1], filepath.Join(catalog.Dir(source.Dir), "cec", strconv.Itoa(s.year))
	placements, err := f.read(folder, k, source.Dim)
	if errors.Is(err, fs.ErrNotExist) {
		return nil, fmt.Errorf("%w; run: %s", problems.ErrNoData, catalog.FetchCommand(source.Dir, s.Name))
	}
	if err != nil {
		return nil, fmt.Errorf("%w; to replace it run: %s", err, catalog.FetchCommand(source.Dir, s.Name))
	}
	digest := sha256.Sum256(fmt.Append(nil, placements))
	return &cecData{s.Function(k), source.Dim, hex.EncodeToString(digest[:8]), f.with(placements)}, nil
}

func (s cecSuite) checkDim(k, dim int) error {
	dims := s.dims(k)
	if slices.Contains(dims, dim) {
		return nil
	}
	need := s.Function(k) + " needs a dim of " + oneOf(dims)
	if dim == 0 {
		return errors.New(need)
	}
	return fmt.Errorf("%s, not %d", need, dim)
}

// oneOf writes a list such as "10, 30 or 50".
func oneOf(numbers []int) string {
	words := make([]string, len(numbers))
	for i, n := range numbers {
		words[i] = strconv.Itoa(n)
	}
	last := len(words) - 1
	return strings.Join(words[:last], ", ") + " or " + words[last]
}

// read returns the placement of each component of function k. The files may hold more than is used.
func (f cecFunction) read(folder string, k, dim int) ([]placement, error) {
	shifts, err := readNumbers(filepath.Join(folder, fmt.Sprintf("shift_data_%d.txt", k)))
	if err != nil {
		return nil, err
	}
	rotations, err := readNumbers(filepath.Join(folder, fmt.Sprintf("M_%d_D%d.txt", k, dim)))
	if err != nil {
		return nil, err
	}
	var orders *numberFile
	if _, shuffles := f[0].shape.(hybrid); shuffles {
		if orders, err = readNumbers(filepath.Join(folder, fmt.Sprintf("shuffle_data_%d_D%d.txt", k, dim))); err != nil {
			return nil, err
		}
	}
	placements := make([]placement, len(f))
	for j := range placements {
		p := &placements[j]
		if p.shift, err = shifts.startOfRow(j, dim); err != nil {
			return nil, err
		}
		if p.rotation, err = rotations.matrix(j, dim); err != nil {
			return nil, err
		}
		if orders == nil {
			continue
		}
		if p.order, err = orders.permutation(j, dim); err != nil {
			return nil, err
		}
	}
	return placements, nil
}

// A numberFile is decimal numbers with blanks between them.
type numberFile struct {
	name    string
	numbers []float64
	rows    []numberRow // the lines that are not blank
}

// A numberRow is a line of the file, and its span of the numbers.
type numberRow struct{ line, from, to int }

func readNumbers(name string) (*numberFile, error) {
	text, err := textfile.Read(nil, name, maxFileBytes)
	if err != nil {
		return nil, err
	}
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
