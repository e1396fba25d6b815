//go:build unix

package cli

import (
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"
)

const (
	submitSpec = "runs: 6\nbudget: {iterations: 20}\nalgorithms: [acor, {name: acor-p, label: 'a, \"b\"'}]\n" +
		"problems: {name: sphere, dim: [2, 5]}\npublished: {file: printed.csv, runs: 6}\nfigures: []\n"
	submitTable = "problem,dim,algorithm,metric,value\nsphere,2,acor,mean_best,0.5\n"
	awkwardName = "it's \"5%j\" $HOME `x`\n*"
)

// mockSlurm is a Slurm that keeps each job's options and script in $QUEUE. Its
// drain runs them in order, from elsewhere and with next to no environment.
var mockSlurm = map[string]string{
	"scontrol": `echo "$*" >>"$QUEUE/scontrol"; [ "$MAX_ARRAY" != unknown ] && echo "MaxArraySize = ${MAX_ARRAY:-1001}"`,
	"squeue": `echo "$*" >>"$QUEUE/squeue"
[ -z "$NO_SQUEUE$SQUEUE_STATES" ] || { echo 'Unable to contact slurm controller' >&2; exit 1; }
ls "$QUEUE" | sed -n 's/\.pending$/ PENDING/p' | grep . || { echo 'slurm_load_jobs error: Invalid job id specified' >&2; exit 1; }`,
	"sbatch": `id=$(($(ls "$QUEUE" | grep -c options) + 1))
if [ "$id" = "$REFUSE" ]; then echo 'sbatch: error: QOSMaxSubmitJobPerUserLimit' >&2; exit 1; fi
printf '%s\000' "$@" >"$QUEUE/$id.options"
cat >"$QUEUE/$id.sh"
echo 0 >"$QUEUE/$id.pending"
echo "$id${CLUSTER:+;$CLUSTER}"
for option; do
	case $option in
	--array=*) echo "${option#*=}" | tr , '\n' | while IFS=- read -r a b; do seq "$a" "${b:-$a}"; done >"$QUEUE/$id.pending" ;;
	--wait) exec drain ;;
	esac
done`,
	"drain": `cd /
for job in "$QUEUE"/*.pending; do
	for index in $(cat "$job"); do
		[ "$index" = "$LOSE" ] && continue
		env -i BROKEN="$BROKEN" SLURM_ARRAY_TASK_ID="$index" SLURM_CPUS_ON_NODE=3 /bin/sh "${job%.*}.sh" >>"$QUEUE/log" 2>&1
		status=$?
	done
	rm "$job"
done
exit $status`,
}

// A submitter is a user in a folder with an awkward name.
type submitter struct {
	*testing.T
	program, dir, queue string
	env                 []string
}

func newSubmitter(t *testing.T, spec string) *submitter {
	s := &submitter{T: t, program: must(exec.LookPath("antbench")), dir: filepath.Join(t.TempDir(), awkwardName)}
	if err := os.Mkdir(s.dir, 0o777); err != nil {
		t.Fatal(err)
	}
	writeFile(t, s.path("study.yaml"), spec)
	writeFile(t, s.path("printed.csv"), submitTable)
	return s
}

func newMockSubmitter(t *testing.T) *submitter {
	t.Parallel()
	s, bin := newSubmitter(t, submitSpec), t.TempDir()
	for name, script := range mockSlurm {
		// A shell writes them: a file that this process held open for writing could be busy in a parallel test's fork.
		if err := exec.Command("sh", "-c", `printf '#!/bin/sh\n%s\n' "$1" >"$0" && chmod +x "$0"`, filepath.Join(bin, name), script).Run(); err != nil {
			t.Fatal(err)
		}
	}
	s.queue = t.TempDir()
	s.env = []string{"PATH=" + bin + ":" + os.Getenv("PATH"), "QUEUE=" + s.queue}
	return s
}

func (s *submitter) path(names ...string) string {
	return filepath.Join(s.dir, filepath.Join(names...))
}

// do requires an exit status of a command, and returns all that it printed.
func (s *submitter) do(status int, program string, args ...string) string {
	s.Helper()
	cmd := exec.CommandContext(s.Context(), program, args...)
	cmd.Dir, cmd.Env = s.dir, append(os.Environ(), s.env...)
	out, err := cmd.CombinedOutput()
	if cmd.ProcessState.ExitCode() != status {
		s.Fatalf("%s %q: %v, want status %d\n%s", program, args, err, status, out)
	}
	return string(out)
}

func (s *submitter) submit(status int, args ...string) string {
	s.Helper()
	return s.do(status, s.program, append([]string{"submit"}, args...)...)
}

func (s *submitter) drain() { s.do(0, "sh", "-c", "drain") }

func (s *submitter) says(text string, wants ...string) {
	s.Helper()
	for _, want := range wants {
		if !strings.Contains(strings.Join(strings.Fields(text), " "), want) {
			s.Errorf("want %q in:\n%s", want, text)
		}
	}
}

