package slurm

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"regexp"
	"slices"
	"strings"
	"time"
)

// A Cluster is the name of one of a site's clusters, or empty for the default one.
// A job's id means something only on its own cluster.
type Cluster string

// option sends any of Slurm's commands to the cluster.
func (c Cluster) option() []string {
	if c == "" {
		return nil
	}
	return []string{"--clusters=" + string(c)}
}

var clustersOption = regexp.MustCompile(`^(?:-M\s*|--clusters?[= ])(.+)$`)

// clustersOf returns the clusters among which sbatch chooses, given these options.
func clustersOf(options []string) []Cluster {
	list := cmp.Or(os.Getenv("SBATCH_CLUSTERS"), os.Getenv("SLURM_CLUSTERS"))
	for _, option := range options {
		if match := clustersOption.FindStringSubmatch(option); match != nil {
			list = match[1]
		}
	}
	if list == "all" { // scontrol takes only one
		list = ""
	}
	var clusters []Cluster
	for name := range strings.SplitSeq(list, ",") {
		clusters = append(clusters, Cluster(name))
	}
	return clusters
}

// query returns the output of a command that only asks the controller something.
func query(ctx context.Context, program string, args ...string) (string, error) {
	ctx, cancel := context.WithTimeout(ctx, 30*time.Second)
	defer cancel()
	cmd := exec.CommandContext(ctx, program, args...)
	// A user's defaults for squeue could hide jobs.
	cmd.Env = slices.DeleteFunc(os.Environ(), func(variable string) bool { return strings.HasPrefix(variable, "SQUEUE_") })
	output, err := cmd.Output()
	if exit, ok := errors.AsType[*exec.ExitError](err); ok && len(exit.Stderr) > 0 {
		cause, _, _ := strings.Cut(strings.TrimSpace(string(exit.Stderr)), "\n")
		err = errors.New(cause)
	}
	if err != nil {
		return "", fmt.Errorf("%s failed: %w", program, err)
	}
	return string(output), nil
}
