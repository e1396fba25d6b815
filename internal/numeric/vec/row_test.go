package vec

import (
	"math"
	"slices"
	"testing"
)

func TestSampleClamps(t *testing.T) {
	all := func(x float64) Row { return slices.Repeat(Row{x}, lanes) }
	got := all(0)
	Sample(got, all(1), Row{0, 1, -1, 9, -9, math.NaN(), math.Inf(1), math.Inf(-1)}, all(4), all(-5), all(6), 0.5)
	if want := (Row{1, 3, -1, 6, -5, -5, 6, -5}); !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestUseRefusesAnUnknownPath(t *testing.T) {
	if before := Active(); Use("mmx") == nil || Active() != before {
		t.Error("an unknown path was accepted")
	}
}
