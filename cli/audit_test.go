package cli

import (
	"strings"
	"testing"
)

func TestTheManualsAuditGivesWhatItShows(t *testing.T) {
	const page = "../docs/audit.md"
	table, spec, session := codeBlocks(page, "csv")[0], codeBlocks(page, "yaml")[0], codeBlocks(page, "console")[0]
	t.Chdir(t.TempDir())
	writeFile(t, "table.csv", table)
	writeFile(t, "paper.yaml", spec)
	command, want, _ := strings.Cut(session, "\n")
	stdout, stderr := antbench(t, strings.Fields(command)[2:]...)
	if got := strings.TrimSpace(stderr + stdout); got != strings.TrimSpace(want) {
		t.Errorf("got:\n%s", got)
	}
}
