package vec

// Swaps remembers the latest times that one row took the place of another, so
// that sums over a changing set of rows can catch up.
type Swaps struct {
	// rows holds the ring twice over, so that the latest swaps are always side
	// by side. A swap is the row that came and then the row that went.
	rows []Row
	next int
	net  Row
}

// NewSwaps returns room for so many swaps of rows of n values.
func NewSwaps(capacity, n int) Swaps {
	return Swaps{rows: make([]Row, 4*capacity), net: make(Row, padded(n))}
}

// Record adds a swap, and forgets the oldest if there is no room.
func (s *Swaps) Record(came, went Row) {
	half := len(s.rows) / 2
	came, went = came[:len(s.net)], went[:len(s.net)]
	s.rows[s.next], s.rows[s.next+1], s.rows[half+s.next], s.rows[half+s.next+1] = came, went, came, went
	if s.next += 2; s.next == half {
		s.next = 0
	}
}

// Sums holds a sum of distances as the difference of two totals that only grow.
// Their rounding errors are therefore small beside the totals themselves, and the
// subtraction shows how much has cancelled.
type Sums struct{ Added, Removed Row }

// Replay adds to sums the distances from guide to the rows that came and went in
// the last count swaps. It returns a strip of their difference, valid until the
// next call, and whether every value of that lost at most ten bits to cancellation.
func (s *Swaps) Replay(strip Strip, count int, sums *Sums, guide Row) (_ Row, accurate bool) {
	net, added, removed, guide := s.net[:strip.to], sums.Added[:strip.to], sums.Removed[:strip.to], guide[:strip.to]
	half := len(s.rows) / 2
	rows := s.rows[s.next : s.next+half][half-2*count:]
	if len(rows) > 0 && rows[0] == nil {
		panic("vec: fewer swaps are recorded")
	}
	for ; strip.long() && len(rows) > streams; rows = rows[streams:] {
		active.replay(net, added, removed, guide, rows[:streams], strip.from)
	}
	return net[strip.from:], active.replay(net, added, removed, guide, rows, strip.from)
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
