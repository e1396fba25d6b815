package runner

import (
	"errors"
	"math/rand/v2"
	"testing"
	"testing/synctest"
	"time"

	"github.com/antbench/antbench/algorithms"
	"github.com/antbench/antbench/internal/experiment/plan"
)

func sleepFor(d time.Duration) script {
	return func(task *algorithms.Task, rng *rand.Rand) error {
		time.Sleep(d)
		return guess(task, rng)
	}
}

func TestOnlyAsManyRunsStartAsFitInMemory(t *testing.T) {
	for available, want := range map[float64]time.Duration{0: time.Hour, 250: 3 * time.Hour, 50: 6 * time.Hour} {
		synctest.Test(t, func(t *testing.T) {
			b, start := batch("a", 6, sleepFor(time.Hour), line{}), time.Now()
			b.Memory = 100
			runner := Runner{Workers: 8, Memory: available, Sink: &memory{}, Ended: func(Job, error) {}}
			if err := runner.Run(t.Context(), Jobs([]plan.Batch{b})); err != nil || time.Since(start) != want {
				t.Errorf("in %v bytes, six runs of an hour took %v, %v; want %v", available, time.Since(start), err, want)
			}
		})
	}
}

func TestAnEstimateStartsNoLargeRunAndAwaitsNoSlowOne(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		large := batch("large", 1, script(func(*algorithms.Task, *rand.Rand) error {
			t.Error("a large run was started")
			return nil
		}), line{})
		large.Memory = largeMemory
		start := time.Now()
		needed := EstimateTime(t.Context(), Jobs([]plan.Batch{large, batch("slow", 30, sleepFor(time.Hour), line{})}), 1)
		if !needed.AtLeast || time.Since(start) > 10*time.Second {
			t.Errorf("got %+v after %v", needed, time.Since(start))
		}
		time.Sleep(time.Hour) // until the abandoned run has ended
	})
}

func TestAnEstimateAddsUpTheRuns(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		needed := EstimateTime(t.Context(), Jobs([]plan.Batch{batch("a", 1000, sleepFor(10*time.Millisecond), line{})}), 1)
		if needed.AtLeast || needed.Seconds < 9.9 || needed.Seconds > 10.1 {
			t.Errorf("1,000 runs of 10 ms: got %+v", needed)
		}
	})
}

func TestAnEstimateIsALowerBoundIfARunDoesNotStart(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		refuse := script(func(*algorithms.Task, *rand.Rand) error { return errors.New("no program is started") })
		batches := []plan.Batch{batch("a", 100, sleepFor(10*time.Millisecond), line{}), batch("b", 100, refuse, line{})}
		if needed := EstimateTime(t.Context(), Jobs(batches), 1); !needed.AtLeast {
			t.Errorf("got %+v", needed)
		}
	})
}
