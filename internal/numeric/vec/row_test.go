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
		AddDistances(Whole(n), sum, guide, &List{others, padded(n)})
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
	AddDistances(Whole(16), make(Row, 16), make(Row, 8), &list)
}

func TestUseRefusesAnUnknownPath(t *testing.T) {
	if before := Active(); Use("mmx") == nil || Active() != before {
		t.Error("an unknown path was accepted")
	}
}

func TestReplayTakesTheLatestSwaps(t *testing.T) {
	const capacity = 7
	for _, n := range []int{1, 1001} {
		swaps := NewSwaps(capacity, n)
		for latest := range 20 {
			pair := NewRows(2, n)
			pair[0][n-1], pair[1][n-1] = math.Ldexp(3, latest), math.Ldexp(1, latest)
			swaps.Record(pair[0], pair[1])
			for count := range min(latest+1, capacity) + 1 {
				r := NewRows(4, n)
				want := math.Ldexp(1, latest+1) - math.Ldexp(1, latest+1-count)
				net, accurate := swaps.Replay(Whole(n), count, &Sums{r[1], r[2]}, r[3])
				if !accurate || net[n-1] != 2*want || r[1][n-1] != 3*want || r[2][n-1] != want {
					t.Fatalf("%d of %d swaps: got %v = %v − %v", count, latest+1, net[n-1], r[1][n-1], r[2][n-1])
				}
			}
		}
	}
}