func (s *submitter) jobs() int { return len(must(filepath.Glob(filepath.Join(s.queue, "*.sh")))) }

func (s *submitter) gave(job int, wants ...string) {
	s.Helper()
	options := strings.Split(readFile(filepath.Join(s.queue, strconv.Itoa(job)+".options")), "\x00")
	for _, want := range wants {
		if !slices.Contains(options, want) {
			s.Errorf("job %d has no %q in %q", job, want, options)
		}
	}
}

func (s *submitter) wroteNothing() {
	s.Helper()
	if entries := must(os.ReadDir(s.dir)); len(entries) != 2 || s.jobs() != 0 {
		s.Errorf("%d jobs were submitted, and the folder holds %v", s.jobs(), entries)
	}
}

func TestSubmittedTasksNeedNothingThatMayChange(t *testing.T) {
	s := newMockSubmitter(t)
	flags := []string{"study.yaml", "--seed", "-7", "--runs", "4", "--algorithm", "acor", "--algorithm", `"a, ""b"""`}
	s.do(0, s.program, slices.Concat([]string{"run", "--out", "local"}, flags)...)

	out, installed := "-"+awkwardName, s.program
	s.program = filepath.Join(t.TempDir(), "antbench")
	s.do(0, "cp", installed, s.program)
	s.submit(0, append(flags, "--tasks", "3", "--out", out, "--partition", "p 1", "--account", "a", "--time", "1:00", "--cpus", "3",
		"--sbatch", "--comment=a, b", "--sbatch=--mem=1G")...)
	s.says(s.do(0, s.program, "status", "--", out), "study 16 0 0 16")
	passed := []string{"--partition=p 1", "--account=a", "--time=1:00", "--cpus-per-task=3", "--comment=a, b", "--mem=1G"}
	logs := strings.ReplaceAll(must(filepath.EvalSymlinks(s.path(out, "slurm", "logs"))), "%", "%%")
	s.gave(1, append(passed, "--array=1-3", "--output="+logs+"/task-%A_%a.log")...)
	s.gave(2, append(passed, "--dependency=afterany:1")...)

	s.do(0, "rm", s.program, "printed.csv")
	writeFile(t, s.path("study.yaml"), "half: [edited")
	s.drain()
	sameTables(t, s.path("local", "study"), s.path(out, "study"))
}

func TestSubmittingAgainSubmitsWhatIsMissing(t *testing.T) {
	s := newMockSubmitter(t)
	args := []string{"study.yaml", "--tasks", "4", "--wait"}
	s.env = append(s.env, "LOSE=3")
	s.says(s.submit(1, args...), "of 24 runs, 0 failed and 6 missing", "Report: out/index.html")
	s.env = append(s.env, "LOSE=")
	s.says(s.submit(0, args...), "18 stored, 6 to run in 1 task")
	s.gave(3, "--array=3")
	s.says(s.submit(0, args...), "nothing to submit")
	if s.jobs() != 4 {
		t.Errorf("%d jobs were submitted, want 4", s.jobs())
	}
}

func TestSubmitWaitsForFailedRuns(t *testing.T) {
	s := newMockSubmitter(t)
	writeFile(t, s.path("study.yaml"), "runs: 2\nbudget: {evaluations: 1}\nalgorithms: fragile\nproblems: {name: sphere, dim: 2}\nfigures: []\n")
	s.env = append(s.env, "BROKEN=1", "MAX_ARRAY=unknown")
	s.says(s.submit(1, "study.yaml", "--tasks", "50", "--wait"), "2 failed and 0 missing", "assuming a MaxArraySize of 1001")
	s.gave(1, "--array=1-2")
}

func TestSubmitKeepsToTheArrayLimit(t *testing.T) {
	s := newMockSubmitter(t)
	s.env = append(s.env, "MAX_ARRAY=3")
	s.submit(0, "study.yaml", "--tasks", "6", "--wait")
	s.gave(1, "--array=1-2")
	s.gave(2, "--array=0-2")
	s.gave(3, "--array=0")
	s.gave(4, "--dependency=afterany:1:2:3")
	s.says(s.do(0, s.program, "status", "out"), "study 24 24 0 0")
}

func TestSubmitSaysWhatARefusalLeavesQueued(t *testing.T) {
	s := newMockSubmitter(t)
	s.env = append(s.env, "REFUSE=2")
	s.says(s.submit(1, "study.yaml", "--tasks", "2"), "QOSMaxSubmitJobPerUserLimit", `"scancel 1"`)
}

