package sqp

import "math"

// A boxQP minimises gᵀd + ½dᵀBd for low ≤ d ≤ high and a positive definite B, by
// the primal active-set method.
type boxQP struct {
	low, high []float64 // set before each solve

	d      []float64
	held   []bool // d is held at one of its bounds
	free   []int  // the other coordinates
	target []float64
	face   matrix // B among the free coordinates
}

func newBoxQP(n int) *boxQP {
	v := newMatrix(4, n)
	return &boxQP{
		low: v[0], high: v[1], d: v[2], target: v[3],
		held: make([]bool, n), free: make([]int, 0, n), face: newMatrix(n, n),
	}
}

// solve returns the minimiser, which the next call overwrites. It fails only if
// rounding has made b indefinite, or sends the method round in a circle.
func (q *boxQP) solve(b matrix, g []float64) (d []float64, ok bool) {
	// Any feasible start will do. This one holds many of the right bounds at once.
	clear(q.held)
	if !q.aim(b, g) {
		return nil, false
	}
	inside := true
	for j, v := range q.target {
		q.d[j] = clamp(v, q.low[j], q.high[j])
		q.held[j] = q.d[j] != v
		inside = inside && !q.held[j]
	}
	if inside {
		return q.d, true
	}
	for range 10 * len(g) {
		if !q.aim(b, g) {
			break
		}
		if q.advance() && !q.release(b, g) {
			return q.d, true
		}
	}
	return nil, false
}

// aim sets target[i] to the best value of coordinate free[i], ignoring the bounds
// of those that are not held.
func (q *boxQP) aim(b matrix, g []float64) bool {
	q.free = q.free[:0]
	for j, held := range q.held {
		if !held {
			q.free = append(q.free, j)
		}
	}
	for i, row := range q.free {
		q.target[i] = -g[row]
		for j, held := range q.held {
			if held {
				q.target[i] = math.FMA(-b[row][j], q.d[j], q.target[i])
			}
		}
		for k, column := range q.free[:i+1] {
			q.face[i][k] = b[row][column]
		}
	}
	return q.face[:len(q.free)].solve(q.target)
}

// advance moves d towards the target and reports whether it arrived. If not, it
// holds the bound that was in the way.
func (q *boxQP) advance() (arrived bool) {
	share, blocked, wall := 1.0, -1, 0.0
	for i, j := range q.free {
		if stop := clamp(q.target[i], q.low[j], q.high[j]); stop != q.target[i] {
			if reached := (stop - q.d[j]) / (q.target[i] - q.d[j]); reached <= share {
				share, blocked, wall = reached, j, stop
			}
		}
	}
	if blocked < 0 {
		for i, j := range q.free {
			q.d[j] = q.target[i]
		}
		return true
	}
	for i, j := range q.free {
		q.d[j] = clamp(math.FMA(share, q.target[i]-q.d[j], q.d[j]), q.low[j], q.high[j])
	}
	q.d[blocked], q.held[blocked] = wall, true
	return false
}

// release frees the held coordinate that the model pulls inwards most, and reports
// whether there was one. A pull within rounding error does not count.
func (q *boxQP) release(b matrix, g []float64) bool {
	const rounding = 1e-13
	strongest, chosen := 0.0, -1
	for j, held := range q.held {
		if !held {
			continue
		}
		slope := g[j] + dot(b[j], q.d)
		inwards := slope < 0 && q.d[j] < q.high[j] || slope > 0 && q.d[j] > q.low[j]
		if pull := math.Abs(slope); inwards && pull > max(strongest, rounding*math.Abs(g[j])) {
			strongest, chosen = pull, j
		}
	}
	if chosen >= 0 {
		q.held[chosen] = false
	}
	return chosen >= 0
}
