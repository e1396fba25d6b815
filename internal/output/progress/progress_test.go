package progress

import (
	"strings"
	"testing"
	"testing/synctest"
	"time"
)

func TestRedirectedProgressIsPlainLinesThatWeighTheWork(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		var out strings.Builder
		m := New(&out, "runs", 4, 100)
		for _, work := range []float64{60, 1, 29, 10} {
			time.Sleep(time.Duration(work) * time.Second)
			m.Advance(work)
		}
		if want := " 60% 1/4 runs, 40 s left\n 90% 3/4 runs, 10 s left\n100% 4/4 runs\n"; out.String() != want {
			t.Errorf("got %q, want %q", &out, want)
		}
	})
}

func TestRoughly(t *testing.T) {
	for seconds, want := range map[float64]string{0.2: "1 s", 99: "99 s", 600: "10 min", 9000: "2.5 h", 864_000: "10 days"} {
		if got := Roughly(seconds); got != want {
			t.Errorf("Roughly(%v) = %s", seconds, got)
		}
	}
}
