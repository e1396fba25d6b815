package vec

// Swaps remembers the latest times that one row took the place of another, so
// that sums over a changing set of rows can catch up.
type Swaps struct {
	// rows holds the ring twice over, so that the latest swaps are always side
	// by side. A swap is the row that came and then the row that went.
	rows   []Row
	next   int
	length int
}

// NewSwaps returns room for so many swaps of rows of n values.
func NewSwaps(capacity, n int) Swaps { return Swaps{rows: make([]Row, 4*capacity), length: padded(n)} }

// Record adds a swap, and forgets the oldest if there is no room.
func (s *Swaps) Record(came, went Row) {
	half := len(s.rows) / 2
	came, went = came[:s.length], went[:s.length]
	s.rows[s.next], s.rows[s.next+1], s.rows[half+s.next], s.rows[half+s.next+1] = came, went, came, went
	if s.next += 2; s.next == half {
		s.next = 0
	}
}

// Replay adds to added the distances from guide to the rows that came in the
// last count swaps, and to removed those to the rows that went. It sets
// net = added − removed, and reports whether every value of that lost at most
// ten bits to cancellation.
func (s *Swaps) Replay(count int, net, added, removed, guide Row) (accurate bool) {
	n, half := s.length, len(s.rows)/2
	mustMatch(n, (len(net)^n)|(len(added)^n)|(len(removed)^n)|(len(guide)^n))
	ring := s.rows[s.next : s.next+half]
	rows := ring[half-2*count:]
	if len(rows) > 0 && rows[0] == nil {
		panic("vec: fewer swaps are recorded")
	}
	for n >= longRow && len(rows) > streams {
		active.replay(net, added, removed, guide, rows[:streams])
		rows = rows[streams:]
	}
	return active.replay(net, added, removed, guide, rows)
}

// maxCancellation is how many times larger than a difference its subtrahend may be.
const maxCancellation = 1 << 10

func replayGo(net, added, removed, guide Row, rows []Row) bool {
	for i := 0; i < len(rows); i += 2 {
		addDistancesGo(added, guide, rows[i:i+1])
		addDistancesGo(removed, guide, rows[i+1:i+2])
	}
	accurate := true
	for j := range net {
		net[j] = added[j] - removed[j]
		accurate = accurate && net[j]*maxCancellation >= removed[j]
	}
	return accurate
}
