//go:build unix

package cli

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"golang.org/x/sys/unix"
)

// Reading a pipe that stays silent stands for any step that cannot be cancelled.
func TestOneSignalEndsAStepThatCannotBeCancelled(t *testing.T) {
	t.Parallel()
	spec := writeSpec(t, "budget: {iterations: 1}\nalgorithms: acor\nproblems: {name: classifier, file: pipe}\n")
	pipe := filepath.Join(filepath.Dir(spec), "pipe")
	if err := unix.Mkfifo(pipe, 0o666); err != nil {
		t.Fatal(err)
	}
	cmd := exec.CommandContext(t.Context(), "antbench", "run", spec, "--dry-run")
	var stderr strings.Builder
	cmd.Stderr = &stderr
	if err := cmd.Start(); err != nil {
		t.Fatal(err)
	}
	writer := must(os.OpenFile(pipe, os.O_WRONLY, 0)) // returns when antbench has opened the other end
	defer writer.Close()                              //nolint:errcheck // nothing is written
	if err := cmd.Process.Signal(os.Interrupt); err != nil {
		t.Fatal(err)
	}
	if err := cmd.Wait(); cmd.ProcessState.ExitCode() != exitInterrupted || !strings.Contains(stderr.String(), "interrupted") {
		t.Errorf("%v: %s", err, &stderr)
	}
}
