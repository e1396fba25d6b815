package sheet

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"strings"

	"github.com/xuri/excelize/v2"

	"github.com/antbench/antbench/internal/input/textfile"
)

// maxUnpacked bounds the size of all parts of a workbook together.
const maxUnpacked = 128 << 20

// isWorkbook looks for a zip archive that lists a workbook among its parts.
func isWorkbook(data []byte) bool {
	return bytes.HasPrefix(data, []byte("PK\x03\x04")) && bytes.Contains(data, []byte("xl/workbook.xml"))
}

// parseWorkbook returns the worksheets that are not hidden. A formula gives the value that was saved with it.
func parseWorkbook(file string, data []byte, asShown bool) ([]*Sheet, error) {
	sheets, err := readWorksheets(file, data, excelize.Options{
		RawCellValue:      !asShown,
		UnzipSizeLimit:    maxUnpacked,
		UnzipXMLSizeLimit: maxUnpacked, // or larger parts would go to temporary files
	})
	if _, located := errors.AsType[*textfile.Error](err); err != nil && !located {
		return nil, textfile.Errorf(file, 0, "is a workbook that is damaged, or unpacks to more than the limit of %d MiB (%.200v); save the sheet as CSV", maxUnpacked>>20, err)
	}
	return sheets, err
}

func readWorksheets(file string, data []byte, options excelize.Options) (sheets []*Sheet, err error) {
	defer func() {
		if fault := recover(); fault != nil { // the library trusts the indexes in a file
			err = fmt.Errorf("%v", fault)
		}
	}()
	book, err := excelize.OpenReader(bytes.NewReader(data), options)
	if err != nil {
		return nil, err
	}
	defer book.Close() //nolint:errcheck // nothing was written

	cells := 0
	for _, name := range book.GetSheetList() {
		if visible, err := book.GetSheetVisible(name); err == nil && !visible {
			continue
		}
		b := builder{Sheet: &Sheet{File: file, Name: name, Separator: blank}}
		if err := b.addWorksheet(book, options); err != nil {
			return nil, err
		}
		if cells += b.width * len(b.Rows); cells > maxCells {
			return nil, b.Errorf(0, "has more than the limit of %d cells", maxCells)
		}
		sheets = append(sheets, b.Sheet)
	}
	return sheets, nil
}

func (b *builder) addWorksheet(book *excelize.File, options excelize.Options) error {
	rows, err := book.Rows(b.Name)
	if err != nil {
		return err
	}
	for line := 1; rows.Next(); line++ {
		if line > excelize.TotalRows {
			return excelize.ErrMaxRows
		}
		cells, err := rows.Columns(options)
		for i, cell := range cells {
			cells[i] = strings.TrimSpace(cell)
		}
		if err := cmp.Or(err, b.add(Row{Line: line, Cells: cells})); err != nil {
			return err
		}
	}
	return cmp.Or(rows.Error(), rows.Close())
}
