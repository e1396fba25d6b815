//go:build linux

package cli

import (
	"bytes"
	"cmp"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"github.com/antbench/antbench/algorithms"
	"github.com/antbench/antbench/algorithms/acor"
)

// Three tasks get 40 runs each.
const clusterSpec = "runs: 60\nbudget: {evaluations: 2000}\nalgorithms: stalling\nproblems: {name: rastrigin, dim: [5, 10]}\nfigures: []\n"

// stalling is ACO_R, but that it hangs after five runs in the first attempts at
// the tasks listed in $ANTBENCH_STALL, so that they are surely stopped part-way.
type stalling struct{}

var stallingRuns atomic.Int64

func (stalling) Run(task *algorithms.Task, rng *rand.Rand) error {
	index, restarts := os.Getenv("SLURM_ARRAY_TASK_ID"), cmp.Or(os.Getenv("SLURM_RESTART_COUNT"), "0")
	if index != "" && restarts == "0" && strings.Contains(os.Getenv("ANTBENCH_STALL"), index) && stallingRuns.Add(1) > 5 {
		time.Sleep(time.Hour)
	}
	return new(acor.Default()).Run(task, rng)
}

func init() {
	if os.Getenv("ANTBENCH_STALL") != "" {
		algorithms.Register(algorithms.Definition{Name: "stalling", New: func() algorithms.Algorithm { return &stalling{} }})
	}
}

// startCluster returns the setting that leads Slurm's commands to a new cluster.
func startCluster(t *testing.T) string {
	const script = "../scripts/local-cluster"
	dir := must(os.MkdirTemp("", "slurm")) //nolint:usetesting // munged refuses a socket under TempDir's private parent
	t.Cleanup(func() {
		if out, err := exec.Command(script, "down", dir).CombinedOutput(); err != nil {
			t.Errorf("taking the cluster down: %v\n%s", err, out)
		}
		if t.Failed() {
			t.Log("the cluster's logs are kept in", dir)
		} else if err := os.RemoveAll(dir); err != nil {
			t.Error(err)
		}
	})
	out, err := exec.Command(script, "up", dir).CombinedOutput()
	if err != nil {
		t.Fatalf("starting a cluster: %v\n%s", err, out)
	}
	return "SLURM_CONF=" + filepath.Join(dir, "slurm.conf")
}

func (s *submitter) await(what string, done func() bool) {
	s.Helper()
	for deadline := time.Now().Add(2 * time.Minute); !done(); time.Sleep(200 * time.Millisecond) {
		if time.Now().After(deadline) {
			s.Fatalf("gave up waiting for %s\n%s", what, s.do(0, "squeue", "--states=all"))
		}
	}
}

// records counts the runs in a store as often as they were made.
func (s *submitter) records(out string) (n int) {
	for _, entry := range must(os.ReadDir(s.path(out, "store"))) {
		n += bytes.Count(must(os.ReadFile(s.path(out, "store", entry.Name()))), []byte(`"run":{`))
	}
	return n
}

func TestOnSlurm(t *testing.T) {
	if os.Getenv("ANTBENCH_SLURM") != "1" {
		t.Skip("set ANTBENCH_SLURM=1 to start a Slurm cluster on loopback; it needs root")
	}
	s := newSubmitter(t, clusterSpec)
	s.env = []string{startCluster(t), "ANTBENCH_STALL=none"}
	out := "out " + awkwardName
	args := []string{"study.yaml", "--tasks", "3", "--out", out, "--partition", "main", "--time", "5", "--cpus", "1"}

	submitted := s.submit(0, append(args, "--sbatch=--export=ANTBENCH_STALL=1+2")...)
	array := regexp.MustCompile(`job (\d+), an array of 3`).FindStringSubmatch(submitted)[1]
	s.await("two tasks to stall and one to end", func() bool { return s.records(out) == 5+5+40 })
	s.says(s.submit(1, args...), "already queued or running as job "+array)
	s.do(0, "scancel", array+"_1")
	s.do(0, "scontrol", "requeue", array+"_2")
	s.await("the queue to empty", func() bool { return s.do(0, "squeue", "--noheader") == "" })

	s.says(readFile(s.path(out, "slurm", "logs", "task-"+array+"_2.log")), "0 stored, 40 to run", "5 stored, 35 to run")
	s.says(s.do(0, s.program, "status", out), "study 120 85 0 35")
	if reported := strings.Count(readFile(s.path(out, "study", "runs.csv")), "\n") - 1; reported != 85 {
		t.Errorf("the report has %d runs; it should follow both the cancelled task and the requeued one", reported)
	}

	s.says(s.submit(0, append(args, "--wait")...), "an array of 1 task.")
	s.do(0, s.program, "run", "study.yaml", "--out", "local")
	sameTables(t, s.path("local", "study"), s.path(out, "study"))
	if n := s.records(out); n != 120 {
		t.Errorf("120 runs were made %d times", n)
	}
	s.says(s.submit(0, args...), "nothing to submit")
}
