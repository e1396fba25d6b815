// Package cecdata makes up files in the form of the CEC suites' data, for tests
// that must run without the official ones.
package cecdata

import (
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"testing"
)

const (
	functions  = 30
	components = 6
)

// Files returns the text of one year's files at one dimension, by name. They are the same on every processor.
func Files(dim int) map[string][]byte {
	rng := rand.New(rand.NewPCG(1, uint64(dim)))
	numbers := func(rows, largest int, format string) (text []byte) {
		for range rows {
			for range dim {
				text = fmt.Appendf(text, format, rng.IntN(2*largest+1)-largest)
			}
			text = append(text, "\r\n"...)
		}
		return text
	}
	files := map[string][]byte{}
	for k := 1; k <= functions; k++ {
		files[fmt.Sprintf("shift_data_%d.txt", k)] = numbers(components, 8000, " %de-2")
		files[fmt.Sprintf("M_%d_D%d.txt", k, dim)] = numbers(components*dim, 500, " %de-3")
		var orders []byte
		for range components {
			for _, i := range rng.Perm(dim) {
				orders = fmt.Appendf(orders, "%d\t", i+1)
			}
		}
		files[fmt.Sprintf("shuffle_data_%d_D%d.txt", k, dim)] = orders
	}
	return files
}

// Folder returns a new data folder that has [Files] for every year.
func Folder(t testing.TB, dim int) string {
	t.Helper()
	dir, files := t.TempDir(), Files(dim)
	for _, year := range []string{"2014", "2017", "2022"} {
		folder := filepath.Join(dir, "cec", year)
		if err := os.MkdirAll(folder, 0o777); err != nil {
			t.Fatal(err)
		}
		for name, text := range files {
			if err := os.WriteFile(filepath.Join(folder, name), text, 0o666); err != nil {
				t.Fatal(err)
			}
		}
	}
	return dir
}
