package stats

import (
	"fmt"
	"math"

	"gonum.org/v1/gonum/stat/distuv"
)

// NemenyiCD returns Nemenyi's critical difference for k treatments ranked on n
// problems: two of them differ at level alpha, allowing for all the pairs
// compared, if their mean ranks are at least this far apart. It is
//
//	q √(k(k+1) / 12n)
//
// where q is the upper alpha quantile of the studentized range of k values with
// infinite degrees of freedom.
func NemenyiCD(k, n int, alpha float64) (float64, error) {
	if k < 2 || n < 1 {
		return 0, fmt.Errorf("stats: a critical difference needs k ≥ 2 and n ≥ 1, got k = %d and n = %d", k, n)
	}
	if err := checkLevel("alpha", alpha); err != nil {
		return 0, err
	}
	treatments, problems := float64(k), float64(n)
	const widest = 64 // the tail beyond this range is below the smallest float64
	q := bisect(0, widest, func(q float64) bool { return rangeSurvival(treatments, q) > alpha })
	return q * math.Sqrt(treatments*(treatments+1)/(12*problems)), nil
}

// rangeSurvival returns the probability that k standard normal values span more
// than q. Given that the largest is z, some other must lie below z − q:
//
//	∫ k φ(z) Φ(z)ᵏ⁻¹ · (1 − (1 − Φ(z−q)/Φ(z))ᵏ⁻¹) dz
//
// The integrand is smooth and vanishes at both ends, so the trapezoidal rule
// converges geometrically.
func rangeSurvival(k, q float64) float64 {
	const (
		step   = 1.0 / 16
		margin = 9 // φ(9) ≈ 1e-18
	)
	normal := distuv.UnitNormal
	var total float64
	for z := float64(-margin); z <= q+margin; z += step {
		below := normal.CDF(z)
		largest := k * normal.Prob(z) * math.Pow(below, k-1)
		far := min(1, normal.CDF(z-q)/below)
		total += largest * -math.Expm1((k-1)*math.Log1p(-far))
	}
	return total * step
}
