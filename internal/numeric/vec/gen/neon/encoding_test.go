package neon

import (
	"bytes"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

var (
	encoded = regexp.MustCompile(`WORD \$0x([0-9a-f]{8}) // (.+)`)
	listed  = regexp.MustCompile(`(?m)^ *[0-9a-f]+:\t([0-9a-f]{8}) `)
)

// assemble returns the encodings that GNU's assembler gives to lines of its own syntax.
func assemble(t *testing.T, lines []string) (words []string) {
	t.Helper()
	const tools = "aarch64-linux-gnu-"
	if _, err := exec.LookPath(tools + "as"); err != nil {
		t.Skip("this needs Debian's binutils-aarch64-linux-gnu")
	}
	object := filepath.Join(t.TempDir(), "words.o")
	as := exec.Command(tools+"as", "-march=armv8-a", "-o", object) // what every arm64 processor has
	as.Stdin = strings.NewReader(strings.Join(lines, "\n") + "\n")
	if output, err := as.CombinedOutput(); err != nil {
		t.Fatalf("%v: %s", err, output)
	}
	listing, err := exec.Command(tools+"objdump", "-d", object).Output()
	if err != nil {
		t.Fatal(err)
	}
	for _, match := range listed.FindAllSubmatch(listing, -1) {
		words = append(words, string(match[1]))
	}
	return words
}

func TestEncodingsAreThoseOfBinutils(t *testing.T) {
	text, err := os.ReadFile("../../kernels_arm64.s")
	if err != nil {
		t.Fatal(err)
	}
	for _, f := range direct { // also those that no kernel uses yet
		in := instruction{form: f, d: 5, n: 18}
		if strings.Contains(f.text, "{m}") {
			in.m = 31
		}
		text = fmt.Appendln(text, in)
	}
	matches := encoded.FindAllStringSubmatch(string(text), -1)
	var lines []string
	for _, match := range matches {
		lines = append(lines, match[2])
	}
	words := assemble(t, lines)
	if all := bytes.Count(text, []byte("WORD")); len(words) != all {
		t.Fatalf("%d of %d encodings have a comment that is one instruction", len(words), all)
	}
	for i, match := range matches {
		if match[1] != words[i] {
			t.Errorf("%s is %s, not %s", match[2], words[i], match[1])
		}
	}
}
