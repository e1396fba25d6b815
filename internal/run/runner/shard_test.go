package runner

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/antbench/antbench/internal/experiment/plan"
	"github.com/antbench/antbench/internal/run/store"
)

func TestShardsHoldEveryRunOnceAndEqualWork(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 1))
	for range 50 {
		batches := make([]plan.Batch, 1+rng.IntN(20))
		for i := range batches {
			batches[i] = batch(fmt.Sprint(i), 1+rng.IntN(30), nil, nil)
			batches[i].Size = 1 << rng.IntN(14)
		}
		jobs, count := Jobs(batches), 1+rng.IntN(12)
		seen, loads := map[store.ID]int{}, []float64{}
		for index := 1; index <= count; index++ {
			part := Shard{index, count}.Of(jobs)
			for _, job := range part {
				seen[job.ID()]++
			}
			loads = append(loads, TotalWork(part))
		}
		if slices.ContainsFunc(jobs, func(j Job) bool { return seen[j.ID()] != 1 }) || slices.Max(loads)-slices.Min(loads) > jobs[0].Work() {
			t.Fatalf("loads %v, with the longest run at %v", loads, jobs[0].Work())
		}
	}
}

func TestATunersRunsStayTogether(t *testing.T) {
	parts := Split(Jobs([]plan.Batch{batch("tuned", 9, tuner{}, nil), batch("plain", 4, nil, nil)}), 3)
	if len(parts[0]) != 9 || len(parts[1]) != 2 || len(parts[2]) != 2 {
		t.Errorf("got %v", parts)
	}
}

func TestBadShardsAreRefused(t *testing.T) {
	for _, text := range []string{"", "1", "0/2", "3/2", "-1/-1", "a/b", "1/2/3", "1/999999"} {
		if new(Shard).Set(text) == nil {
			t.Errorf("%q was accepted", text)
		}
	}
}
