package stats_test

import (
	"testing"

	"github.com/antbench/antbench/stats"
)

func TestMethodString(t *testing.T) {
	for method, want := range map[stats.Method]string{
		stats.Auto:   "auto",
		stats.Exact:  "exact",
		stats.Normal: "normal approximation",
		9:            "Method(9)",
	} {
		if got := method.String(); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}