func TestEverythingFollowsTheFirstJobToItsCluster(t *testing.T) {
	s := newMockSubmitter(t)
	s.env = append(s.env, "CLUSTER=west", "MAX_ARRAY=3", "REFUSE=4")
	args := []string{"study.yaml", "--tasks", "4", "--sbatch=--clusters=east,west"}
	s.says(s.submit(0, args...), "job 1 on cluster west, an array")
	s.says(readFile(filepath.Join(s.queue, "scontrol")), "--clusters=east show config", "--clusters=west show config")
	s.gave(2, "--clusters=west")
	s.gave(3, "--clusters=west", "--dependency=afterany:1:2")
	s.says(s.submit(1, args...), `"scancel --clusters=west 1 2"`)
	s.says(readFile(filepath.Join(s.queue, "squeue")), "--clusters=west", "--jobs=1,2")

	s.env = append(s.env, "REFUSE=5")
	s.says(s.submit(1, append(args, "--out", "other")...), `"scancel --clusters=west 4" stops them`)
}

func TestSubmitDoesNotDoubleQueuedWork(t *testing.T) {
	s := newMockSubmitter(t)
	s.env = append(s.env, "SQUEUE_STATES=RUNNING")
	s.submit(0, "study.yaml", "--tasks", "2")
	writeFile(t, s.path("same-runs.yaml"), submitSpec)
	for _, args := range []string{"study.yaml --tasks 3", "study.yaml --tasks 2 --seed 5", "same-runs.yaml --tasks 2"} {
		s.says(s.submit(1, strings.Fields(args)...), "study is already queued or running as job 1", `"scancel 1"`)
	}
	if s.jobs() != 2 {
		t.Fatalf("%d jobs were submitted, want 2", s.jobs())
	}
	s.says(s.submit(0, "same-runs.yaml", "--tasks", "2", "--seed", "5"), "Submitted job 3")

	s.do(0, "sh", "-c", `rm "$QUEUE"/*.pending`) // as scancel does
	s.says(s.submit(0, "study.yaml", "--tasks", "2"), "Submitted job 5")
	s.env = append(s.env, "NO_SQUEUE=1")
	s.says(s.submit(0, "study.yaml", "--tasks", "2"), "cannot tell whether job 5 is still queued", "Unable to contact", "Submitted job 7")
}

func TestSubmitPrintsItsScriptsWithoutSlurm(t *testing.T) {
	s := newMockSubmitter(t)
	s.env = append(s.env, "PATH="+t.TempDir(), "ANTBENCH_DATA=/my data")
	script := s.submit(0, "study.yaml", "li2003/camel", "--tasks", "5", "--dry-run")
	s.says(script, "#!/bin/sh", "--array=1-5", "export 'ANTBENCH_DATA=/my data'", `+ 0))/5" --jobs "$GOMAXPROCS"`, "study.yaml' li2003/camel", "afterany:JOB1")
	if strings.Contains(script, "dry-run") {
		t.Errorf("the tasks would make no runs:\n%s", script)
	}
	script = s.submit(0, "study.yaml", "--tasks", "5", "--dry-run", "--jobs", "7")
	if strings.Count(script, "--jobs") != 1 || !strings.Contains(script, "--jobs=7") {
		t.Errorf("want --jobs=7 alone in:\n%s", script)
	}
	s.says(s.submit(1, "study.yaml", "--tasks", "5"), "sbatch is not on the PATH")
	s.wroteNothing()
}

func TestSubmitLeavesASpecThatStartsProgramsInPlace(t *testing.T) {
	s := newMockSubmitter(t)
	writeFile(t, s.path("study.yaml"), "budget: {evaluations: 9}\nalgorithms: {name: external, params: {command: [cat]}}\nproblems: {name: sphere, dim: 2}\n")
	s.says(s.submit(2, "study.yaml", "--tasks", "2"), "--allow-exec")
	s.submit(0, "study.yaml", "--tasks", "2", "--allow-exec")
	script := readFile(filepath.Join(s.queue, "1.sh"))
	s.says(script, "--allow-exec=true", `"$GOMAXPROCS" -- study.yaml`)
	writeFile(t, s.path("study.yaml"), submitSpec)
	s.drain()
	s.says(readFile(filepath.Join(s.queue, "log")), "study.yaml has changed since it was submitted")
}

func TestSubmitChecksEverythingFirst(t *testing.T) {
	s := newMockSubmitter(t)
	for args, cause := range map[string]string{
		"study.yaml":                                "needs --tasks",
		"study.yaml --tasks 100001":                 "from 1 to 100000",
		"study.yaml --tasks 2 --shard 1/2":          "no --shard",
		"study.yaml --tasks 2 --cpus 0":             "--cpus",
		"study.yaml --tasks 2 --sbatch=--array=1-9": "cannot be passed on",
		"study.yaml --tasks 2 --sbatch 4G":          "not an option",
		"study.yaml --tasks 2 --problem spere":      "sphere",
		"study.yaml absent.yaml --tasks 2":          "absent.yaml",
	} {
		s.says(s.submit(2, strings.Fields(args)...), cause)
	}
	s.env = append(s.env, "MAX_ARRAY=0")
	s.says(s.submit(1, "study.yaml", "--tasks", "2"), "takes no job arrays")
	s.wroteNothing()
}
