package suites

import (
	"errors"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/antbench/antbench/internal/dev/cecdata"
	"github.com/antbench/antbench/problems"
)

// loadChanged loads cec2017-f29, which reads all three kinds of file, after one of them is changed.
func loadChanged(t *testing.T, file string, change func(string) string) (problems.Data, error) {
	t.Helper()
	dir, files := t.TempDir(), cecdata.Files(10)
	files[file] = []byte(change(string(files[file])))
	folder := filepath.Join(dir, "cec", "2017")
	err := os.MkdirAll(folder, 0o777)
	for _, name := range []string{"shift_data_29.txt", "M_29_D10.txt", "shuffle_data_29_D10.txt"} {
		err = errors.Join(err, os.WriteFile(filepath.Join(folder, name), files[name], 0o666))
	}
	d, lookupErr := problems.Lookup("cec2017-f29")
	if err := errors.Join(err, lookupErr); err != nil {
		t.Fatal(err)
	}
	return d.Load(problems.Source{Dir: dir, Dim: 10})
}

func replacing(old, with string, n int) func(string) string {
	return func(text string) string { return strings.Replace(text, old, with, n) }
}

func TestTheDigestFollowsTheNumbersAndNotTheirLayout(t *testing.T) {
	digest := func(change func(string) string) string {
		data, err := loadChanged(t, "shift_data_29.txt", change)
		if err != nil {
			t.Fatal(err)
		}
		return data.Digest()
	}
	want := digest(replacing("", "", 0))
	for name, change := range map[string]func(string) string{
		"LF": replacing("\r\n", "\n", -1), "CR": replacing("\r\n", "\r", -1), "blank lines": replacing("\r\n", "\r\n \r\n", -1),
		"tabs": replacing(" ", "\t", -1), "byte-order mark": replacing("", "\ufeff", 1), "exponents": replacing("e-2", ".0E-002", -1),
		"longer rows": replacing("\r\n", " 1 2 3\r\n", -1),
	} {
		if got := digest(change); got != want {
			t.Errorf("with %s, the digest is %s, not %s", name, got, want)
		}
	}
	if digest(replacing("e-2", "e-3", 1)) == want {
		t.Error("another number gives the same digest")
	}
}

func TestDamagedDataAreNamed(t *testing.T) {
	firstLines := func(n int) func(string) string {
		return func(text string) string { return strings.Join(strings.SplitAfter(text, "\n")[:n], "") }
	}
	for want, change := range map[string]func(string) string{
		`shift_data_29.txt:1: "1,5" is not a finite number`:                         replacing("", "1,5", 1),
		`shift_data_29.txt:1: "NaN" is not a finite number`:                         replacing("", "NaN", 1),
		"shift_data_29.txt: has no row 3":                                           firstLines(2),
		"shift_data_29.txt:1: the row ends after 2 of 10 numbers":                   replacing("", "1 2\n", 1),
		"M_29_D10.txt: ends after 250 numbers, and needs at least 300":              firstLines(25),
		"M_29_D10.txt:1: has 11 numbers, where a row of the matrix has 10":          replacing("", "1", 1),
		"shuffle_data_29_D10.txt:1: 0 does not fit in a permutation of 1 to 10":     replacing("", "0 ", 1),
		"shuffle_data_29_D10.txt:2: 3 does not fit in a permutation of 1 to 10":     replacing("", "3\n3 ", 1),
		"shuffle_data_29_D10.txt:1: 1.5 does not fit in a permutation of 1 to 10":   replacing("", "1.5 ", 1),
		"shuffle_data_29_D10.txt:1: 1e+30 does not fit in a permutation of 1 to 10": replacing("", "1e30 ", 1),
	} {
		file, _, _ := strings.Cut(want, ":")
		if _, err := loadChanged(t, file, change); err == nil || !strings.HasSuffix(err.Error(), want) || errors.Is(err, problems.ErrNoData) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}

func TestAbsentDataGiveTheCommand(t *testing.T) {
	t.Setenv("ANTBENCH_DATA", t.TempDir())
	_, err := open("cec2022-f3", problems.Settings{Dim: 20}, "")
	if !errors.Is(err, problems.ErrNoData) || !strings.HasSuffix(err.Error(), "run: antbench data fetch cec2022") {
		t.Errorf("got %v", err)
	}
}

// The official values cover 2014 and 2017 at other dimensions only.
func TestTheOptimumIsAtTheFirstShiftInTwentyDimensions(t *testing.T) {
	dir, files := cecdata.Folder(t, 20), cecdata.Files(20)
	for _, k := range []string{"6", "12", "17", "19", "21", "22", "26", "30"} {
		p, err := open("cec2014-f"+k, problems.Settings{Dim: 20}, dir)
		if err != nil {
			t.Fatal(err)
		}
		shift := numbers(t, string(files["shift_data_"+k+".txt"]))[:20]
		if got, want := p.Evaluate(shift), 100*numbers(t, k)[0]; gap(got, want) > 1e-14 || p.(problems.Solved).Optimum() != want {
			t.Errorf("f%s is %v at its shift, want %v", k, got, want)
		}
	}
}
