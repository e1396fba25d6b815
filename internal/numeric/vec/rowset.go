package vec

import "math"

// A RowSet holds rows in numbered seats, and gives the sum of distances from any
// of them to all. It keeps these sums, and remembers the latest swaps of one row
// for another, so that a sum can catch up in place of starting again.
//
// Rows are exchanged and never copied: whoever gives one gets another back.
type RowSet struct {
	n    int   // values in a row
	rows []Row // by seat; the empty seats' rows lie past its length
	sums []sums
	asOf []int // by seat: the swaps that its sums include
	net  Row

	// Each swap is the row that came and then the row that went. Further back
	// than half the set's size, summing afresh is less work.
	log        []Row
	remembered int // rows at the end of the log
	swaps      int // so far
}

// sums holds a sum of distances as the difference of two totals that only grow.
// Their rounding errors are therefore small beside the totals themselves, and the
// subtraction shows how much has cancelled.
type sums = struct{ added, removed Row }

// never is so long ago that no sum can catch up.
const never = math.MinInt / 2

// NewRowSet returns an empty set with at least two seats, for rows of n values.
func NewRowSet(seats, n int) *RowSet {
	remembered := seats / 2 * 2
	s := &RowSet{
		n: n, rows: NewRows(seats, n)[:0], sums: make([]sums, seats), asOf: make([]int, seats), net: make(Row, padded(n)),
		log: make([]Row, 0, 4*remembered), remembered: remembered,
	}
	totals := NewRows(2*seats, n)
	for seat := range s.sums {
		s.sums[seat] = sums{totals[2*seat], totals[2*seat+1]}
	}
	for _, spare := range NewRows(remembered/2, n) {
		s.log = append(s.log, spare, spare)
	}
	return s
}

// Row returns the row in a seat, which the caller must not change.
func (s *RowSet) Row(seat int) Row { return s.rows[seat] }

// Append puts a row in the next empty seat.
func (s *RowSet) Append(row Row) (spare Row) {
	seat := len(s.rows)
	s.rows = s.rows[:seat+1]
	spare = s.rows[seat]
	s.rows[seat], s.asOf[seat] = row[:len(s.net)], never
	return spare
}

// Replace swaps the row in a seat for another.
func (s *RowSet) Replace(seat int, row Row) (spare Row) {
	if len(s.log) == cap(s.log) {
		s.log = append(s.log[:0], s.latest(s.remembered)...)
	}
	row = row[:len(s.net)]
	end := len(s.log)
	log := s.log[:end+2]
	log[end], log[end+1] = row, s.rows[seat]
	s.log, s.rows[seat], s.asOf[seat] = log, row, never
	s.swaps++
	return log[end-s.remembered+1] // it went in the swap that is now forgotten
}

func (s *RowSet) latest(rows int) []Row { return s.log[len(s.log)-rows:] }

// Clear empties the set.
func (s *RowSet) Clear() { s.rows = s.rows[:0] }

// An Order is a point that is to be sampled around the row in a seat, its guide.
type Order = struct {
	Point  Row
	Scale  float64
	Seat   int
	Behind int // the swaps that the guide's sums lack
}

// Claim returns the number of swaps that a seat's sums lack, and counts them as
// made up. The caller must then ask for the distances of every strip, after those
// of earlier claims and before the set changes.
func (s *RowSet) Claim(seat int) (behind int) {
	behind, s.asOf[seat] = s.swaps-s.asOf[seat], s.swaps
	return behind
}

// Distances returns Σ |guide − row| over all rows within a strip, valid until the
// next call. It sums afresh whenever a value has lost ten bits to cancellation,
// so the result is accurate however close the rows come.
func (s *RowSet) Distances(strip Strip, seat, behind int) Row {
	guide, total := s.rows[seat], &s.sums[seat]
	if uint(behind) <= uint(s.remembered/2) && s.replay(strip, s.latest(2*behind), total, guide) {
		return strip.Of(s.net)
	}
	clear(strip.Of(total.added))
	clear(strip.Of(total.removed))
	s.AddDistances(strip, total.added, guide)
	return strip.Of(total.added)
}

// streams is how many long rows are taken at a time. It is even, to keep the rows of a swap together.
const streams = 10

// AddDistances adds |guide[j] − row[j]| to sum[j] within a strip, for one row after another.
func (s *RowSet) AddDistances(strip Strip, sum, guide Row) {
	if strip.to > len(s.net) {
		panic("vec: a strip is longer than its rows")
	}
	rows := s.rows
	for sum, guide = sum[:strip.to], guide[:strip.to]; strip.long() && len(rows) > streams; rows = rows[streams:] {
		active.addDistances(sum, guide, rows[:streams], strip.from)
	}
	active.addDistances(sum, guide, rows, strip.from)
}

func addDistancesGo(sum, guide Row, rows []Row, from int) {
	sum = sum[from:]
	guide = guide[from:][:len(sum)]
	for _, row := range rows {
		row = row[from:][:len(sum)]
		for j := range sum {
			sum[j] += math.Abs(guide[j] - row[j])
		}
	}
}

// replay adds to total the distances from guide to the rows of some swaps, and
// leaves the difference in net. It reports whether that is accurate.
func (s *RowSet) replay(strip Strip, swaps []Row, total *sums, guide Row) bool {
	net := s.net[:strip.to]
	for ; strip.long() && len(swaps) > streams; swaps = swaps[streams:] {
		active.replay(net, total.added, total.removed, guide, swaps[:streams], strip.from)
	}
	return active.replay(net, total.added, total.removed, guide, swaps, strip.from)
}

// maxCancellation is how many times larger than a difference its subtrahend may be.
const maxCancellation = 1 << 10

func replayGo(net, added, removed, guide Row, rows []Row, from int) bool {
	for i := 0; i < len(rows); i += 2 {
		addDistancesGo(added, guide, rows[i:i+1], from)
		addDistancesGo(removed, guide, rows[i+1:i+2], from)
	}
	accurate := true
	for j := from; j < len(net); j++ {
		net[j] = added[j] - removed[j]
		accurate = accurate && net[j]*maxCancellation >= removed[j]
	}
	return accurate
}
