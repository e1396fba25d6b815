package sqp

// A hessian is a positive definite estimate of the cost's second derivatives.
type hessian struct {
	b     matrix
	fresh bool      // b is the identity, and has learnt nothing
	bs, r []float64 // scratch
}

func newHessian(n int) *hessian {
	h := &hessian{b: newMatrix(n, n), bs: make([]float64, n), r: make([]float64, n)}
	h.reset()
	return h
}

func (h *hessian) reset() {
	for i, row := range h.b {
		clear(row)
		row[i] = 1
	}
	h.fresh = true
}

// update learns from a step s that changed the gradient by y:
//
//	B ← B − Bs(Bs)ᵀ/sᵀBs + rrᵀ/sᵀr,   r = θy + (1 − θ)Bs.
//
// θ is 1 unless that would leave under a fifth of the curvature along s, so B
// stays positive definite where the cost is not convex.
func (h *hessian) update(s, y []float64) {
	const kept = 0.2
	for i, row := range h.b {
		h.bs[i] = dot(row, s)
	}
	sBs, sy, theta := dot(s, h.bs), dot(s, y), 1.0
	if sy < kept*sBs {
		theta = (1 - kept) * sBs / (sBs - sy)
	}
	for i := range h.r {
		h.r[i] = float64(theta*y[i]) + float64((1-theta)*h.bs[i])
	}
	sr := dot(s, h.r)
	if !(sBs > 0 && sr > 0) {
		return // rounding or overflow has left nothing to learn
	}
	for i, row := range h.b {
		for j := range row {
			row[j] += h.r[i]*h.r[j]/sr - h.bs[i]*h.bs[j]/sBs
		}
	}
	h.fresh = false
}
