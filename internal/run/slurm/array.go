package slurm

import (
	"context"
	"errors"
	"fmt"
	"os/exec"
	"regexp"
	"strconv"
	"strings"
	"time"
)

const (
	// DefaultArraySize is Slurm's MaxArraySize where a cluster sets none.
	DefaultArraySize = 1001
	// largestArray keeps any list of indices within the length of one argument.
	largestArray = 10_000
)

var arrayLimits = regexp.MustCompile(`(?im)(?:^MaxArraySize\s*=\s*|^SchedulerParameters\s*=.*\bmax_array_tasks=)(\d+)`)

// ArraySize asks the cluster how many indices, from 0, one array may have.
// Zero means that it takes no arrays.
func ArraySize(ctx context.Context) (int, error) {
	ctx, cancel := context.WithTimeout(ctx, 30*time.Second)
	defer cancel()
	config, err := exec.CommandContext(ctx, "scontrol", "show", "config").Output()
	if err != nil {
		return 0, fmt.Errorf("scontrol show config: %w", err)
	}
	return arraySizeIn(string(config))
}

func arraySizeIn(config string) (int, error) {
	limits := arrayLimits.FindAllStringSubmatch(config, -1)
	if limits == nil {
		return 0, errors.New("scontrol shows no MaxArraySize")
	}
	size := largestArray
	for _, limit := range limits {
		if n, err := strconv.Atoi(limit[1]); err == nil {
			size = min(size, n)
		}
	}
	return size, nil
}

// An Array is the tasks of one job. A task's number is its index plus the offset.
type Array struct {
	Offset  int
	Indices []int
}

// Arrays packs ascending task numbers into arrays whose indices are below size.
func Arrays(tasks []int, size int) []Array {
	var arrays []Array
	for _, task := range tasks {
		index := task % size
		if len(arrays) == 0 || arrays[len(arrays)-1].Offset != task-index {
			arrays = append(arrays, Array{Offset: task - index})
		}
		last := &arrays[len(arrays)-1]
		last.Indices = append(last.Indices, index)
	}
	return arrays
}

// String spells the indices as sbatch reads them, such as 1-3,7.
func (a Array) String() string {
	var ranges []string
	for rest := a.Indices; len(rest) > 0; {
		n := 1
		for n < len(rest) && rest[n] == rest[0]+n {
			n++
		}
		text := strconv.Itoa(rest[0])
		if n > 1 {
			text += "-" + strconv.Itoa(rest[n-1])
		}
		ranges, rest = append(ranges, text), rest[n:]
	}
	return strings.Join(ranges, ",")
}
