package vec

import (
	"math"
	"testing"
)

// Distances between whole numbers are exact, whether they are kept or summed afresh.
func TestKeptDistancesEqualFreshOnes(t *testing.T) {
	rng := seeded()
	for _, c := range []struct{ seats, n int }{{2, 1}, {3, 9}, {15, 1}, {23, 1001}} {
		set, spare := NewRowSet(c.seats, c.n), make(Row, padded(c.n))
		var values []float64 // the last of each row
		for step := range 60 * c.seats {
			value := float64(rng.IntN(1000))
			spare[c.n-1] = value
			if len(values) < c.seats {
				spare, values = set.Append(spare), append(values, value)
				continue
			}
			seat, guide := rng.IntN(c.seats), rng.IntN(c.seats)
			spare, values[seat] = set.Replace(seat, spare), value
			spare[c.n-1] = math.NaN() // the set must no longer read it
			want := 0.0
			for _, other := range values {
				want += math.Abs(values[guide] - other)
			}
			if got := set.Distances(Whole(c.n), guide, set.Claim(guide))[c.n-1]; got != want {
				t.Fatalf("%v, step %d: the sum is %v, want %v", c, step, got, want)
			}
			if step == 30*c.seats {
				set.Clear()
				values = nil
			}
		}
	}
}

func TestMismatchedRowsNeverReachTheAssembly(t *testing.T) {
	set, row, short := NewRowSet(2, 16), make(Row, 16), make(Row, 8)
	set.Append(row)
	noise := NewNormal(seeded(), 16)
	for name, call := range map[string]func(){
		"a short member": func() { set.Replace(0, short) },
		"a short guide":  func() { set.AddDistances(Whole(16), row, short) },
		"a long strip":   func() { set.Distances(Whole(24), 0, 0) },
		"a short point":  func() { set.SampleShort([]Order{{Point: short}}, noise, row, row) },
		"a short bound":  func() { set.SampleShort([]Order{{Point: row}}, noise, row, short) },
		"an empty seat":  func() { set.SampleShort([]Order{{Point: row, Seat: 1}}, noise, row, row) },
	} {
		t.Run(name, func(t *testing.T) {
			defer func() {
				if recover() == nil {
					t.Error("it was accepted")
				}
			}()
			call()
		})
	}
}
