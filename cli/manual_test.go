package cli

import (
	"io"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/antbench/antbench/internal/pipeline"

	"github.com/spf13/cobra"

	"github.com/antbench/antbench/internal/experiment/plan"
	"github.com/antbench/antbench/internal/experiment/spec"
)

func codeBlocks(page, language string) []string {
	var blocks []string
	for _, match := range regexp.MustCompile("(?s)```"+language+"\n(.*?)```").FindAllStringSubmatch(readFile(page), -1) {
		blocks = append(blocks, match[1])
	}
	return blocks
}

func TestTheTutorialsCommandsRun(t *testing.T) {
	commands := strings.Join(codeBlocks("../docs/tutorial.md", "sh"), "")
	t.Chdir(t.TempDir())
	last := ""
	for line := range strings.Lines(commands) {
		last, _ = antbench(t, strings.Fields(strings.TrimPrefix(line, "antbench "))...)
	}
	if table := readFile("out/my-study/table.tex"); !strings.Contains(table, `\begin{tabular}`) || !strings.Contains(last, "identical") {
		t.Errorf("the last command printed %q, and the table is:\n%s", last, table)
	}
}

func TestTheManualsSpecIsSound(t *testing.T) {
	s := must(spec.Load(nil, writeSpec(t, codeBlocks("../docs/specs.md", "yaml")[0])))
	if p, err := plan.New(s, plan.Selection{Scale: plan.Quick}, pipeline.NewLibrary(t.TempDir())); err != nil || len(p.Batches) == 0 {
		t.Error(err)
	}
}

func TestTheManualsLinksLeadSomewhere(t *testing.T) {
	pages := must(filepath.Glob("../docs/*.md"))
	for _, page := range append(append(pages, "../README.md"), must(filepath.Glob("../docs/papers/*.md"))...) {
		for _, link := range regexp.MustCompile(`\]\(([^):#]+)(#[^)]*)?\)`).FindAllStringSubmatch(readFile(page), -1) {
			if _, err := os.Stat(filepath.Join(filepath.Dir(page), link[1])); err != nil {
				t.Errorf("%s: %v", page, err)
			}
		}
	}
}

func TestEveryHelpHasAnExample(t *testing.T) {
	var visit func(*cobra.Command)
	visit = func(cmd *cobra.Command) {
		if cmd.Short == "" || !strings.Contains(cmd.Example, cmd.CommandPath()) {
			t.Errorf("%s has no summary or no example", cmd.CommandPath())
		}
		for _, child := range cmd.Commands() {
			visit(child)
		}
	}
	visit(rootCommand(io.Discard, io.Discard))
}
