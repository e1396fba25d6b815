package runner

import (
	"cmp"
	"container/heap"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/antbench/antbench/algorithms"
)

// MaxShards is the most parts into which runs can be split.
const MaxShards = 100_000

// A Shard is one of several parts of the planned runs. The zero value is the whole.
type Shard struct {
	Index, Count int // the index is from 1
}

func (s *Shard) String() string {
	if s.Count == 0 {
		return ""
	}
	return fmt.Sprintf("%d/%d", s.Index, s.Count)
}

// Type names the flag's value in help texts.
func (*Shard) Type() string { return "I/N" }

// Set reads a shard written as I/N.
func (s *Shard) Set(text string) error {
	indexText, countText, _ := strings.Cut(text, "/")
	index, indexErr := strconv.Atoi(indexText)
	count, countErr := strconv.Atoi(countText)
	if indexErr != nil || countErr != nil || index < 1 || index > count || count > MaxShards {
		return fmt.Errorf("a shard is I/N, with I from 1 to N and N at most %d", MaxShards)
	}
	s.Index, s.Count = index, count
	return nil
}

// Of returns the shard's part of the planned jobs.
func (s Shard) Of(planned []Job) []Job {
	if s.Count == 0 {
		return planned
	}
	return Split(planned, s.Count)[s.Index-1]
}

// Split deals jobs into parts of about equal work, always giving the largest
// that is left to the lightest part. It depends on nothing but the jobs, so
// every machine splits them alike.
func Split(jobs []Job, count int) [][]Job {
	parts, loads := make([][]Job, count), make(lightestFirst, count)
	for i := range loads {
		loads[i].part = i
	}
	for _, group := range groupsOf(jobs) {
		lightest := &loads[0]
		parts[lightest.part] = append(parts[lightest.part], group.jobs...)
		lightest.work += group.work
		heap.Fix(&loads, 0)
	}
	return parts
}

// A runGroup is jobs that go to one part together.
type runGroup struct {
	jobs []Job
	work float64
}

// groupsOf keeps a tuner's runs together, so that only one part has to tune.
func groupsOf(jobs []Job) []runGroup {
	var groups []runGroup
	tuned := map[string]int{}
	for i, job := range jobs {
		if at, found := tuned[job.Key]; found {
			groups[at].jobs = append(groups[at].jobs, job)
			groups[at].work += job.Work()
			continue
		}
		if _, tunes := job.Algorithm.(algorithms.Tuner); tunes {
			tuned[job.Key] = len(groups)
		}
		groups = append(groups, runGroup{jobs[i : i+1 : i+1], job.Work()})
	}
	slices.SortStableFunc(groups, func(a, b runGroup) int { return cmp.Compare(b.work, a.work) })
	return groups
}

// lightestFirst is a heap that never grows or shrinks.
type lightestFirst []struct {
	work float64
	part int
}

func (h lightestFirst) Len() int      { return len(h) }
func (h lightestFirst) Swap(i, j int) { h[i], h[j] = h[j], h[i] }
func (lightestFirst) Push(any)        { panic("unreachable") }
func (lightestFirst) Pop() any        { panic("unreachable") }

func (h lightestFirst) Less(i, j int) bool {
	return cmp.Or(cmp.Compare(h[i].work, h[j].work), h[i].part-h[j].part) < 0
}
