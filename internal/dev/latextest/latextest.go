// Package latextest compiles the LaTeX that antbench writes, for tests.
package latextest

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

// The options of the article class that tables must suit.
const (
	Plain     = "10pt"
	Large     = "12pt"
	TwoColumn = "twocolumn"
)

var faults = regexp.MustCompile(`(?m)^(!|Overfull|Missing character|LaTeX Warning: (Float too large|Label .* multiply)).*`)

// Compile inputs body into an article with these options and packages. It fails
// the test if pdfLaTeX stops or anything passes a margin, and skips it if there
// is no pdfLaTeX. It returns the path of the PDF.
func Compile(t *testing.T, options, packages, body string) string {
	t.Helper()
	if _, err := exec.LookPath("pdflatex"); err != nil {
		t.Skip("needs pdflatex:", err)
	}
	dir := t.TempDir()
	document := fmt.Sprintf("\\documentclass[%s]{article}\n\\usepackage{%s}\n\\begin{document}\nText.\n\n%s\n\\end{document}\n", options, packages, body)
	if err := os.WriteFile(filepath.Join(dir, "paper.tex"), []byte(document), 0o666); err != nil {
		t.Fatal(err)
	}
	cmd := exec.CommandContext(t.Context(), "pdflatex", "-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape", "paper.tex")
	cmd.Dir = dir
	_, runErr := cmd.Output()
	log, err := os.ReadFile(filepath.Join(dir, "paper.log"))
	if found := faults.FindAllString(string(log), 5); runErr != nil || err != nil || len(found) > 0 {
		t.Fatalf("pdflatex, with the options %s: %v, %v\n%s", options, runErr, err, strings.Join(found, "\n"))
	}
	return filepath.Join(dir, "paper.pdf")
}
