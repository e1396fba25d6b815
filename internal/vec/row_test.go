package vec

import (
	"math"
	"slices"
	"testing"
)

func TestAddDistancesCoversEveryRowOfLongRows(t *testing.T) {
	const n = 1001
	for count := range 20 {
		rows := NewRows(count+2, n)
		sum, guide, others := rows[0], rows[1], rows[2:]
		for i, row := range others {
			row[n-1] = -float64(int(1) << i)
		}
		AddDistances(sum, guide, &List{others, padded(n)})
		if want := float64(int(1)<<count - 1); sum[n-1] != want {
			t.Errorf("%d rows: sum = %v, want %v", count, sum[n-1], want)
		}
	}
}

func TestSampleClamps(t *testing.T) {
	all := func(x float64) Row { return slices.Repeat(Row{x}, lanes) }
	got := all(0)
	Sample(got, all(1), Row{0, 1, -1, 9, -9, math.NaN(), math.Inf(1), math.Inf(-1)}, all(4), all(-5), all(6), 0.5)
	if want := (Row{1, 3, -1, 6, -5, -5, 6, -5}); !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestMismatchedRowsNeverReachTheAssembly(t *testing.T) {
	defer func() {
		if recover() == nil {
			t.Error("a short row was accepted")
		}
	}()
	list := NewList(1, 16)
	AddDistances(make(Row, 16), make(Row, 8), &list)
}

func TestUseRefusesAnUnknownPath(t *testing.T) {
	if before := Active(); Use("mmx") == nil || Active() != before {
		t.Error("an unknown path was accepted")
	}
}
