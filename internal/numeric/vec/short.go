package vec

// MaxShort is the most values of a row for which all of ACO_R's step fits in the registers.
const MaxShort = 2 * lanes

// SampleShort fills orders in one call, for rows of at most [MaxShort] values,
// where separate calls would cost more than their work. For each in turn it does
// [Sample] around the guide, with [RowSet.Distances] as the widths.
//
// All rows must be padded with zeros, and the noise able to hand out the values
// for all orders at once.
func (s *RowSet) SampleShort(orders []Order, noise *Noise, low, high Row) {
	length := len(s.net)
	mustMatch(length, (len(low)^length)|(len(high)^length))
	if length > MaxShort {
		panic("vec: the rows are not short")
	}
	for i := range orders {
		if o := &orders[i]; len(o.Point) != length || uint(o.Seat) >= uint(len(s.rows)) {
			panic("vec: an order does not fit the set")
		}
	}
	used := len(orders) * s.n
	active.sampleShort(orders, s.rows, s.latest(s.remembered), s.sums, noise.take(used, used+lanes), low, high, s.n)
}

func sampleShortGo(orders []Order, rows, swaps []start, totals []sums, noise []float64, low, high Row, n int) {
	var room [MaxShort]float64
	for i, o := range orders {
		guide, widths := rowAt(rows[o.Seat], n), room[:n]
		added, removed := rowAt(totals[o.Seat].added, n), rowAt(totals[o.Seat].removed, n)
		remembered := uint(o.Behind) <= uint(len(swaps)/2)
		if !remembered || !replayGo(widths, added, removed, guide, swaps[len(swaps)-2*o.Behind:], 0) {
			clear(added)
			clear(removed)
			addDistancesGo(added, guide, rows, 0)
			widths = added
		}
		sampleGo(o.Point[:n], guide, noise[i*n:], widths, low, high, o.Scale)
	}
}
