//go:build unix

package cli

import (
	"bufio"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
	"time"
)

func TestThePythonExampleRunsAsItStands(t *testing.T) {
	if _, err := exec.LookPath("python3"); err != nil {
		t.Skip("the example needs python3:", err)
	}
	out := t.TempDir()
	antbench(t, "run", "../examples/python/study.yaml", "--allow-exec", "--runs", "1", "--out", out)
	runs := readFile(filepath.Join(out, "python", "runs.csv"))
	if strings.Count(runs, ",1000,") != 6 || !strings.Contains(runs, "\nvalley,5,climber options.step=0.3,") {
		t.Errorf("runs.csv is:\n%s", runs)
	}
}

// Each program starts a process of its own. All four hold a named pipe, whose
// end shows that none is left.
const hangingPrograms = `runs: 1
budget: {evaluations: 10}
algorithms: {name: external, params: {command: [sh, hang.sh], source: hang.sh, timeout: 600}}
problems: {name: external, command: [sh, hang.sh], source: hang.sh, timeout: 600, dim: 1, bounds: [0, 1]}
`

const hangingScript = `exec 3>alive; trap '' HUP INT TERM; read -r opening; sleep 600 &
echo '{"protocol": 1}'; echo ready >&3; wait`

func TestNoProgramOutlivesASignal(t *testing.T) {
	for signal, status := range map[os.Signal]int{os.Interrupt: exitInterrupted, syscall.SIGTERM: exitInterrupted, os.Kill: -1} {
		t.Run(signal.String(), func(t *testing.T) {
			run := trial{T: t, spec: writeSpec(t, hangingPrograms), out: t.TempDir()}
			pipe := filepath.Join(filepath.Dir(run.spec), "alive")
			writeFile(t, filepath.Join(filepath.Dir(run.spec), "hang.sh"), hangingScript)
			if err := syscall.Mkfifo(pipe, 0o600); err != nil {
				t.Fatal(err)
			}
			cmd := exec.CommandContext(t.Context(), "antbench", "run", run.spec, "--out", run.out, "--allow-exec")
			if err := cmd.Start(); err != nil {
				t.Fatal(err)
			}
			gone := make(chan struct{})
			go func() {
				defer close(gone)
				signalWhenReady(pipe, cmd.Process, signal)
			}()
			select {
			case <-gone:
			case <-time.After(time.Minute):
				t.Fatal("the programs did not start, or a process is left behind")
			}
			if _ = cmd.Wait(); cmd.ProcessState.ExitCode() != status {
				t.Errorf("ended with %v", cmd.ProcessState)
			}
			for _, file := range run.files() {
				if records := readFile(file); strings.Contains(records, `"run":{`) || strings.Contains(records, `"failure":{`) {
					t.Errorf("the run in flight is stored:\n%s", records)
				}
			}
		})
	}
}

// signalWhenReady waits for both programs, signals, and waits for the pipe's end.
func signalWhenReady(pipe string, process *os.Process, signal os.Signal) {
	file := must(os.Open(pipe))
	defer file.Close() //nolint:errcheck // nothing was written
	lines := bufio.NewReader(file)
	must(lines.ReadString('\n'))
	must(lines.ReadString('\n'))
	_ = process.Signal(signal) // the caller looks at the status
	must(io.ReadAll(lines))
}
