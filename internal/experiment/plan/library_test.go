package plan

import (
	"github.com/antbench/antbench/internal/analysis/claims"
	"github.com/antbench/antbench/internal/report/figures"
)

// testLibrary has every test and figure, and no data.
func testLibrary() *Library {
	library := NewLibrary("")
	library.Tests, library.Figures = claims.Forms(), figures.Forms()
	return library
}
