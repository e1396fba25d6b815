package baseline

import (
	"os"
	"path/filepath"
	"testing"
)

func TestOnlyABaselineMayBeReplaced(t *testing.T) {
	saved, err := Encode([]Experiment{{Cells: []Cell{{}}}})
	dir := t.TempDir()
	file := filepath.Join(dir, "baseline.json")
	if err != nil || !MayReplace(file) || MayReplace(dir) {
		t.Errorf("an absent file may be written, and a folder may not; %v", err)
	}
	for text, want := range map[string]bool{
		"":                                       true,
		string(saved):                            true,
		"<<<<<<< HEAD\n" + string(saved):         true,
		`{"format": 1, "experiments": ["mine"]}`: false,
		"PK\x03\x04":                             false,
	} {
		if err := os.WriteFile(file, []byte(text), 0o666); err != nil || MayReplace(file) != want {
			t.Errorf("%q: want %v; %v", text, want, err)
		}
	}
}
