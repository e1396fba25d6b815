package slurm

import (
	"context"
	"errors"
	"fmt"
	"regexp"
	"strconv"
	"strings"
)

const (
	// DefaultArraySize is Slurm's MaxArraySize where a cluster sets none.
	DefaultArraySize = 1001
	// largestArray is the most tasks in one job, whatever the cluster allows.
	largestArray = 10_000
	// longestList is the most characters that the controller accepts for --array.
	longestList = 4096
)

var arrayLimits = regexp.MustCompile(`(?im)(?:^MaxArraySize\s*=\s*|^SchedulerParameters\s*=.*\bmax_array_tasks=)(\d+)`)

// ArraySize asks how many indices, from 0, one array may have. It asks every
// cluster to which these options of sbatch may send it. Zero means no arrays.
func ArraySize(ctx context.Context, options []string) (int, error) {
	var configs strings.Builder
	for _, cluster := range clustersOf(options) {
		config, err := query(ctx, "scontrol", append(cluster.option(), "show", "config")...)
		if err != nil {
			return 0, err
		}
		configs.WriteString(config + "\n")
	}
	return arraySizeIn(configs.String())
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

// Arrays packs ascending task numbers into arrays whose indices are below size,
// and whose lists of indices are short enough for the controller.
func Arrays(tasks []int, size int) []Array {
	var arrays []Array
	length := 0 // of the last array's list, with a comma after each range
	for len(tasks) > 0 {
		first := tasks[0] % size
		offset := tasks[0] - first
		count := min(consecutive(tasks), size-first)
		added := len(formatRange(first, count)) + 1
		if len(arrays) == 0 || arrays[len(arrays)-1].Offset != offset || length+added > longestList {
			arrays = append(arrays, Array{Offset: offset})
			length = 0
		}
		last := &arrays[len(arrays)-1]
		for _, task := range tasks[:count] {
			last.Indices = append(last.Indices, task-offset)
		}
		length += added
		tasks = tasks[count:]
	}
	return arrays
}

// String writes the indices as sbatch reads them, such as 1-3,7.
func (a Array) String() string {
	var ranges []string
	for rest := a.Indices; len(rest) > 0; {
		count := consecutive(rest)
		ranges = append(ranges, formatRange(rest[0], count))
		rest = rest[count:]
	}
	return strings.Join(ranges, ",")
}

// consecutive counts the numbers at the start that rise by one.
func consecutive(numbers []int) int {
	count := 1
	for count < len(numbers) && numbers[count] == numbers[0]+count {
		count++
	}
	return count
}

func formatRange(first, count int) string {
	if count == 1 {
		return strconv.Itoa(first)
	}
	return fmt.Sprintf("%d-%d", first, first+count-1)
}
